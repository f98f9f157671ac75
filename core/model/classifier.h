// What training learnt about one person, with what is needed to plot and recalibrate it. Any thread.
#pragma once

#include "core/methods/moments.h"
#include "core/model/control.h"
#include "core/model/repetition.h"
#include "core/recording/session_summary.h"

namespace flexor {

/// Training windows, evenly spread over each repetition of each gesture.
struct Examples {
    std::vector<Repetition> repetitions{};
    std::vector<Window> windows{};
    Table features{};
    Table levels{};
    bool operator==(const Examples&) const = default;

    int gestureOf(std::size_t example) const {
        return repetitions[static_cast<std::size_t>(windows[example].repetition)].gesture;
    }
};

struct Classifier {
    Pipeline pipeline{};
    double rateHz = 0;
    std::vector<Channel> channels{};     ///< all that the input must have, also those not in use
    std::vector<std::string> gestures{}; ///< rest first, if it is there
    CompiledPipeline engine{};
    ControlLimits limits{};
    ControlSettings trainedSettings{};
    std::vector<FeatureColumn> columns{};
    Moments moments{}; ///< of all training windows' features
    Examples examples{};
    std::vector<SessionSummary> sources{}; ///< as sourceOf() gives them; Repetition::recording counts these
    std::string subjectCode{};
    std::string createdTime{}; ///< ISO 8601 in UTC
    bool simulated = false;    ///< some of its data came from the simulator
    int recalibrations = 0;
    Notes notes{};
    std::vector<int> flatChannels{}; ///< not in use for that reason alone, so recalibration tries them again
    std::string id{};                ///< set by sealed(); classifiers with the same id make the same decisions
    bool operator==(const Classifier&) const = default;

    double windowMs() const { return 1000 * engine.windowSamples / rateHz; }
    double stepMs() const { return 1000 * engine.stepSamples / rateHz; }
    /// 0, or runtime::noGesture.
    int restIndex() const { return gestures.front() == restGesture ? 0 : runtime::noGesture; }
    bool learntFrom(const Recording& recording) const;
};

/// Gives it an id, unless it has one. From here on it never changes.
std::shared_ptr<const Classifier> sealed(Classifier classifier);

/// Throws an Error that names `source` and the difference, unless the classifier can run on this signal.
void requireFit(const Classifier& classifier, const std::string& source, std::span<const Channel> channels,
                double rateHz);

/// The same, but envelopes that only the import recognised get a warning: a model may have learnt them as raw EMG.
[[nodiscard]] Notes requireFit(const Classifier& classifier, const Recording& recording);

/// A warning if the `levels` of `source`, a row for each window, are far from those of training.
std::optional<Message> levelMismatch(const Classifier& classifier, const Table& levels, const std::string& source);

/// What speaks against recalibrating with this session: see mixUpsAmong().
Notes mixUpsWith(const Classifier& classifier, const RecordingInfo& session);

} // namespace flexor
