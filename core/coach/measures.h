// What the coach measures in a model, as docs/coaching.md defines it. Any thread.
#pragma once

#include "core/model/model.h"
#include "core/quality/quality.h"

namespace flexor {

/// The held-out recall from which a gesture counts as ready.
inline constexpr double readyRecall = 0.9;

enum class Readiness { ready, almost, notReady, untested };

/// A word or two for a table.
std::string readinessName(Readiness readiness);

/// Rounded, but never up to a figure that means something: 100 for perfect, or the start of a better readiness.
int wholePercent(double share);

/// wholePercent() as text.
Message recallPercent(std::optional<double> share);

struct GestureMeasures {
    int repetitions = 0;
    std::optional<double> recall{};
    Readiness readiness = Readiness::untested;
    int rival = 0;                         ///< the nearest other gesture
    double separability = 0;               ///< the distance to it; more is better
    std::optional<double> repeatability{}; ///< less is better; empty with one repetition
    std::vector<double> distances{};       ///< to each gesture
    std::vector<double> takenFor{};        ///< the share of its held-out windows that went to each gesture
};

struct RepetitionMeasures {
    Repetition repetition{};
    std::optional<double> recall{};
    std::vector<double> takenFor{};
    double strength = 1;    ///< its level as a multiple of the gesture's usual one, the median over the channels
    int oddChannel = -1;    ///< the one channel that alone is far from its usual level, as a place in the input
    double channelGain = 1; ///< that channel's level as a multiple of its usual one
};

/// What the signal check finds in one of the model's sessions.
struct ChannelFault {
    int channel = 0; ///< as a place in the input
    ChannelQuality quality{};
};

struct Measures {
    std::vector<GestureMeasures> gestures{};
    std::vector<RepetitionMeasures> repetitions{};
    std::vector<int> idleChannels{};    ///< hardly differ between the gestures, while the others do
    std::vector<ChannelFault> faults{}; ///< measuresOf() leaves these out, because they take the sessions' samples
};

Measures measuresOf(const Model& model);

struct GestureSet {
    std::vector<int> gestures{};
    double accuracy = 0; ///< balanced
};

/// A large set, with rest in it, whose gestures would all be ready without the others, judged on the held-out scores.
/// It holds no other gesture that is untested. Empty if all are ready as it is, or if no two would be.
std::optional<GestureSet> workingSet(const Evaluation& evaluation);

} // namespace flexor
