// A running acquisition and all that it has delivered, for tests.
#pragma once

#include "devices/live/guided_recording.h"
#include "tests/support/synthetic.h"

namespace flexor::test {

/// Waits generously, and throws if it never holds.
void waitUntil(const std::string& what, const std::function<bool()>& holds);

const Device& shippedDevice(std::string_view id);

class Connection {
public:
    /// Starts once something is waited for.
    Connection(const Device& device, const SettingValues& settings);
    Connection(std::string_view id, const SettingValues& settings) : Connection(shippedDevice(id), settings) {}
    ~Connection();

    /// Waits for that many more samples, or the stream's end. Throws if the device fails.
    Connection& collect(SampleIndex samples);

    /// Goes on collecting until the status is as wanted.
    DeviceStatus await(const std::function<bool(const DeviceStatus&)>& wanted);
    DeviceStatus await(DeviceState state);

    /// The message of a connection that is expected to fail.
    std::string failure() { return await(DeviceState::failed).message; }

    Recording recording() const;

    const std::shared_ptr<Acquisition> acquisition;

private:
    void drain();

    std::shared_ptr<BlockQueue> queue_;
    RecordingInfo got_;
    std::vector<float> values_;
};

/// Starts the acquisition, and waits until the recording is over.
RecordingSnapshot finish(Acquisition& acquisition, const GuidedRecording& recording);

/// The root mean square of all channels.
double levelOf(const Recording& recording, SampleIndex start, SampleIndex end);

} // namespace flexor::test
