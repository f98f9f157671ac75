#include "core/coach/patterns.h"

#include "core/base/quantile.h"
#include "core/base/ranges.h"

#include <cmath>

namespace flexor {
namespace {

/// A clear difference: of two windows, one from each gesture, the stronger gesture's is the higher this often...
constexpr double clearShareHigher = 0.8;
/// ...and its usual level is higher by this factor, which a subject can see in the plot.
constexpr double clearFactor = 1.2;
/// Against a level of nearly nothing, a factor would be huge and mean little.
constexpr double largestNamedFactor = 10;

Table exampleLevelsOf(const Examples& examples, int gesture) {
    Table levels{examples.levels.columns};
    for (std::size_t example = 0; example < examples.windows.size(); ++example) {
        if (examples.gestureOf(example) == gesture) {
            levels.append(examples.levels.row(example));
        }
    }
    return levels;
}

double shareHigher(const std::vector<float>& own, std::vector<float> others) {
    std::ranges::sort(others);
    double higher = 0;
    for (const float value : own) {
        higher += static_cast<double>(std::ranges::lower_bound(others, value) - others.begin());
    }
    return higher / static_cast<double>(own.size() * others.size());
}

} // namespace

MusclePatterns::MusclePatterns(const Classifier& classifier) : usualLevels_{classifier.examples.levels.columns} {
    for (int gesture = 0; gesture < std::ssize(classifier.gestures); ++gesture) {
        const Table levels = exampleLevelsOf(classifier.examples, gesture);
        for (std::size_t channel = 0; channel < levels.columns; ++channel) {
            usualLevels_.values.push_back(median(levels.column(channel)));
        }
    }
    for (std::size_t channel = 0; channel < usualLevels_.columns; ++channel) {
        rest_.push_back(classifier.restIndex() == 0 ? usualLevels_.row(0)[channel] : 0);
        // A channel that no gesture raises much must not have its noise blown up.
        strongest_.push_back(std::max(std::ranges::max(usualLevels_.column(channel)), 2 * rest_.back()));
    }
}

std::vector<float> MusclePatterns::of(int gesture) const {
    return of(usualLevels_.row(at(gesture)));
}

std::vector<float> MusclePatterns::of(std::span<const float> levels) const {
    std::vector<float> shares;
    for (std::size_t channel = 0; levels.size() == rest_.size() && channel < levels.size(); ++channel) {
        const float share = (levels[channel] - rest_[channel]) / (strongest_[channel] - rest_[channel]);
        shares.push_back(std::isfinite(share) ? std::max(share, 0.0F) : 0);
    }
    return shares;
}

std::optional<Contrast> whereStronger(const Classifier& classifier, int gesture, int than) {
    const Table own = exampleLevelsOf(classifier.examples, gesture);
    const Table others = exampleLevelsOf(classifier.examples, than);
    std::optional<Contrast> clearest;
    std::pair<double, double> best{clearShareHigher, 0};
    for (std::size_t channel = 0; channel < own.columns; ++channel) {
        const double factor = median(own.column(channel)) / std::max(median(others.column(channel)), 1e-30F);
        const std::pair clearness{shareHigher(own.column(channel), others.column(channel)), factor};
        if (factor >= clearFactor && clearness >= best) {
            best = clearness;
            clearest = Contrast{static_cast<int>(channel), factor};
        }
    }
    return clearest;
}

Message describeDifference(const Classifier& classifier, int gesture, int other, std::span<const std::string> names) {
    Notes found;
    for (const auto& [one, than] : {std::pair(gesture, other), std::pair(other, gesture)}) {
        if (const auto contrast = whereStronger(classifier, one, than)) {
            const Channel& channel = classifier.channels[at(classifier.engine.channelMap[at(contrast->channel)])];
            found.push_back((contrast->factor < largestNamedFactor ? Message("%1 is %3 times as strong at %2.")
                                                                   : Message("%1 is far stronger at %2."))
                                .with(names[at(one)], channel.name, formatFixed(contrast->factor, 1)));
        }
    }
    if (found.empty()) {
        return Message(
            "No electrode is clearly stronger in one of them. Make one of them differently, such as with the "
            "fingers spread or the thumb tucked in.");
    }
    return Message("%1 Ask the subject to stress that difference, with the muscle pattern in Practise as a guide.")
        .with(found.size() == 1 ? found.front() : Message("%1 %2").with(found.front(), found.back()));
}

} // namespace flexor
