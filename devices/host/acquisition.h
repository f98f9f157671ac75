// One connection to a device, read on a thread of its own. Any thread may call it, and no call waits on the device
// unless its name says so.
#pragma once

#include "devices/host/block_queue.h"
#include "devices/host/catalogue.h"

#include <functional>
#include <thread>

namespace flexor {

enum class DeviceState {
    connecting,
    streaming,
    nothingArriving,
    allZeros,
    reconnecting, ///< goes on until it works or stop() is called
    failed,       ///< could not be opened, or came back with other channels or another rate
    stopped,      ///< by stop(), or a replay reached its end
};

/// A word or two for the user, such as "Nothing arriving".
std::string stateName(DeviceState state);

struct DeviceStatus {
    DeviceState state = DeviceState::connecting;
    std::string message{};       ///< what is wrong and what to do; empty while all is well
    SampleIndex sampleCount = 0; ///< which is also the index of the next sample
    int gapCount = 0;
    SampleIndex lostSamples = 0; ///< in the gaps whose size is known
    std::optional<Gap> lastGap{};
    double measuredRateHz = 0; ///< by the computer's clock; 0 until there are two seconds to judge by
    double usualWaitS = 0;     ///< between one delivery of samples and the next; 0 until that is known
    std::string rateWarning{}; ///< empty unless the measured rate is far from the stated one
    std::string slowWarning{}; ///< empty unless samples come too seldom for live control

    bool over() const { return state == DeviceState::failed || state == DeviceState::stopped; }
};

struct StreamInfo {
    RecordingInfo recording{}; ///< rate, channels, device, settings, delay and the simulated mark
    bool canWait = false;
    SampleIndex replaySamples = 0; ///< above 0 for a replay, which brings its own labels and follows no cue

    /// Its samples are measured as they come, by a clock that does not wait.
    bool isLive() const { return !canWait && replaySamples == 0; }
};

class Acquisition {
public:
    /// Throws a UsageError if the settings do not fit. Subscribe before start() to get the very first sample.
    /// The log is called on the acquisition thread.
    Acquisition(Device device, const SettingValues& settings, std::shared_ptr<plugin::Log> log = {});

    /// Does not wait: the thread is joined in the background, at the latest when the application object goes.
    ~Acquisition();
    Acquisition(const Acquisition&) = delete;
    Acquisition& operator=(const Acquisition&) = delete;

    void start();
    void stop();

    /// Stops, and returns once the device has been let go.
    void stopAndWait();

    const Device& device() const;
    DeviceStatus status() const;

    /// Null until the device has been opened; then it never changes.
    std::shared_ptr<const StreamInfo> info() const;

    /// The blocks from now on. Drop or close the queue to leave.
    std::shared_ptr<BlockQueue> subscribe(Delivery delivery, double capacityS = 5);

    /// Tells a virtual subject what to do from `cue.fromSample` on, or at once if that has passed (as 0 has). Replaces
    /// the cues for that sample and later ones. A shipped gesture needs no pose. Real devices ignore it.
    void cue(plugin::Cue cue);

    /// Called on the acquisition thread for as long as the caller keeps the pointer: with each block, and with null
    /// once the device is open and when nothing came. A cue given from there is in time for the next block.
    using Watcher = std::function<void(const Block*)>;
    void watch(const std::shared_ptr<Watcher>& watcher);

private:
    class Worker;
    std::shared_ptr<Worker> worker_;
    std::mutex threadMutex_;
    std::thread thread_;
};

} // namespace flexor
