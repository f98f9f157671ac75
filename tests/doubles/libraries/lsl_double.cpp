// liblsl with a stream "Markers" of strings, and "Ultium": four EMG channels in mV and one that is not EMG.
// Switches: "twin" (a second EMG stream), "bare" (no description), "jitter", "push_stamps" (as liblsl stamps by
// default: a chunk's last sample gets the time of the push); once, "drop" (samples). It sets "handles".
#include "tests/doubles/parts/switchboard.h"

#include <algorithm>
#include <array>
#include <mutex>
#include <set>
#include <thread>

namespace {

using namespace flexor::test;

constexpr int channelCount = 5;
constexpr double rateHz = 2000;

struct Info {
    std::string name;
    std::string type;
    bool full = false;
};

struct Inlet {
    Info info;
    bool lost = false;
    bool open = false;
    SampleClock clock{};
    std::int64_t next = 0;
};

struct Node {
    const char* label;
    const char* unit;
    const char* type;
};

/// <desc>, <channels>, then each <channel>.
const std::array<Node, 2 + channelCount> nodes{{{"", "", ""},
                                                {"", "", ""},
                                                {"Biceps", "millivolts", "EMG"},
                                                {"Triceps", "mV", "EMG"},
                                                {"Flexor", "mV", "EMG"},
                                                {"Extensor", "mV", "EMG"},
                                                {"Force", "N", "Force"}}};

std::mutex mutex;
std::set<const void*> handles;

Switchboard switches() {
    return Switchboard::fromEnvironment();
}

template <typename Object>
Object* issue(Object object) {
    const std::lock_guard lock(mutex);
    auto* handle = new Object(std::move(object));
    handles.insert(handle);
    switches().set("handles", std::ssize(handles));
    return handle;
}

template <typename Object>
void destroy(Object* handle) {
    const std::lock_guard lock(mutex);
    if (handles.erase(handle) == 0) {
        return switches().complain("destroyed twice");
    }
    delete handle;
    switches().set("handles", std::ssize(handles));
}

bool reachable(Inlet* inlet, std::int32_t* error) {
    inlet->lost |= switches().isOn("unplugged");
    *error = inlet->lost ? -2 : 0;
    return !inlet->lost;
}

/// How far the stamp of the inlet's next sample lies after the time at which it was measured.
double pushDelayS(const Inlet& inlet) {
    const std::int64_t chunkEnd = (inlet.next / inlet.clock.chunkSamples() + 1) * inlet.clock.chunkSamples();
    return static_cast<double>(inlet.clock.letGoAt(chunkEnd) - chunkEnd) / rateHz + 1e-6 * testCount(chunkEnd, 0);
}

} // namespace

extern "C" {

std::int32_t lsl_library_version() {
    return 116;
}

std::int32_t lsl_resolve_all(Info** buffer, std::uint32_t size, double waitS) {
    if (waitS < 0.5 || size < 3) {
        switches().complain("too short a wait, or too little room, to find the streams");
        return 0;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    std::int32_t count = 0;
    buffer[count++] = issue(Info{"Markers", "Markers"});
    if (switches().isOn("twin")) {
        buffer[count++] = issue(Info{"Next room", "EMG"});
    }
    if (!switches().isOn("unplugged")) {
        buffer[count++] = issue(Info{"Ultium", "EMG"});
    }
    return count;
}

const char* lsl_get_name(Info* info) {
    return info->name.c_str();
}

const char* lsl_get_type(Info* info) {
    return info->type.c_str();
}

const char* lsl_get_source_id(Info* info) {
    return info->name == "Ultium" ? "serial-17" : "";
}

std::int32_t lsl_get_channel_count(Info* info) {
    return info->type == "EMG" ? channelCount : 1;
}

double lsl_get_nominal_srate(Info* info) {
    return info->type == "EMG" ? rateHz : 0;
}

int lsl_get_channel_format(Info* info) {
    return info->type == "EMG" ? 1 : 3;
}

void lsl_destroy_streaminfo(Info* info) {
    destroy(info);
}

Inlet* lsl_create_inlet(Info* info, std::int32_t bufferS, std::int32_t, std::int32_t recover) {
    if (recover != 0 || bufferS < 1) {
        switches().complain("an inlet that would lose samples in silence");
    }
    return issue(Inlet{*info});
}

void lsl_open_stream(Inlet* inlet, double, std::int32_t* error) {
    inlet->open = reachable(inlet, error);
    inlet->clock = SampleClock(rateHz, switches());
}

Info* lsl_get_fullinfo(Inlet* inlet, double, std::int32_t* error) {
    return reachable(inlet, error) ? issue(Info{inlet->info.name, inlet->info.type, true}) : nullptr;
}

unsigned long lsl_pull_chunk_d(Inlet* inlet, double* values, double* stamps, unsigned long valueCount,
                               unsigned long stampCount, double timeoutS, std::int32_t* error) {
    if (!inlet->open || valueCount != stampCount * channelCount) {
        switches().complain("pulled from a closed inlet, or into buffers that do not match");
        *error = -3;
        return 0;
    }
    const auto room = static_cast<std::int64_t>(stampCount);
    if (inlet->clock.due() - inlet->next < room) {
        std::this_thread::sleep_for(std::chrono::duration<double>(timeoutS));
    }
    inlet->next += switches().take("drop").value_or(0);
    if (!reachable(inlet, error) || switches().isOn("silent")) {
        inlet->next = inlet->clock.due();
        return 0;
    }
    const double scale = switches().isOn("zeros") ? 0 : voltsPerTestCount * 1000;
    const double lateS = switches().isOn("jitter") ? 1e-5 * testCount(inlet->next, 0) : 0;
    const bool stampsPushes = switches().isOn("push_stamps");
    const std::int64_t count = std::clamp<std::int64_t>(inlet->clock.due() - inlet->next, 0, room);
    for (std::int64_t row = 0; row < count; ++row, ++inlet->next) {
        stamps[row] = 86'400 + static_cast<double>(inlet->next) / rateHz + (stampsPushes ? pushDelayS(*inlet) : lateS);
        for (int channel = 0; channel < channelCount; ++channel) {
            values[row * channelCount + channel] = static_cast<float>(scale * testCount(inlet->next, channel));
        }
    }
    return static_cast<unsigned long>(count * channelCount);
}

void lsl_destroy_inlet(Inlet* inlet) {
    destroy(inlet);
}

const Node* lsl_get_desc(Info* info) {
    return info->full && !switches().isOn("bare") ? nodes.data() : nullptr;
}

const Node* lsl_child(const Node* node, const char* name) {
    const bool there =
        (node == &nodes[0] && std::string(name) == "channels") || (node == &nodes[1] && std::string(name) == "channel");
    return there ? node + 1 : nullptr;
}

const Node* lsl_next_sibling(const Node* node) {
    return node == nullptr || node == &nodes.back() ? nullptr : node + 1;
}

std::int32_t lsl_empty(const Node* node) {
    return node == nullptr ? 1 : 0;
}

const char* lsl_child_value_n(const Node* node, const char* name) {
    const std::string wanted = node == nullptr ? "" : name;
    return wanted == "label" ? node->label : wanted == "unit" ? node->unit : wanted == "type" ? node->type : "";
}

} // extern "C"
