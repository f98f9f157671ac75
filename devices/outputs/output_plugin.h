// The output plugin interface, version 1: something that Flexor's commands drive, such as a hand.
// All text is UTF-8. Report a failure by throwing a std::exception whose message says what happened and what to do.
#pragma once

#include "../plugin.h"

#include <array>

namespace flexor::plugin {

/// Something the hand can do, to which the user maps a gesture.
struct Action {
    std::string id{}; ///< stored with the subject; never changes
    std::string label{};
    std::vector<std::string> gestures{}; ///< the ids of those that are mapped to it at first
};

struct OutputDescription {
    std::string id{};
    std::string name{};
    std::string summary{};
    std::vector<Setting> settings{};
    std::vector<Action> actions{}; ///< empty if it takes the gestures as they are
};

struct Order {
    std::string action{}; ///< empty to stand still
    double speed = 0;     ///< from 0 to 1
    std::string gesture = "rest";
    double confidence = 0;
    std::string status{}; ///< as `predict` prints it, or "no_signal"
    std::int64_t endSample = 0;
    bool fresh = false; ///< false if it only repeats the order before
    /// From -1 to 1, for the hand, the forearm's rotation, wrist flexion and wrist deviation. A positive speed closes,
    /// pronates, flexes and tilts to the thumb. Flexor 1.2 and earlier do not have this field.
    std::array<double, 4> jointSpeeds{};
};

/// A connected output. It is made, called and destroyed on one thread, which has Qt's event dispatcher but runs no
/// event loop. No call may wait long, because the next may be the one that stops the hand.
class Link {
public:
    virtual ~Link() = default;

    /// Called with every decision, and at least every 20 ms. `elapsedS` is the time since the call before.
    virtual void drive(const Order& order, double elapsedS) = 0;

    /// Brings the hand to a standstill. Always the last call, also after drive() has thrown.
    virtual void stop() = 0;
};

/// Any thread may call these.
class OutputPlugin {
public:
    virtual ~OutputPlugin() = default;

    virtual OutputDescription describe() const = 0;

    /// The values that a `discovered` setting can take. May wait.
    virtual std::vector<Choice> choices(const std::string& /*key*/, const Settings& /*settings*/) const { return {}; }

    /// Connects without moving anything. Should give up soon after a stop is requested.
    virtual std::unique_ptr<Link> open(const Settings& settings, std::stop_token stop) const = 0;
};

} // namespace flexor::plugin

#define FLEXOR_OUTPUT_IID "org.flexor.Output/1"
Q_DECLARE_INTERFACE(flexor::plugin::OutputPlugin, FLEXOR_OUTPUT_IID)
