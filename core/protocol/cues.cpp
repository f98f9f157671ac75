#include "core/protocol/cues.h"

#include "core/base/message.h"
#include "core/recording/recording.h"

#include <cmath>
#include <numeric>
#include <random>

namespace flexor {
namespace {

/// Indices into the protocol's gestures, for one condition.
std::vector<std::size_t> gestureOrder(const Protocol& protocol, std::mt19937& random) {
    const auto count = protocol.gestures.size();
    const auto repetitions = static_cast<std::size_t>(protocol.repetitions);
    std::vector<std::size_t> order(count * repetitions);
    for (std::size_t at = 0; at < order.size(); ++at) {
        order[at] = protocol.order == GestureOrder::blocks ? at / repetitions : at % count;
    }
    if (protocol.order == GestureOrder::random) {
        // Not std::shuffle, whose result differs between standard libraries.
        for (std::size_t at = 0; at < order.size(); ++at) {
            std::swap(order[at], order[at + random() % (count - at % count)]);
        }
    }
    return order;
}

} // namespace

std::vector<Cue> cuesOf(const Protocol& protocol) {
    const auto conditions = protocol.conditions.empty() ? std::vector<Condition>(1) : protocol.conditions;
    std::mt19937 random(protocol.seed);
    std::vector<int> done(protocol.gestures.size());
    std::vector<Cue> cues;
    Cue cue{.repetitions = protocol.repetitions * static_cast<int>(conditions.size())};
    const auto add = [&](CueKind kind, double seconds) {
        cue.kind = kind;
        cue.durationS = seconds;
        if (seconds > 0) {
            cues.push_back(cue);
        }
    };
    for (const auto& condition : conditions) {
        const double effort = condition.effort > 0 ? condition.effort : protocol.effort;
        int holds = 0;
        for (const auto gesture : gestureOrder(protocol, random)) {
            cue.gesture = protocol.gestures[gesture];
            cue.repetition = ++done[gesture];
            cue.condition = condition.name;
            cue.effort = cue.gesture == restGesture ? 0 : effort;
            if (cue.holdIndex > 0 && (holds == 0 || (protocol.breakEvery > 0 && holds % protocol.breakEvery == 0))) {
                add(CueKind::longBreak, protocol.breakS);
            }
            add(CueKind::getReady, protocol.readyS);
            add(CueKind::hold, protocol.holdS);
            add(CueKind::relax, protocol.relaxS);
            ++cue.holdIndex;
            ++holds;
        }
    }
    return cues;
}

double durationS(std::span<const Cue> cues) {
    return std::accumulate(cues.begin(), cues.end(), 0.0,
                           [](double sum, const Cue& cue) { return sum + cue.durationS; });
}

std::string durationText(double seconds) {
    const auto whole = std::llround(seconds);
    if (whole < 60) {
        return Message("%1 s").with(whole);
    }
    if (whole >= 3600) {
        const auto minutes = std::llround(seconds / 60);
        return Message("%1 h %2 min").with(minutes / 60, minutes % 60);
    }
    return whole % 60 == 0 ? Message("%1 min").with(whole / 60) : Message("%1 min %2 s").with(whole / 60, whole % 60);
}

} // namespace flexor
