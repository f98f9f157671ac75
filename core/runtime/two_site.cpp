#include "two_site.h"

#include "clamped.h"

namespace flexor::runtime {
namespace {

/// A movement goes on down to this share of its threshold, so that a signal near it does not make the hand stutter.
constexpr float keptShare = 0.8F;

/// To switch, both signals must pass this for some windows. Tension or a knock on the socket stays below it.
constexpr float firmSignal = 0.3F;
constexpr int32_t fewestFirmSteps = 2;

/// One muscle always starts or lets go before the other, so it is enough that both work in one window out of this many.
constexpr int32_t stepsPerTogetherStep = 3;

bool prepare(const Constants& constants, const Shape& shape, Needs& needs) {
    needs.outputs = 1 + siteCount;
    bool valid = constants.intCount == siteCount && constants.floatCount == siteCount * siteColumnCount;
    for (int32_t site = 0; valid && site < siteCount; ++site) {
        valid = constants.ints[site] >= 0 && constants.ints[site] < shape.inputs;
    }
    return valid;
}

void apply(const Constants& constants, const Input& input, float* outputs, float* /*scratch*/) {
    const float signals[] = {siteSignal(constants, 0, input.values), siteSignal(constants, 1, input.values)};
    const int32_t lead = signals[0] >= signals[1] ? 0 : 1;
    outputs[0] = outputs[1] = outputs[2] = 0;
    outputs[signals[lead] > constants.floats[lead * siteColumnCount + siteThreshold] ? 1 + lead : 0] = 1;
}

} // namespace

const Operator twoSiteOperator = {Role::transform, prepare, apply, nullptr};

float siteSignal(const Constants& sites, int32_t site, const float* levels) {
    const float* row = sites.floats + site * siteColumnCount;
    return (levels[sites.ints[site]] - row[siteRest]) * row[siteGain];
}

void TwoSiteControl::start(const Program& program) {
    const Step* step = program.transformSteps == 1 ? &program.steps[program.featureSteps] : nullptr;
    sites_ = step != nullptr && step->op == &twoSiteOperator && program.gate == nullptr ? &step->constants : nullptr;
    mode_ = Mode::hand;
    restart();
}

void TwoSiteControl::restart() {
    activeSteps_ = largestCount;
    togetherSteps_ = 0;
    firmSteps_ = 0;
    coContracting_ = false;
}

bool TwoSiteControl::maySwitch(const Settings& settings) const {
    return activeSteps_ <= settings.switchSteps && stepsPerTogetherStep * togetherSteps_ >= activeSteps_;
}

// The weaker signal never moves the hand, whatever its threshold: it may be no more than the spill of the stronger.
int32_t TwoSiteControl::choose(const float* levels, int32_t held, const Settings& settings) {
    signals_[0] = siteSignal(*sites_, 0, levels);
    signals_[1] = siteSignal(*sites_, 1, levels);
    const int32_t lead = signals_[0] >= signals_[1] ? 0 : 1;
    const int32_t other = 1 - lead;
    mode_ = settings.switchSteps == 0 ? Mode::hand : mode_; // or there would be no way back
    const auto works = [&](int32_t site) {
        return signals_[site] > settings.thresholds[site] * (held == 1 + site ? keptShare : 1);
    };
    if (!works(lead)) {
        if (firmSteps_ >= fewestFirmSteps && maySwitch(settings)) {
            mode_ = mode_ == Mode::hand ? Mode::rotation : Mode::hand;
        }
        restart();
        activeSteps_ = 0;
        return 0;
    }
    const bool together = works(other) && signals_[other] >= constant(lead, siteCloseness) * signals_[lead];
    if (activeSteps_ < largestCount) {
        ++activeSteps_;
        togetherSteps_ += together ? 1 : 0;
        firmSteps_ += together && signals_[other] > firmSignal ? 1 : 0;
    }
    coContracting_ = maySwitch(settings) || (together && held == 0);
    return coContracting_ ? 0 : together ? held : 1 + lead;
}

float TwoSiteControl::effortShare(int32_t gesture, const Settings& settings) const {
    const int32_t site = gesture - 1;
    const float threshold = settings.thresholds[site];
    // A threshold that was dragged high still leaves a range of speeds.
    const float range = clamped(constant(site, siteFullSpeed) - threshold, threshold / 2, largestCount);
    return (signals_[site] - threshold) / range;
}

} // namespace flexor::runtime
