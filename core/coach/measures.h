// What the coach measures in a model, as docs/coaching.md defines it. Any thread.
#pragma once

#include "core/model/model.h"
#include "core/quality/quality.h"

namespace flexor {

/// The share of right commands from which a gesture counts as ready.
inline constexpr double readyRecall = 0.9;
/// A hand that moves at rest for more than this share of the time cannot be trusted to hold anything.
inline constexpr double mostMovementAtRest = 0.05;

enum class Readiness { ready, almost, notReady, untested };

/// A word or two for a table.
std::string readinessName(Readiness readiness);

/// Rounded, but never up to a figure that means something: 100 for perfect, or the start of a better readiness.
int wholePercent(double share);

/// wholePercent() as text.
Message recallPercent(std::optional<double> share);

/// What became of the held-out windows of a gesture or of one repetition. All are shares.
struct Recognition {
    std::optional<double> recall{};  ///< right commands; empty if nothing was held out
    double wrong = 0;                ///< the hand moved, and not as asked
    std::vector<double> commanded{}; ///< each gesture as the command
    std::vector<double> takenFor{};  ///< each gesture as the window's own decision, which shows why a command failed
};

struct GestureMeasures : Recognition {
    int repetitions = 0;
    Readiness readiness = Readiness::untested;
    int rival = 0;                         ///< the nearest other gesture
    double separability = 0;               ///< the distance to it; more is better
    std::optional<double> repeatability{}; ///< less is better; empty with one repetition
    std::vector<double> distances{};       ///< to each gesture
};

struct RepetitionMeasures : Recognition {
    Repetition repetition{};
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

/// The gesture with the highest share, apart from `own`.
int mainMistake(const std::vector<double>& takenFor, int own);

/// The part of measuresOf() that comes from the evaluation: quick.
std::vector<GestureMeasures> readinessOf(const Model& model);

} // namespace flexor
