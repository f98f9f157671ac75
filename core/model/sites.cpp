#include "core/model/sites.h"

#include "core/protocol/joint_ways.h"
#include "core/runtime/two_site.h"

#include <numeric>

namespace flexor {
namespace {

/// Null for pattern recognition.
const FittedStep* twoSiteStepOf(const Classifier& classifier) {
    const auto& steps = classifier.engine.transforms;
    return steps.size() == 1 && steps.front().op == "twoSite" ? &steps.front() : nullptr;
}

} // namespace

std::vector<Site> sitesOf(const Classifier& classifier) {
    std::vector<Site> sites;
    const FittedStep* step = twoSiteStepOf(classifier);
    for (std::size_t site = 0; step != nullptr && site < step->ints.size(); ++site) {
        const auto row = std::span(step->floats).subspan(site * runtime::siteColumnCount);
        sites.push_back({classifier.engine.channelMap.at(at(step->ints[site])), row[runtime::siteThreshold],
                         row[runtime::siteFullSpeed], row[runtime::siteSpill]});
    }
    return sites;
}

std::vector<float> siteSignalsOf(const Classifier& classifier, std::span<const float> features) {
    const FittedStep* step = twoSiteStepOf(classifier);
    if (step == nullptr || features.size() != classifier.columns.size()) {
        return {};
    }
    const runtime::Constants sites{step->ints.data(), runtime::siteCount, step->floats.data(),
                                   runtime::siteCount * runtime::siteColumnCount};
    return {runtime::siteSignal(sites, 0, features.data()), runtime::siteSignal(sites, 1, features.data())};
}

std::vector<std::string> movementsOf(const Classifier& classifier) {
    if (twoSiteStepOf(classifier) == nullptr) {
        return classifier.gestures;
    }
    const auto bending = [&](std::size_t gesture) {
        const JointWays ways = waysOf(classifier.gestures.at(gesture));
        return std::accumulate(ways.begin(), ways.end(), 0);
    };
    const std::string rest(restGesture);
    return bending(1) >= bending(2) ? std::vector<std::string>{rest, "HC", "HO", "FP", "FS"}
                                    : std::vector<std::string>{rest, "HO", "HC", "FS", "FP"};
}

std::vector<std::int32_t> jointWaysOf(const Classifier& classifier) {
    std::vector<std::int32_t> ways;
    for (const std::string& movement : movementsOf(classifier)) {
        std::ranges::copy(waysOf(movement), std::back_inserter(ways));
    }
    return ways;
}

std::string_view modeId(runtime::Mode mode) {
    return jointKeys.at(static_cast<std::size_t>(mode));
}

} // namespace flexor
