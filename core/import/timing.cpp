#include "core/import/timing.h"

#include "core/base/quantile.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace flexor::importing {
namespace {

/// Between one step and two, so that a single lost sample shows and jitter does not.
constexpr double gapSteps = 1.75;

std::vector<double> stepsOf(std::span<const double> values) {
    std::vector<double> steps;
    for (std::size_t i = 1; i < values.size(); ++i) {
        if (!std::isfinite(values[i] - values[i - 1])) {
            return {};
        }
        steps.push_back(values[i] - values[i - 1]);
    }
    return steps;
}

double shareNear(const std::vector<double>& steps, double step) {
    const auto alike = std::ranges::count_if(steps, [&](double s) { return std::abs(s - step) <= 1e-3 * step; });
    return static_cast<double>(alike) / static_cast<double>(steps.size());
}

} // namespace

std::optional<Pace> paceOfTime(std::span<const double> stamps, double resolution) {
    const std::vector<double> steps = stepsOf(stamps);
    if (steps.empty()) {
        return {};
    }
    const double typical = median(steps);
    if (typical > 0 && shareNear(steps, typical) >= 0.99 && resolution > 0.1 * typical) {
        resolution = 0;
    }
    // Between its gaps, an even clock stays on a straight line but for its rounding.
    double duration = 0;
    std::size_t count = 0;
    std::size_t runs = 0;
    for (std::size_t start = 0, end = 0; start < steps.size(); start = ++end, ++runs) {
        while (end < steps.size() && steps[end] >= 0 && steps[end] <= gapSteps * typical + 1.01 * resolution) {
            ++end;
        }
        const double step = end == start ? 0 : (stamps[end] - stamps[start]) / static_cast<double>(end - start);
        for (std::size_t i = start; i < end; ++i) {
            if (std::abs(stamps[i] - stamps[start] - step * static_cast<double>(i - start)) > resolution + 0.2 * step) {
                return {};
            }
        }
        duration += stamps[end] - stamps[start];
        count += end - start;
    }
    const double uncertainty = std::max(static_cast<double>(runs) * resolution / duration, 1e-6);
    if (!(duration > 0) || runs > 2 + steps.size() / 50 || uncertainty > 0.02) {
        return {};
    }
    return Pace{duration / static_cast<double>(count), resolution, uncertainty};
}

std::optional<Pace> paceOfExactTime(std::span<const double> stamps) {
    const std::vector<double> steps = stepsOf(stamps);
    const double step = median(steps);
    const auto isWhole = [&](double s) { return s > step / 2 && std::abs(s / step - std::round(s / step)) < 1e-6; };
    if (!(step > 0) || shareNear(steps, step) < 0.9 || !std::ranges::all_of(steps, isWhole)) {
        return {};
    }
    return Pace{.step = step, .uncertainty = 1e-6};
}

std::optional<Pace> paceOfCounter(std::span<const double> counts) {
    const std::vector<double> steps = stepsOf(counts);
    const double step = steps.empty() ? 0 : median(steps);
    if (step < 1) {
        return {};
    }
    const auto [low, high] = std::ranges::minmax(counts);
    const double modulus = high - low + step;
    const double wrapping = shareNear(steps, step) < 1 && std::ranges::min(steps) < 0 ? modulus : 0;
    const auto regular = std::ranges::count_if(steps, [&](double s) { return s == step || s + wrapping == step; });
    if (static_cast<double>(regular) < 0.9 * static_cast<double>(steps.size())) {
        return {};
    }
    return Pace{.step = step, .modulus = wrapping};
}

double roundWithin(double value, double share) {
    for (int decimals = 0; decimals <= 4; ++decimals) {
        const double scale = std::pow(10.0, decimals);
        if (const double rounded = std::round(value * scale) / scale; std::abs(rounded - value) <= share * value) {
            return rounded;
        }
    }
    return value;
}

std::optional<std::int64_t> GapFinder::lostBefore(double stamp) {
    double step = stamp - last_.value_or(stamp - pace_.step);
    last_ = stamp;
    step += step < 0 ? pace_.modulus : 0;
    // A stamp that repeats has run out of digits, and the jump that follows only catches up.
    const bool catchingUp = repeated_;
    repeated_ = step == 0;
    if (step >= 0 && (catchingUp || step <= gapSteps * pace_.step + pace_.resolution)) {
        return 0;
    }
    const double lost = std::round(step / pace_.step) - 1;
    return lost >= 1 && lost < 1e12 ? std::optional(static_cast<std::int64_t>(lost)) : std::nullopt;
}

} // namespace flexor::importing
