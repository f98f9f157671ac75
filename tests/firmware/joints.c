/* Prints each decision's joint speeds, for samples as raw floats on standard input. Built by
 * tests/app/export_joints_test.cpp. */
#include "flexor.h"

#include <stdio.h>

int main(void) {
    static flexor_state state;
    flexor_settings settings;
    /* Settings that go round through the interface must leave the speed limits and thresholds alone. */
    if (flexor_self_test(&state) != FLEXOR_SUCCESS || flexor_get_settings(&state, &settings) != FLEXOR_SUCCESS ||
        flexor_set_settings(&state, &settings) != FLEXOR_SUCCESS) {
        return 1;
    }
    float sample[FLEXOR_CHANNELS];
    while (fread(sample, sizeof sample, 1, stdin) == 1) {
        if (flexor_push(&state, sample, 1) > 0) {
            for (int32_t joint = -1; joint <= FLEXOR_JOINTS; ++joint) {
                printf("%.2f ", (double)flexor_joint_speed(&state, joint));
            }
            printf("joint %d\n", (int)flexor_selected_joint(&state));
        }
    }
    return 0;
}
