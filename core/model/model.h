// One person's trained classifier, with what is needed to judge, plot and recalibrate it. Any thread.
#pragma once

#include "core/control/control_model.h"
#include "core/model/evaluation.h"
#include "core/training/moments.h"

#include <filesystem>

namespace flexor {

/// A recording that the model came from. Repetition::recording counts these.
struct ModelSource {
    std::string name{}; ///< the file's name, without its folder
    std::string startTime{};
    std::string fingerprint{}; ///< of the samples, so a renamed copy is still known
    bool operator==(const ModelSource&) const = default;
};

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

struct Model {
    Pipeline pipeline{};
    double rateHz = 0;
    std::vector<Channel> channels{};     ///< all that the input must have, also those not in use
    std::vector<std::string> gestures{}; ///< rest first, if it is there
    CompiledPipeline engine{};
    ControlModel control{};
    std::vector<FeatureColumn> columns{};
    Moments moments{}; ///< of all training windows' features
    Examples examples{};
    Evaluation evaluation{};
    std::vector<ModelSource> sources{};
    std::string subjectCode{};
    std::string createdTime{}; ///< ISO 8601 in UTC
    bool simulated = false;    ///< some of its data came from the simulator
    int recalibrations = 0;    ///< if above 0, the evaluation is that of the model before
    Notes notes{};
    bool operator==(const Model&) const = default;

    double windowMs() const { return 1000 * engine.windowSamples / rateHz; }
    double stepMs() const { return 1000 * engine.stepSamples / rateHz; }
};

/// By rename. Replaces an older model, but never a file of another kind, such as a recording.
void saveModel(const Model& model, const std::filesystem::path& path);

/// Throws at once what saveModel() would throw about the path.
void requireModelPath(const std::filesystem::path& path);

/// Checks every size and index. A damaged, foreign or newer file is refused by name.
Model loadModel(const std::filesystem::path& path);

/// What `train --json` and `info --json` print.
Json modelToJson(const Model& model);

ModelSource sourceOf(const Recording& recording);

/// Throws an Error that names `source` and the difference, unless the model can run on this signal.
void requireFit(const Model& model, const std::string& source, std::span<const Channel> channels, double rateHz);

} // namespace flexor
