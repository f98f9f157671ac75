#include "devices/outputs/host/armed_output.h"

#include "core/base/error.h"
#include "core/base/ranges.h"

#include <QEventLoop>

#include <utility>

namespace flexor {
namespace {

using namespace std::chrono_literals;

constexpr auto tick = 20ms;

/// A pause of this thread must not become a leap of the hand.
constexpr double longestElapsedS = 0.05;

constexpr std::size_t mostWaitingOrders = 64;

std::string unexplainedFailure() {
    return Message("The output's plugin failed without saying why.");
}

/// Returns what it threw.
std::string failureOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const std::exception& error) {
        return error.what();
    } catch (...) {
        return unexplainedFailure();
    }
}

} // namespace

Watchdog watchdogFor(double stepMs) {
    const std::chrono::milliseconds step(static_cast<std::int64_t>(stepMs));
    return {step + 150ms, step + 1950ms};
}

ArmedOutput::ArmedOutput(const Output& output, const OutputSetup& setup, std::vector<std::string> movements,
                         Watchdog watchdog)
    : movements_(std::move(movements)), ways_(mapped(movements_, waysOf)), actions_(setup.actions), watchdog_(watchdog),
      thread_([this, plugin = output.plugin, settings = output.resolve(setup.settings)](const std::stop_token& stop) {
          work(*plugin, settings, stop);
      }) {}

void ArmedOutput::take(const runtime::Command& command, std::int64_t endSample, Clock::time_point sampled) {
    plugin::Order order{.confidence = command.confidence,
                        .status = runtime::statusId(command.status),
                        .endSample = endSample,
                        .fresh = true};
    const auto movement = static_cast<std::size_t>(runtime::movementOf(command));
    if (command.speed > 0 && command.status == runtime::Status::ok && movement < movements_.size()) {
        order.gesture = movements_[movement];
        order.speed = std::min(command.speed, 1.0F);
        std::ranges::transform(ways_[movement], order.jointSpeeds.begin(), [&](int way) { return way * order.speed; });
        const auto action = actions_.find(order.gesture);
        order.action = action == actions_.end() ? "" : action->second;
    }
    const std::lock_guard lock(mutex_);
    if (status_.state == OutputState::connecting || status_.state == OutputState::stopped) {
        return;
    }
    if (Clock::now() - sampled > watchdog_.staleAfter) {
        hasRelaxed_ = false;
        return;
    }
    if (orders_.size() == mostWaitingOrders) {
        orders_.pop_front();
    }
    lastHeard_ = Clock::now();
    orders_.push_back({std::move(order), lastHeard_, sampled});
    arrived_.notify_one();
}

void ArmedOutput::stop() {
    thread_.request_stop();
}

OutputStatus ArmedOutput::status() const {
    const std::lock_guard lock(mutex_);
    return status_;
}

void ArmedOutput::work(const plugin::OutputPlugin& plugin, const plugin::Settings& settings,
                       const std::stop_token& stop) {
    const QEventLoop dispatcher; // never run, but Qt's sockets and serial ports need a thread that has one
    std::unique_ptr<plugin::Link> link;
    std::string problem = failureOf([&] { link = plugin.open(settings, stop); });
    if (link) {
        problem = failureOf([&] { follow(*link, stop); });
        if (const std::string failure = failureOf([&] { link->stop(); }); !failure.empty()) {
            problem = Message("%1 The stop may not have arrived: switch the hand off if it moves.")
                          .with(problem.empty() ? failure : problem);
        }
        link.reset();
    } else if (stop.stop_requested()) {
        problem.clear();
    } else if (problem.empty()) {
        problem = unexplainedFailure();
    }
    const std::lock_guard lock(mutex_);
    status_ = {OutputState::stopped, problem};
}

void ArmedOutput::follow(plugin::Link& link, const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    lastHeard_ = Clock::now();
    status_.state = OutputState::waitingForRest;
    auto before = lastHeard_;
    plugin::Order order{.status = "starting"};
    for (;; lock.lock()) {
        arrived_.wait_for(lock, stop, tick, [this] { return !orders_.empty(); });
        if (stop.stop_requested()) {
            return;
        }
        const auto now = Clock::now();
        order = nextOrder(std::move(order), now);
        lock.unlock();
        link.drive(order, std::min(std::chrono::duration<double>(now - before).count(), longestElapsedS));
        before = now;
    }
}

// The caller holds the mutex.
plugin::Order ArmedOutput::nextOrder(plugin::Order last, Clock::time_point now) {
    if (now - lastHeard_ > watchdog_.disarmAfter) {
        throw Error(
            Message("No decisions came any more, so the output was stopped. Check the device, then start again."));
    }
    // A link that has fallen behind must not act out what the subject did a while ago.
    std::erase_if(orders_, [&](const WaitingOrder& waiting) {
        return now - waiting.given > watchdog_.holdAfter || now - waiting.sampled > watchdog_.staleAfter;
    });
    if (now - lastHeard_ > watchdog_.holdAfter) {
        hasRelaxed_ = false;
        const bool isNews = std::exchange(status_.state, OutputState::noSignal) != OutputState::noSignal;
        return {.status = "no_signal", .endSample = last.endSample, .fresh = isNews};
    }
    if (orders_.empty()) {
        last.fresh = false;
        return last;
    }
    plugin::Order order = std::move(orders_.front().order);
    orders_.pop_front();
    // A vote that is still gathering gives rest too, but says nothing of the muscles.
    const bool signalLost = order.status == "starting" || order.status == "flat" || order.status == "not_finite";
    hasRelaxed_ =
        (hasRelaxed_ && !signalLost) || (order.speed == 0 && (order.status == "ok" || order.status == "weak"));
    status_.state = hasRelaxed_ ? OutputState::following : OutputState::waitingForRest;
    if (!hasRelaxed_ && order.speed > 0) {
        return {.status = "starting", .endSample = order.endSample, .fresh = true};
    }
    return order;
}

} // namespace flexor
