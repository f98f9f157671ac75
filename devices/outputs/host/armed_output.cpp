#include "devices/outputs/host/armed_output.h"

#include "core/base/error.h"

#include <QThread>

#include <utility>

namespace flexor {
namespace {

using namespace std::chrono_literals;

constexpr auto tick = 20ms;

/// A pause of this thread must not become a leap of the hand.
constexpr double longestElapsedS = 0.05;

constexpr std::size_t mostWaitingOrders = 64;

/// Returns what it threw.
std::string failureOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const std::exception& error) {
        return error.what();
    } catch (...) {
        return Text::tr("The output's plugin failed without saying why.");
    }
}

} // namespace

Watchdog watchdogFor(double stepMs) {
    const std::chrono::milliseconds step(static_cast<std::int64_t>(stepMs));
    return {step + 150ms, step + 1950ms};
}

ArmedOutput::ArmedOutput(const Output& output, const OutputSetup& setup, std::vector<std::string> gestures,
                         Watchdog watchdog)
    : gestures_(std::move(gestures)), actions_(setup.actions), watchdog_(watchdog) {
    thread_.reset(QThread::create(
        [this, plugin = output.plugin, settings = output.resolve(setup.settings)] { work(*plugin, settings); }));
    thread_->start();
}

ArmedOutput::~ArmedOutput() {
    stop();
    thread_->wait();
}

void ArmedOutput::take(const runtime::Command& command, std::int64_t endSample) {
    plugin::Order order{.confidence = command.confidence,
                        .status = runtime::statusId(command.status),
                        .endSample = endSample,
                        .fresh = true};
    if (command.speed > 0 && command.status == runtime::Status::ok && command.gesture >= 0 &&
        std::cmp_less(command.gesture, gestures_.size())) {
        order.gesture = gestures_[static_cast<std::size_t>(command.gesture)];
        order.speed = std::min(command.speed, 1.0F);
        const auto action = actions_.find(order.gesture);
        order.action = action == actions_.end() ? "" : action->second;
    }
    const std::lock_guard lock(mutex_);
    if (status_.state == OutputState::connecting || status_.state == OutputState::stopped) {
        return;
    }
    if (orders_.size() == mostWaitingOrders) {
        orders_.pop_front();
    }
    orders_.push_back(std::move(order));
    lastHeard_ = Clock::now();
    arrived_.notify_one();
}

void ArmedOutput::stop() {
    stop_.request_stop();
}

OutputStatus ArmedOutput::status() const {
    const std::lock_guard lock(mutex_);
    return status_;
}

void ArmedOutput::work(const plugin::OutputPlugin& plugin, const plugin::Settings& settings) {
    std::unique_ptr<plugin::Link> link;
    std::string problem = failureOf([&] { link = plugin.open(settings, stop_.get_token()); });
    if (link) {
        problem = failureOf([&] { follow(*link); });
        if (const std::string failure = failureOf([&] { link->stop(); }); !failure.empty()) {
            problem = Text::tr("%1 The stop may not have arrived: switch the hand off if it moves.")
                          .with(problem.empty() ? failure : problem);
        }
        link.reset();
    } else if (stop_.stop_requested()) {
        problem.clear();
    }
    const std::lock_guard lock(mutex_);
    status_ = {OutputState::stopped, problem};
}

void ArmedOutput::follow(plugin::Link& link) {
    std::unique_lock lock(mutex_);
    lastHeard_ = Clock::now();
    status_.state = OutputState::waitingForRest;
    auto before = lastHeard_;
    bool relaxed = false;
    plugin::Order order{.status = "starting"};
    for (;; lock.lock()) {
        arrived_.wait_for(lock, stop_.get_token(), tick, [this] { return !orders_.empty(); });
        if (stop_.stop_requested()) {
            return;
        }
        const auto now = Clock::now();
        order.fresh = false;
        if (now - lastHeard_ > watchdog_.disarmAfter) {
            throw Error(
                Text::tr("No decisions came any more, so the output was stopped. Check the device, then arm again."));
        }
        if (now - lastHeard_ > watchdog_.holdAfter) {
            orders_.clear();
            order = {
                .status = "no_signal", .endSample = order.endSample, .fresh = status_.state != OutputState::noSignal};
            status_.state = OutputState::noSignal;
        } else if (!orders_.empty()) {
            order = std::move(orders_.front());
            orders_.pop_front();
            // A vote that is still gathering gives rest too, but says nothing of the muscles.
            relaxed = relaxed || (order.speed == 0 && (order.status == "ok" || order.status == "weak"));
            if (!relaxed && order.speed > 0) {
                order = {.status = "starting", .endSample = order.endSample, .fresh = true};
            }
            status_.state = relaxed ? OutputState::following : OutputState::waitingForRest;
        }
        lock.unlock();
        link.drive(order, std::min(std::chrono::duration<double>(now - before).count(), longestElapsedS));
        before = now;
    }
}

} // namespace flexor
