#include "core/export/self_check.h"

#include "core/base/quantile.h"
#include "core/model/sites.h"
#include "core/runtime/self_check.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace flexor {

namespace {

constexpr std::size_t testedGestures = 3;

/// One window of each of a few gestures, with the scores that the desktop gives it.
Table scoredExamples(const Model& model, runtime::Engine& engine) {
    const Classifier& classifier = *model.classifier;
    const Examples& examples = classifier.examples;
    Table table{classifier.engine.channelMap.size() + classifier.columns.size() + classifier.gestures.size()};
    std::set<int> gestures;
    for (std::size_t example = examples.windows.size(); example-- > 0 && gestures.size() < testedGestures;) {
        if (examples.levels.columns == classifier.engine.channelMap.size() &&
            gestures.insert(examples.gestureOf(example)).second) {
            const auto levels = examples.levels.row(example);
            const auto features = examples.features.row(example);
            const std::span scores(engine.score(levels.data(), features.data()).scores, classifier.gestures.size());
            for (const auto part : {levels, features, scores}) {
                table.values.insert(table.values.end(), part.begin(), part.end());
            }
        }
    }
    return table;
}

} // namespace

SelfCheck selfCheckOf(const Model& model) {
    const Classifier& classifier = *model.classifier;
    PipelineRunner runner(classifier.engine);
    const std::vector<std::int32_t> ways = jointWaysOf(classifier);
    const runtime::Constants joints{ways.data(), static_cast<std::int32_t>(ways.size()), nullptr, 0};
    SelfCheck test{runtime::checksumOf(runner.program(), runtimeLimits(classifier),
                                       runtimeSettings(model.settings, movementsOf(classifier)), joints,
                                       runner.engine().featureCount()),
                   std::vector<float>(classifier.channels.size(), 1)};
    for (std::size_t column = 0;
         column < std::min(classifier.examples.levels.columns, classifier.engine.channelMap.size()); ++column) {
        const float level = median(classifier.examples.levels.column(column));
        test.amplitudes[static_cast<std::size_t>(classifier.engine.channelMap[column])] = level > 0 ? 4 * level : 1;
    }
    std::vector<float> sample(classifier.channels.size());
    const float* features =
        runtime::testFeatures(runner.engine(), runner.program(), test.amplitudes.data(), sample.data());
    test.features.assign(features, features + runner.engine().featureCount());
    for (std::size_t column = 0; column < test.features.size(); ++column) {
        const float spread = std::sqrt(std::max(classifier.moments.within.row(column)[column], 0.0F));
        test.tolerances.push_back(1e-4F * std::abs(test.features[column]) + 0.02F * spread);
    }
    test.examples = scoredExamples(model, runner.engine());
    return test;
}

} // namespace flexor
