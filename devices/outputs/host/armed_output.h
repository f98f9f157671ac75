// An output for as long as it is armed. Its own thread talks to the hand and is the watchdog, so that neither a stalled
// classifier nor a frozen window can keep the hand moving. Any thread may call it.
#pragma once

#include "core/protocol/joint_ways.h"
#include "core/runtime/command.h"
#include "devices/outputs/host/output_catalogue.h"

#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace flexor {

enum class OutputState {
    connecting,
    waitingForRest, ///< nothing moves until the subject has relaxed: after arming, and after any loss of signal
    following,
    noSignal, ///< the hand stands still until decisions come again
    stopped,  ///< for good: arm anew
};

struct OutputStatus {
    OutputState state = OutputState::connecting;
    std::string problem{}; ///< why it stopped, unless it was asked to; or that the stop may not have arrived
};

/// How long decisions may cease.
struct Watchdog {
    std::chrono::milliseconds holdAfter{200}; ///< also the age from which a waiting decision moves nothing
    std::chrono::milliseconds disarmAfter{2000};
    std::chrono::milliseconds staleAfter{300}; ///< the age from which a signal moves nothing
};

/// For a model that decides this often.
Watchdog watchdogFor(double stepMs);

class ArmedOutput {
public:
    /// Connects in the background. `movements` are the model's. Throws a UsageError if the settings do not fit.
    ArmedOutput(const Output& output, const OutputSetup& setup, std::vector<std::string> movements, Watchdog watchdog);

    /// Stops the hand, and waits until that is done.
    ~ArmedOutput() = default;
    ArmedOutput(const ArmedOutput&) = delete;
    ArmedOutput& operator=(const ArmedOutput&) = delete;

    using Clock = std::chrono::steady_clock;

    /// `sampled` is when the signal behind the command was taken. Never waits on the hand.
    void take(const runtime::Command& command, std::int64_t endSample, Clock::time_point sampled = Clock::now());

    /// Does not wait. Decisions that have not gone out yet are dropped.
    void stop();

    OutputStatus status() const;

private:
    struct WaitingOrder {
        plugin::Order order;
        Clock::time_point given;
        Clock::time_point sampled;
    };

    void work(const plugin::OutputPlugin& plugin, const plugin::Settings& settings, const std::stop_token& stop);
    void follow(plugin::Link& link, const std::stop_token& stop);
    plugin::Order nextOrder(plugin::Order last, Clock::time_point now);

    std::vector<std::string> movements_;
    std::vector<JointWays> ways_; ///< of those
    ActionMap actions_;
    Watchdog watchdog_;

    mutable std::mutex mutex_;
    std::condition_variable_any arrived_;
    std::deque<WaitingOrder> orders_;
    Clock::time_point lastHeard_;
    bool hasRelaxed_ = false;
    OutputStatus status_;

    std::jthread thread_; // last, so that it is stopped and joined before the rest goes
};

} // namespace flexor
