// NI-DAQmx with a USB-6009, "Dev2", behind an amplifier of gain 1000, and a "Dev1" that has no analog inputs.
// Switches: "busy", "simulated", "warning", "clocked_only" (no on-demand timing, as a USB-4431), "no_range" (does not
// tell it); once each, "read_error" (a status) and "list_grows". It sets "handles".
#include "tests/doubles/parts/switchboard.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <list>
#include <mutex>
#include <thread>
#include <vector>

namespace {

using namespace flexor::test;
using Status = std::int32_t;

constexpr double amplifierGain = 1000;
constexpr double topRateHz = 48'000;
constexpr double timebaseHz = 24e6;
constexpr std::int32_t rse = 10083;
constexpr std::int32_t differential = 10106;

struct Input {
    int number;
    double rangeV;
};

struct Task {
    std::vector<Input> inputs;
    double rateHz = 0;
    std::int64_t bufferSamples = 0;
    bool running = false;
    Status broken = 0;
    SampleClock clock;
    std::int64_t next = 0;
};

std::mutex mutex;
std::list<Task> tasks;
thread_local Status lastError = 0;

Switchboard switches() {
    return Switchboard::fromEnvironment();
}

Status fail(Status status) {
    return lastError = status;
}

Status misuse(Status status, const char* what) {
    switches().complain(what);
    return fail(status);
}

template <typename Work>
Status withTask(void* handle, const Work& work) {
    std::unique_lock lock(mutex);
    const auto task = std::ranges::find_if(tasks, [&](const Task& one) { return &one == handle; });
    const bool found = task != tasks.end();
    lock.unlock();
    return found ? work(*task) : misuse(-200088, "invalid task");
}

Status giveText(const std::string& text, char* data, std::uint32_t size) {
    if (size == 0) {
        return text.empty() ? 0 : static_cast<Status>(text.size() + 1);
    }
    if (size <= text.size()) {
        return fail(-200228);
    }
    std::memcpy(data, text.c_str(), text.size() + 1);
    return 0;
}

Status checkDevice(const std::string& name) {
    return name == "Dev1" || (name == "Dev2" && !switches().isOn("unplugged")) ? 0 : fail(-200220);
}

template <typename Value>
Status giveProperty(const char* device, Value* data, Value value) {
    *data = value;
    return checkDevice(device);
}

int inputNumber(const std::string& name) {
    return name.size() == 8 && name.starts_with("Dev2/ai") && name[7] >= '0' && name[7] <= '7' ? name[7] - '0' : -1;
}

Status giveLimit(void* handle, const char* channel, double* data, double sign) {
    return withTask(handle, [&](Task& task) {
        const auto input = std::ranges::find(task.inputs, inputNumber(channel), &Input::number);
        if (input == task.inputs.end()) {
            return misuse(-200486, "channel not in the task");
        }
        // A query verifies the task, whose timing is on demand until a clock has been set.
        if (switches().isOn("clocked_only") && task.rateHz == 0) {
            return fail(-200077);
        }
        if (switches().isOn("no_range")) {
            *data = 0;
            return fail(-200452);
        }
        *data = sign * input->rangeV;
        return 0;
    });
}

void copySamples(Task& task, std::int32_t count, bool interleaved, double* values) {
    const double scale = switches().isOn("zeros") ? 0 : voltsPerTestCount * amplifierGain;
    const auto width = static_cast<std::int32_t>(task.inputs.size());
    for (std::int32_t sample = 0; sample < count; ++sample, ++task.next) {
        for (std::int32_t column = 0; column < width; ++column) {
            values[interleaved ? sample * width + column : column * count + sample] =
                scale * testCount(task.next, task.inputs[static_cast<std::size_t>(column)].number);
        }
    }
}

} // namespace

