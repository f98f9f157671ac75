// What each gesture's features usually look like, one feature at a time. Any thread.
//
// A classifier says which gesture is likeliest. A profile says whether a window looks like that gesture at all and,
// because it takes each feature by itself, which channel is to blame if it does not.
#pragma once

#include <stdint.h>

namespace flexor::runtime {

/// The columns of a feature's row in Profiles::sources. Model files store them in this order.
enum SourceColumn : int32_t {
    firstChannel,  ///< among the channels in use
    secondChannel, ///< the same as the first, unless the feature describes a pair
    changesSign,   ///< 1 if reversing one of these electrodes turns the feature's sign
    sourceColumnCount,
};

struct Profiles {
    int32_t featureCount;   ///< 0 in a model of format 1, which has no profiles
    const float* scales;    ///< for each feature, 1 over its standard deviation within a gesture; 0 if it is unused
    const float* means;     ///< for each feature, each gesture's mean times the scale
    const float* growth;    ///< for each feature, by how much it rises when its channels grow by the factor e
    const int32_t* sources; ///< a row for each feature; null if the features cannot show the state of a channel
};

constexpr int32_t noChannel = -1;

/// `flags` has a value for each channel in use, and marks those where it is not 0.
inline bool comesFrom(const Profiles& profiles, int32_t feature, const float* flags) {
    const int32_t* source = profiles.sources + feature * sourceColumnCount;
    return flags[source[firstChannel]] != 0 || flags[source[secondChannel]] != 0;
}

/// The distance of a window from one of `gestures` profiles, in standard deviations, at whatever effort fits best.
/// `rest` is negative in a model without it. `ignored` is null, or flags the channels to leave out.
float profileDistance(const Profiles& profiles, int32_t gestures, int32_t rest, int32_t gesture, const float* features,
                      const float* ignored);

} // namespace flexor::runtime
