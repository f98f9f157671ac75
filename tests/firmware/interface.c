/* Uses an export as firmware would, and as careless firmware might. Built by tests/app/predict_export_test.cpp. */
#include "flexor.h"

#include <stdio.h>
#include <stdlib.h>

#define SAMPLES (FLEXOR_WINDOW_SAMPLES + 9 * FLEXOR_STEP_SAMPLES)
#define EXPECT(condition) (failures += (condition) ? 0 : (printf("line %d: %s\n", __LINE__, #condition), 1))

static flexor_state whole, single;
static float samples[SAMPLES * FLEXOR_CHANNELS];

int main(void) {
    int failures = 0;
    for (int index = 0; index < SAMPLES * FLEXOR_CHANNELS; ++index) {
        samples[index] = 1e-4F * ((float)rand() / (float)RAND_MAX - 0.5F);
    }

    EXPECT(flexor_init(NULL) == FLEXOR_BAD_ARGUMENT);
    EXPECT(flexor_push(&whole, samples, SAMPLES) == 0);
    EXPECT(flexor_get(&whole).gesture == FLEXOR_REST && flexor_get(NULL).speed == 0);

    EXPECT(flexor_self_test(&whole) == FLEXOR_SUCCESS && flexor_init(&single) == FLEXOR_SUCCESS);
    EXPECT(flexor_get(&whole).status == FLEXOR_STARTING);
    EXPECT(flexor_push(&whole, NULL, 1) == 0 && flexor_push(&whole, samples, 0) == 0);
    EXPECT(flexor_push(&whole, samples, SAMPLES) == 10);
    for (int sample = 0; sample < SAMPLES; ++sample) {
        flexor_push(&single, samples + sample * FLEXOR_CHANNELS, 1);
    }
    const flexor_decision one = flexor_get(&whole);
    const flexor_decision other = flexor_get(&single);
    EXPECT(one.end_sample == SAMPLES && other.end_sample == SAMPLES);
    EXPECT(one.status == other.status && one.raw_gesture == other.raw_gesture && one.confidence == other.confidence);

    flexor_settings settings;
    EXPECT(flexor_get_settings(&whole, &settings) == FLEXOR_SUCCESS);
    settings.vote = 7;
    EXPECT(flexor_set_settings(&whole, &settings) == FLEXOR_SUCCESS);
    settings.vote = 64;
    EXPECT(flexor_set_settings(&whole, &settings) == FLEXOR_BAD_ARGUMENT);
    flexor_restart(&whole);
    EXPECT(flexor_get(&whole).status == FLEXOR_STARTING &&
           flexor_push(&whole, samples, FLEXOR_WINDOW_SAMPLES - 1) == 0);
    EXPECT(flexor_get_settings(&whole, &settings) == FLEXOR_SUCCESS && settings.vote == 7);

    EXPECT(flexor_channel_state(&whole, 0) == FLEXOR_CHANNEL_AS_TRAINED);
    EXPECT(flexor_channel_state(NULL, 0) == FLEXOR_CHANNEL_AS_TRAINED &&
           flexor_channel_state(&whole, FLEXOR_CHANNELS) == FLEXOR_CHANNEL_AS_TRAINED);
    EXPECT(*flexor_status_name(FLEXOR_LOOSE) == 'l');

    EXPECT(*flexor_gesture_name(FLEXOR_GESTURES) == 0 && *flexor_status_name(-1) == 0);
    return failures;
}
