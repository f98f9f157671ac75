/* A trained Flexor model: EMG samples in, a command for the hand out. C99 or C++.
 * No heap and no global state. Calls on one flexor_state must not overlap; separate states are independent. */
#ifndef FLEXOR_H
#define FLEXOR_H

#include "flexor_model.h"

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define FLEXOR_API_VERSION 1

/* A decision's status. Every one but FLEXOR_OK comes with rest, and ends by itself when its cause does. */
enum {
    FLEXOR_OK = 0,
    FLEXOR_STARTING = 1,   /* no window is complete yet */
    FLEXOR_UNSURE = 2,     /* the confidence is too low, or the vote has no majority */
    FLEXOR_WEAK = 3,       /* far weaker than the gesture was in training */
    FLEXOR_UNFAMILIAR = 4, /* unlike any trained gesture */
    FLEXOR_FLAT = 5,
    FLEXOR_CLIPPING = 6,
    FLEXOR_NOT_FINITE = 7,
    FLEXOR_LOOSE = 8 /* a channel carries no muscle, and the others do not suffice */
};

/* What the library has found out about an electrode. It allows for both changes by itself. */
enum {
    FLEXOR_CHANNEL_AS_TRAINED = 0,
    FLEXOR_CHANNEL_REVERSED = 1, /* put on the other way round */
    FLEXOR_CHANNEL_LOOSE = 2     /* carries no muscle */
};

/* The joints, each with the way in which a positive speed moves it. */
enum {
    FLEXOR_JOINT_HAND = 0,      /* closes, with the grip that the gesture names */
    FLEXOR_JOINT_ROTATION = 1,  /* pronates */
    FLEXOR_JOINT_FLEXION = 2,   /* bends the wrist towards the palm */
    FLEXOR_JOINT_DEVIATION = 3, /* tilts the wrist towards the thumb */
    FLEXOR_JOINTS = 4
};

/* What the functions that can fail return. */
enum {
    FLEXOR_SUCCESS = 0,
    FLEXOR_BAD_ARGUMENT = 1,
    FLEXOR_BAD_CONSTANTS = 2, /* the model in flash is damaged */
    FLEXOR_BAD_FEATURES = 3,  /* filters or features compute something else than on the desktop */
    FLEXOR_BAD_SCORES = 4     /* the classifier does */
};

/* All working memory. It is large, so make it static. Once initialised it must not be copied or moved. */
typedef struct flexor_state {
    union {
        uint64_t alignment;
        unsigned char bytes[FLEXOR_OBJECT_BYTES];
    } objects;
    float memory[FLEXOR_MEMORY_FLOATS];
} flexor_state;

typedef struct flexor_decision {
    uint64_t end_sample; /* the samples pushed since flexor_init() when it was made */
    int32_t gesture;     /* one of FLEXOR_GESTURE_..., or FLEXOR_REST */
    float confidence;    /* the latest window's probability of `gesture` */
    float speed;         /* from 0 to 1. Move the hand only while it is above 0. */
    int32_t status;
    int32_t channel;     /* the faulty, loose or reversed channel, counted from 0, or -1; also while the hand moves */
    int32_t raw_gesture; /* the window's own decision, for logging: no vote, no rejection, no fail-safe */
    float raw_confidence;
} flexor_decision;

typedef struct flexor_settings {
    float confidence;     /* 0 to 1: how sure the recent windows must be to start a movement */
    float tolerance;      /* of unfamiliar signals, 1 as trained; 0 accepts all */
    int32_t vote;         /* 1 to 63: a gesture needs more than half of this many windows */
    int32_t ramp;         /* 0 to 100: the steps from standstill to full speed */
    float top_speed;      /* above 0, up to 1 */
    int32_t proportional; /* not 0: the speed follows the effort */
} flexor_settings;

/* Prepares the state, with the settings that the model was exported with. */
int flexor_init(flexor_state* state);

/* Checks the constants and the arithmetic against stored vectors. Call it instead of flexor_init(): on success the
 * state is initialised; on failure it ignores samples and commands rest. */
int flexor_self_test(flexor_state* state);

/* Takes `count` samples of FLEXOR_CHANNELS values each, unfiltered, in the unit and at the rate of the training data.
 * Returns how many decisions they completed. The decisions do not depend on how samples are split into calls. */
size_t flexor_push(flexor_state* state, const float* samples, size_t count);

/* The latest decision; rest with FLEXOR_STARTING before the first. */
flexor_decision flexor_get(const flexor_state* state);

/* The latest decision's speed for one of FLEXOR_JOINT_..., from -1 to 1. A gesture such as HC+FP moves two joints.
 * Drive a two-site model by these speeds: its decision's gesture only says which muscle is working. */
float flexor_joint_speed(const flexor_state* state, int32_t joint);

/* The joint that a two-site model has been switched to: FLEXOR_JOINT_HAND or FLEXOR_JOINT_ROTATION. */
int32_t flexor_selected_joint(const flexor_state* state);

/* One of FLEXOR_CHANNEL_..., for a channel counted from 0. */
int32_t flexor_channel_state(const flexor_state* state, int32_t channel);

/* Call after samples were lost. Commands rest until a new window is complete. It keeps the settings, the selected joint
 * and what was found out about the electrodes; flexor_init() forgets them. */
void flexor_restart(flexor_state* state);

int flexor_get_settings(const flexor_state* state, flexor_settings* settings);

/* Changes nothing if a setting is out of range. Speed limits and two-site thresholds stay as exported. */
int flexor_set_settings(flexor_state* state, const flexor_settings* settings);

/* UTF-8, never null; empty for a number that means nothing. */
const char* flexor_gesture_name(int32_t gesture);
const char* flexor_status_name(int32_t status);

#ifdef __cplusplus
}
#endif

#endif
