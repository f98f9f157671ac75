#include "tests/doubles/bench/device_double.h"

#include "tests/doubles/bench/servers.h"

#include <QByteArray>

#include <cmath>
#include <stdexcept>

namespace flexor::test {
namespace {

constexpr SampleIndex furthestStart = 3'000'000;

void useLibrary(const char* variable, const char* file) {
    qputenv(variable, QByteArray::fromStdString((programFolder().parent_path() / "lib" / "doubles" / file).string()));
}

} // namespace

std::vector<std::string> doubleNames() {
    return {"ni-daq", "touch-bionics", "noraxon", "noraxon-analog", "lsl", "delsys", "serial"};
}

DeviceDouble::DeviceDouble(const std::string& name, int speed)
    : switches(folder_.path().string()), device(name), channels{0, 1, 2, 3} {
    switches.set("speed", speed);
    qputenv(Switchboard::variable, QByteArray::fromStdString(switches.folder()));
#ifdef _WIN32
    useLibrary("FLEXOR_NIDAQMX_LIBRARY", "libnidaqmx.dll");
    useLibrary("FLEXOR_LSL_LIBRARY", "liblsl.dll");
#else
    useLibrary("FLEXOR_NIDAQMX_LIBRARY", "libnidaqmx.so.1");
    useLibrary("FLEXOR_LSL_LIBRARY", "liblsl.so.2");
#endif
    Server server;
    if (name == "ni-daq" || name == "touch-bionics") {
        settings = {{"gain", "1000"}};
        rateHz = 1000;
    } else if (name == "noraxon-analog") {
        device = "noraxon";
        settings = {{"connection", "analog"}, {"gain", "1000"}};
        rateHz = 1500;
    } else if (name == "noraxon") {
        server = noraxonServer(switches);
        rateHz = 2000;
        channels = {0, 1, 2};
    } else if (name == "lsl") {
        rateHz = 2000;
    } else if (name == "delsys") {
        server = trignoServer(switches);
        rateHz = 26 / 0.0135;
        channels = {0, 1, 3, 4};
#ifndef _WIN32
    } else if (name == "serial") {
        server = serialBoard(switches);
        settings = {{"bits", "12"}, {"reference_v", "4.095"}, {"gain", "10000"}};
        rateHz = 500;
        channels = {0, 1, 2};
        offsetCounts_ = 2048;
#endif
    } else {
        throw std::runtime_error("There is no double of " + name);
    }
    if (server.round) {
        settings["port"] = server.port;
        server_ = std::jthread([round = server.round](const std::stop_token& stop) {
            for (; !stop.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(2))) {
                round();
            }
        });
    }
}

std::vector<std::string> DeviceDouble::arguments() const {
    std::vector<std::string> words{"--device", device};
    for (const auto& [key, value] : settings) {
        words.insert(words.end(), {"--set", key + "=" + value});
    }
    return words;
}

// To a few roundings of a float, which is a thousandth of the signal's step.
bool DeviceDouble::matches(std::span<const float> sample, SampleIndex index) const {
    for (std::size_t column = 0; column < channels.size(); ++column) {
        if (!(std::abs(sample[column] / voltsPerTestCount - offsetCounts_ - testCount(index, channels[column])) <
              1e-3)) {
            return false;
        }
    }
    return true;
}

std::vector<SampleIndex> DeviceDouble::verify(const Recording& recording) const {
    const RecordingInfo& info = recording.info;
    const auto require = [&](bool holds, const char* fault, SampleIndex sample) {
        if (!holds) {
            throw std::runtime_error(device + ": " + fault + " at sample " + std::to_string(sample));
        }
    };
    require(info.channels.size() == channels.size() && info.sampleCount > 0, "wrong channels, or nothing", 0);
    const auto values = recording.read(0, info.sampleCount);
    std::vector<SampleIndex> starts;
    auto gap = info.gaps.begin();
    SampleIndex index = 0;
    for (SampleIndex at = 0; at < info.sampleCount; ++at, ++index) {
        const auto sample = std::span(values).subspan(static_cast<std::size_t>(at) * channels.size(), channels.size());
        const Gap* here = gap != info.gaps.end() && gap->sample == at ? &*gap++ : nullptr;
        if (at > 0 && here != nullptr && here->lostSamples) {
            starts.push_back(index += *here->lostSamples);
        } else if (at == 0 || here != nullptr) {
            for (index = 0; index < furthestStart && !matches(sample, index);) {
                ++index;
            }
            starts.push_back(index);
        }
        require(matches(sample, index), "a wrong value", at);
    }
    return starts;
}

} // namespace flexor::test