extern "C" {

Status DAQmxGetSysDevNames(char* data, std::uint32_t size) {
    const bool notYetThere = size == 0 && switches().take("list_grows");
    return giveText(notYetThere || switches().isOn("unplugged") ? "Dev1" : "Dev1, Dev2", data, size);
}

Status DAQmxGetSysNIDAQMajorVersion(std::uint32_t* data) {
    *data = 23;
    return 0;
}

Status DAQmxGetSysNIDAQMinorVersion(std::uint32_t* data) {
    *data = 8;
    return 0;
}

Status DAQmxGetDevProductType(const char* device, char* data, std::uint32_t size) {
    const Status status = checkDevice(device);
    return status < 0 ? status : giveText(std::string(device) == "Dev1" ? "USB-6501" : "USB-6009", data, size);
}

Status DAQmxGetDevAIPhysicalChans(const char* device, char* data, std::uint32_t size) {
    std::string names;
    for (int input = 0; input < 8 && std::string(device) == "Dev2"; ++input) {
        names += (input > 0 ? ", Dev2/ai" : "Dev2/ai") + std::to_string(input);
    }
    const Status status = checkDevice(device);
    return status < 0 ? status : giveText(names, data, size);
}

Status DAQmxGetDevIsSimulated(const char* device, std::uint32_t* data) {
    return giveProperty(device, data, switches().isOn("simulated") ? 1U : 0U);
}

Status DAQmxGetDevAIMaxSingleChanRate(const char* device, double* data) {
    return giveProperty(device, data, topRateHz);
}

Status DAQmxGetDevAIMaxMultiChanRate(const char* device, double* data) {
    return giveProperty(device, data, topRateHz);
}

Status DAQmxGetDevAISimultaneousSamplingSupported(const char* device, std::uint32_t* data) {
    return giveProperty(device, data, 0U);
}

Status DAQmxGetPhysicalChanAITermCfgs(const char* channel, std::int32_t* data) {
    *data = inputNumber(channel) < 4 ? 1 | 4 : 1;
    return inputNumber(channel) < 0 ? fail(-200170) : 0;
}

Status DAQmxCreateTask(const char*, void** handle) {
    const std::lock_guard lock(mutex);
    *handle = &tasks.emplace_back();
    switches().set("handles", std::ssize(tasks));
    return 0;
}

Status DAQmxCreateAIVoltageChan(void* handle, const char* channel, const char*, std::int32_t terminal, double low,
                                double high, std::int32_t units, const char*) {
    return withTask(handle, [&](Task& task) {
        const int number = inputNumber(channel);
        if (task.running || units != 10348) {
            return misuse(-200479, "a channel added while running, or not in volts");
        }
        if (number < 0) {
            return fail(-200170);
        }
        const bool paired = terminal == differential || (terminal == -1 && number < 4);
        const auto ranges = paired ? std::vector<double>{1, 1.25, 2, 2.5, 4, 5, 10, 20} : std::vector<double>{10};
        const auto range = std::ranges::lower_bound(ranges, std::max(-low, high));
        if (range == ranges.end() || (paired ? number >= 4 : terminal != rse && terminal != -1)) {
            return fail(-200077);
        }
        task.inputs.push_back({number, *range});
        return 0;
    });
}

Status DAQmxCfgSampClkTiming(void* handle, const char*, double rateHz, std::int32_t edge, std::int32_t mode,
                             std::uint64_t samples) {
    return withTask(handle, [&](Task& task) {
        if (task.inputs.empty() || task.running || edge != 10280 || mode != 10123) {
            return misuse(-200478, "timing set without channels, while running, or not continuous");
        }
        task.rateHz = timebaseHz / std::round(timebaseHz / rateHz);
        task.bufferSamples = static_cast<std::int64_t>(samples);
        return rateHz * static_cast<double>(task.inputs.size()) > topRateHz ? fail(-200081) : 0;
    });
}

Status DAQmxGetSampClkRate(void* handle, double* data) {
    return withTask(handle, [&](Task& task) {
        *data = task.rateHz;
        return 0;
    });
}

Status DAQmxGetAIMax(void* handle, const char* channel, double* data) {
    return giveLimit(handle, channel, data, 1);
}

Status DAQmxGetAIMin(void* handle, const char* channel, double* data) {
    return giveLimit(handle, channel, data, -1);
}

Status DAQmxCfgInputBuffer(void* handle, std::uint32_t samples) {
    return withTask(handle, [&](Task& task) {
        task.bufferSamples = samples;
        return task.running ? misuse(-200479, "buffer set while running") : 0;
    });
}

Status DAQmxStartTask(void* handle) {
    return withTask(handle, [&](Task& task) {
        const std::lock_guard lock(mutex);
        if (task.rateHz == 0) {
            return misuse(-200478, "started without timing");
        }
        if (switches().isOn("busy") || std::ranges::any_of(tasks, &Task::running)) {
            return fail(-50103);
        }
        task.running = true;
        task.clock = SampleClock(task.rateHz, switches());
        return switches().isOn("warning") ? 200012 : 0;
    });
}

Status DAQmxReadAnalogF64(void* handle, std::int32_t wanted, double timeoutS, std::uint32_t fillMode, double* values,
                          std::uint32_t size, std::int32_t* count, std::uint32_t*) {
    *count = 0;
    return withTask(handle, [&](Task& task) {
        if (!task.running || task.broken != 0 || wanted < 1 || wanted * std::ssize(task.inputs) > size) {
            return misuse(-200229, "read from a task that is stopped or broken, or into too small a buffer");
        }
        const auto limit = std::chrono::steady_clock::now() + std::chrono::duration<double>(timeoutS);
        std::int64_t ready = 0;
        for (;; std::this_thread::sleep_for(std::chrono::milliseconds(2))) {
            task.next = switches().isOn("silent") ? task.clock.due() : task.next;
            ready = switches().isOn("silent") ? 0 : task.clock.due() - task.next;
            if (ready >= wanted || std::chrono::steady_clock::now() >= limit) {
                break;
            }
        }
        if (switches().isOn("unplugged")) {
            return fail(task.broken = -50405);
        }
        if (ready > task.bufferSamples * switches().value("speed").value_or(1)) {
            return fail(task.broken = -200279);
        }
        const auto error = static_cast<Status>(switches().take("read_error").value_or(0));
        *count = static_cast<std::int32_t>(std::min<std::int64_t>(ready, error != 0 ? wanted / 2 : wanted));
        copySamples(task, *count, fillMode == 1, values);
        task.broken = error == -200284 || error == -200474 ? 0 : error;
        return error != 0 ? fail(error) : *count < wanted ? fail(-200284) : 0;
    });
}

Status DAQmxStopTask(void* handle) {
    return withTask(handle, [&](Task& task) {
        const std::lock_guard lock(mutex);
        task.running = false;
        return 0;
    });
}

Status DAQmxClearTask(void* handle) {
    return withTask(handle, [&](Task&) {
        const std::lock_guard lock(mutex);
        tasks.remove_if([&](const Task& task) { return &task == handle; });
        switches().set("handles", std::ssize(tasks));
        return 0;
    });
}

Status DAQmxGetExtendedErrorInfo(char* data, std::uint32_t size) {
    return giveText("The driver's own words.\n\nStatus Code: " + std::to_string(lastError), data, size);
}

} // extern "C"
