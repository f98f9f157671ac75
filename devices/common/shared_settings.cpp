#include "devices/common/shared_settings.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/signal/units.h"

namespace flexor::drivers {
namespace {

using plugin::SettingType;

/// "3" or "2-5", as numbers from 1.
std::optional<std::pair<std::size_t, std::size_t>> numberRange(const std::string& word) {
    const char* const end = word.data() + word.size();
    std::size_t first = 0;
    auto parsed = std::from_chars(word.data(), end, first);
    std::size_t last = first;
    if (parsed.ec == std::errc{} && parsed.ptr != end && *parsed.ptr == '-') {
        parsed = std::from_chars(parsed.ptr + 1, end, last);
    }
    if (parsed.ec != std::errc{} || parsed.ptr != end || first < 1 || last < first) {
        return std::nullopt;
    }
    return std::pair(first, last);
}

} // namespace

SettingList joined(std::initializer_list<SettingList> lists) {
    SettingList all;
    for (const auto& list : lists) {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

SettingList networkSettings(int defaultPort) {
    return {{.key = "host",
             .defaultValue = "127.0.0.1",
             .label = Message("Computer"),
             .help = Message("The name or address of the computer that runs the maker's software.")},
            {.key = "port",
             .type = SettingType::integer,
             .defaultValue = std::to_string(defaultPort),
             .label = Message("Port"),
             .help = Message("The port on which that software listens."),
             .minimum = 1,
             .maximum = 65535}};
}

plugin::Setting timeoutSetting() {
    return {.key = "timeout_s",
            .type = SettingType::number,
            .defaultValue = "5",
            .label = Message("Wait on connecting (s)"),
            .help = Message("How long to wait for the device to answer."),
            .minimum = 0.1,
            .maximum = 600,
            .advanced = true};
}

std::chrono::milliseconds timeoutOf(const plugin::Settings& settings) {
    return std::chrono::round<std::chrono::milliseconds>(std::chrono::duration<double>(settings.number("timeout_s")));
}

plugin::Setting rateSetting(double defaultHz, const std::string& help) {
    return {.key = "rate",
            .type = SettingType::number,
            .defaultValue = formatNumber(defaultHz),
            .label = Message("Sample rate (Hz)"),
            .help = help,
            .minimum = limits::lowestRateHz,
            .maximum = limits::highestRateHz};
}

plugin::Setting channelsSetting(const std::string& help) {
    return {
        .key = "channels", .type = SettingType::list, .label = Message("Channels"), .help = help, .discovered = true};
}

plugin::Setting gainSetting() {
    return {.key = "gain",
            .type = SettingType::numbers,
            .defaultValue = "1",
            .label = Message("Amplifier gain"),
            .help = Message("One for all channels, or one for each. Values are divided by it; 1 keeps the volts at "
                            "the input."),
            .minimum = 0.001,
            .maximum = 1'000'000};
}

std::vector<double> channelGains(const plugin::Settings& settings, std::size_t channelCount) {
    auto gains = settings.numbers("gain");
    if (gains.size() <= 1) {
        return std::vector<double>(channelCount, gains.empty() ? 1 : gains.front());
    }
    if (gains.size() != channelCount) {
        throw Error(Message("There are %1 gains for %2 channels. Give one gain for all, or one for each channel.")
                        .with(gains.size(), channelCount));
    }
    return gains;
}

SettingList signalSettings() {
    return {{.key = "output",
             .type = SettingType::choice,
             .defaultValue = "raw",
             .label = Message("Signal"),
             .help = Message("An envelope is slow and never negative; raw EMG swings both ways."),
             .choices = {{"raw", Message("Raw EMG")}, {"envelope", Message("Envelope")}}},
            {.key = "envelope_channels",
             .type = SettingType::list,
             .label = Message("Envelope channels"),
             .help = Message("If only some of the chosen channels give an envelope: their names, or numbers from 1."),
             .advanced = true},
            {.key = "delay_ms",
             .type = SettingType::number,
             .defaultValue = "0",
             .label = Message("Delay (ms)"),
             .help = Message("From the muscle to the computer, as the device's manual gives it. Labels move by it."),
             .minimum = 0,
             .maximum = 2000}};
}

void applySignalSettings(const plugin::Settings& settings, plugin::Format& format) {
    format.delayMs = settings.number("delay_ms");
    std::vector<std::string> names;
    for (auto& channel : format.channels) {
        channel.envelope = settings.text("output") == "envelope";
        names.push_back(channel.name);
    }
    for (const std::size_t index : pickChannels(settings.list("envelope_channels"), names)) {
        format.channels[index].envelope = true;
    }
}

plugin::Setting unitSetting() {
    return {.key = "unit",
            .type = SettingType::choice,
            .defaultValue = "auto",
            .label = Message("Unit of the values"),
            .help = Message("Choose one only if the device names none, or the wrong one."),
            .choices = {{"auto", Message("As the device says")}, {"uV", "\u00b5V"}, {"mV", "mV"}, {"V", "V"}},
            .advanced = true};
}

UnitScale unitScale(const plugin::Settings& settings, const std::string& declared) {
    const std::string& unit = settings.text("unit") == "auto" ? declared : settings.text("unit");
    const auto factor = voltsPerUnit(unit);
    return factor ? UnitScale{"V", *factor} : UnitScale{unit, 1};
}

std::vector<std::size_t> pickChannels(std::span<const std::string> wanted, std::span<const std::string> names) {
    std::vector<std::size_t> picked;
    const auto pick = [&](std::size_t index) {
        if (contains(picked, index)) {
            throw Error(Message("The channel \"%1\" is chosen twice.").with(names[index]));
        }
        picked.push_back(index);
    };
    for (const auto& word : wanted) {
        const auto named = std::ranges::find(names, lowerAscii(word), lowerAscii);
        const auto range = numberRange(word);
        if (named != names.end()) {
            pick(static_cast<std::size_t>(named - names.begin()));
        } else if (range && range->second <= names.size()) {
            for (std::size_t number = range->first; number <= range->second; ++number) {
                pick(number - 1);
            }
        } else {
            throw Error(Message("There is no channel \"%1\". The channels are: %2.").with(word, join(names)));
        }
    }
    return picked;
}

std::vector<plugin::Choice> channelChoices(std::span<const std::string> names) {
    std::vector<plugin::Choice> choices;
    for (const auto& name : names) {
        const bool usable = !name.empty() && name.find(',') == std::string::npos && name == trimmed(name) &&
                            std::ranges::count(names, lowerAscii(name), lowerAscii) == 1;
        choices.push_back({usable ? name : std::to_string(choices.size() + 1), name});
    }
    return choices;
}

} // namespace flexor::drivers
