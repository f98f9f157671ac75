// The methods that pipelines are made of: what each declares, and what it gets to work with. Any thread.
// A method only produces constants; an operator in core/runtime does the scoring.
#pragma once

#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/methods/compiled_pipeline.h"
#include "core/methods/pipeline.h"
#include "core/recording/reading.h"

#include <array>

namespace flexor {

enum class Stage { segmentation, feature, scaling, projection, classifier, control };

struct ParameterInfo {
    std::string key{};
    std::string label{};
    ParameterValue defaultValue{}; ///< also fixes the type
    double lowest = 0;             ///< for a number, and for each number of a list
    double highest = 0;
    bool whole = false;
    std::vector<std::string> choices{}; ///< for a text; in lower case
};

struct SegmentContext {
    const Recording& recording;
    const Span& span;
    /// The levels of the span's windows, in order, as frames: frame k is the window that starts at
    /// `levels.start + k * levels.frameSamples`.
    const Levels& levels;
    SampleIndex windowSamples;
};

/// The part of a span to learn from: the windows wholly inside it. If none is, the span's last window stands in.
using Segmenter = SampleRange (*)(const Method&, const SegmentContext&);

struct FeatureColumn {
    Message name{};         ///< "MAV ch1"
    int channel = -1;       ///< among the channels in use; -1 if it mixes several
    bool amplitude = false; ///< means something on an envelope channel; such a channel's other columns are dropped
    float gainResponse = 0; ///< by how much it rises when all signals grow by the factor e, if that is constant
    int family = 0;         ///< columns of one kind share a number
    std::array<int, 2> pair{-1, -1}; ///< the channels that a mixing column is mostly about
    bool operator==(const FeatureColumn&) const = default;
};

struct FeatureContext {
    double rateHz;
    int windowSamples;
    std::span<const Channel> channels; ///< those in use
    FilterSettings filter;             ///< as adapted to the rate
    Notes& notes;
};

struct FeatureDesign {
    FittedStep step{};
    std::vector<FeatureColumn> columns{}; ///< one for each output of the step
};

/// Sees no data, so features are computed once for all folds. Throws if the window or the rate cannot work.
using FeatureMaker = FeatureDesign (*)(const Method&, const FeatureContext&);

class ScatterCache;

/// The windows that one fit may see. Every gesture from 0 to gestureCount - 1 has at least one.
struct TrainingSet {
    const Table* table = nullptr;
    std::vector<int> rows{};     ///< in `table`
    std::vector<int> gestures{}; ///< for each of `rows`
    /// For each of `rows`, a small number that all windows of a repetition share, and that runs through the gestures'
    /// repetitions in step. Hold out one of these to tune a parameter or to stop early.
    std::vector<int> groups{};
    int gestureCount = 0;
    std::vector<FeatureColumn> columns{}; ///< empty after a projection
    ScatterCache* cache = nullptr;        ///< of `table`, if there is one
    bool hasRest = false;                 ///< gesture 0 is rest

    std::size_t size() const { return rows.size(); }
    std::size_t width() const { return table->columns; }
    std::span<const float> row(std::size_t index) const { return table->row(static_cast<std::size_t>(rows[index])); }

    /// The indices of at most `perGesture` windows of each gesture, evenly spread.
    std::vector<std::size_t> sample(std::size_t perGesture) const;
};

struct FitContext {
    const Progress& progress; ///< call throwIfCancelled() in long loops
    Notes& notes;
    std::span<const FittedStep> features{}; ///< the steps that gave the columns
};

/// Must be seeded, and safe to run on several threads at once. A classifier's last step gives probabilities.
using Fitter = std::vector<FittedStep> (*)(const Method&, const TrainingSet&, const FitContext&);

struct MethodInfo {
    Stage stage = Stage::feature;
    std::string type{};
    std::string label{};
    std::vector<ParameterInfo> parameters{};
    std::variant<std::monostate, Segmenter, FeatureMaker, Fitter> work{};
};

const std::vector<MethodInfo>& allMethods();

/// Throws an Error that lists the stage's methods.
const MethodInfo& findMethod(Stage stage, const std::string& type);

/// Throws an Error that calls the parameter `name`, unless it can take the value.
void checkParameter(const std::string& name, const ParameterInfo& info, const ParameterValue& value);

} // namespace flexor
