// A protocol spelled out as the list of what the subject is told. Any thread.
#pragma once

#include "core/protocol/protocol.h"

namespace flexor {

enum class CueKind { getReady, hold, relax, longBreak };

/// Each repetition of a gesture is cued by getReady, hold and relax, perhaps after a longBreak. All of these
/// cues name the gesture, but only `hold` is performed and labelled. Cues that would take no time are left out.
struct Cue {
    CueKind kind = CueKind::hold;
    double durationS = 0;
    int holdIndex = 0; ///< the hold that it belongs to, from 0, in the protocol's order
    std::string gesture{};
    int repetition = 1;  ///< from 1 for each gesture, counting on across conditions
    int repetitions = 1; ///< the "4" of "repetition 2 of 4"
    std::string condition{};
    double effort = 0; ///< the target as a share of the strongest contraction; 0 for "comfortable", and for rest
    bool operator==(const Cue&) const = default;
};

/// The same list on every system for the same protocol, whose seed decides a random order.
std::vector<Cue> cuesOf(const Protocol& protocol);

double durationS(std::span<const Cue> cues);

/// "45 s", "2 min 20 s" or "1 h 15 min".
std::string durationText(double seconds);

} // namespace flexor
