// What a guided recording asks of the subject, as a value and as JSON. Any thread.
#pragma once

#include "core/protocol/gesture.h"

#include <cstdint>
#include <filesystem>

namespace flexor {

enum class GestureOrder {
    rounds, ///< every gesture once, then again
    blocks, ///< all repetitions of one gesture, then the next
    random, ///< rounds, each shuffled
};

/// Something that the protocol varies. All gestures and repetitions are recorded under each condition in turn.
struct Condition {
    std::string name{}; ///< stored with each span
    std::string instruction{};
    double effort = 0; ///< replaces the protocol's, unless 0
    bool operator==(const Condition&) const = default;
};

struct Protocol {
    std::string id{};
    std::string name{};
    std::string description{};
    std::vector<std::string> gestures{}; ///< ids; rest is recorded only if it is among them
    std::vector<Gesture> customGestures{};
    int repetitions = 4; ///< of each gesture under each condition
    GestureOrder order = GestureOrder::rounds;
    std::uint32_t seed = 1; ///< of the random order
    double readyS = 2;
    double holdS = 3;
    double relaxS = 2;
    int breakEvery = 0; ///< holds between long breaks; 0 for none
    double breakS = 0;  ///< also the time given for changing to the next condition
    double effort = 0;  ///< the target as a share of the subject's strongest contraction; 0 for "comfortable"
    std::vector<Condition> conditions{};
    bool operator==(const Protocol&) const = default;
};

/// `basic` first. Names, descriptions and instructions are in the user's language.
std::vector<Protocol> builtInProtocols();

/// A built-in protocol's id or the path of a JSON file. Anything else throws a UsageError that lists the ids.
Protocol loadProtocol(std::string_view idOrPath);

Protocol readProtocolFile(const std::filesystem::path& path);

/// Throws an Error that names `source`, the field and what it may hold.
Protocol protocolFromJson(std::string_view text, const std::string& source);

/// What a protocol file and a session's `protocolJson` hold, custom gestures and their pictures included.
std::string protocolToJson(const Protocol& protocol);

/// Throws what protocolFromJson() would throw for this protocol.
void validateProtocol(const Protocol& protocol);

/// The custom gestures of a session's `protocolJson`, for gestureFor(); none if it is empty or unreadable.
std::vector<Gesture> customGesturesOf(std::string_view protocolJson);

} // namespace flexor
