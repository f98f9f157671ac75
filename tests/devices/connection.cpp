#include "tests/devices/connection.h"

#include <cmath>
#include <numeric>
#include <stdexcept>

namespace flexor::test {

using namespace std::chrono_literals;

void waitUntil(const std::string& what, const std::function<bool()>& holds) {
    for (const auto limit = std::chrono::steady_clock::now() + 60s; !holds(); std::this_thread::sleep_for(3ms)) {
        if (std::chrono::steady_clock::now() > limit) {
            throw std::runtime_error("Waited in vain for " + what);
        }
    }
}

const Device& shippedDevice(std::string_view id) {
    static const DeviceCatalogue catalogue = loadDevices();
    return catalogue.find(id);
}

Connection::Connection(const Device& device, const SettingValues& settings)
    : acquisition(std::make_shared<Acquisition>(device, settings)),
      queue_(acquisition->subscribe(Delivery::complete, settings.contains("fast") ? 1 : 600)) {}

Connection::~Connection() {
    acquisition->stopAndWait();
}

void Connection::drain() {
    acquisition->start();
    for (const auto& block : queue_->take()) {
        if (block.first != got_.sampleCount || block.values.empty()) {
            throw std::runtime_error("A block is empty or does not follow the one before.");
        }
        if (block.gap) {
            got_.gaps.push_back(*block.gap);
        }
        got_.spans.insert(got_.spans.end(), block.labels.begin(), block.labels.end());
        values_.insert(values_.end(), block.values.begin(), block.values.end());
        got_.sampleCount = block.end();
    }
}

Connection& Connection::collect(SampleIndex samples) {
    const SampleIndex wanted = std::max(got_.sampleCount, acquisition->status().sampleCount) + samples;
    await([&](const DeviceStatus&) { return got_.sampleCount >= wanted || queue_->finished(); });
    if (const auto status = acquisition->status(); status.state == DeviceState::failed) {
        throw std::runtime_error(status.message);
    }
    return *this;
}

DeviceStatus Connection::await(const std::function<bool(const DeviceStatus&)>& wanted) {
    DeviceStatus status;
    waitUntil("the device", [&] {
        status = acquisition->status();
        drain();
        if (wanted(status)) {
            return true;
        }
        if (status.over()) {
            throw std::runtime_error("The device ended: " + status.message);
        }
        return false;
    });
    return status;
}

DeviceStatus Connection::await(DeviceState state) {
    return await([state](const DeviceStatus& status) { return status.state == state; });
}

Recording Connection::recording() const {
    RecordingInfo info = acquisition->info()->recording;
    info.gaps = got_.gaps;
    info.spans = got_.spans;
    return recordingInMemory("collected", info, values_);
}

RecordingSnapshot finish(Acquisition& acquisition, const GuidedRecording& recording) {
    acquisition.start();
    waitUntil("the recording's end", [&] { return recording.wait(10ms); });
    acquisition.stopAndWait();
    return recording.snapshot();
}

double levelOf(const Recording& recording, SampleIndex start, SampleIndex end) {
    const auto values = recording.read(start, end);
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0) /
                     static_cast<double>(values.size()));
}

} // namespace flexor::test
