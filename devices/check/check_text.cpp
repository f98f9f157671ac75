#include "devices/check/check_text.h"

#include "core/base/message.h"

#include <nlohmann/json.hpp>

namespace flexor {
namespace {

constexpr std::size_t mostGapsListed = 20;

std::string section(const std::string& heading, const std::vector<std::string>& lines) {
    return lines.empty() ? "" : "\n" + heading + "\n  " + join(lines, "\n  ") + "\n";
}

std::vector<std::string> streamLines(const DeviceCheck& check) {
    if (check.statedRateHz == 0) {
        return {};
    }
    std::vector<std::string> lines{Message("Stated rate: %1 Hz").with(check.statedRateHz)};
    if (check.measuredRateHz > 0) {
        lines.push_back(Message("Measured rate: %1 Hz").with(formatFixed(check.measuredRateHz, 1)));
        lines.push_back(Message("Wait between deliveries: usually %1 ms, at most %2 ms")
                            .with(formatFixed(1000 * check.usualWaitS, 0), formatFixed(1000 * check.longestWaitS, 0)));
    }
    if (check.firstSampleS) {
        lines.push_back(Message("First sample after: %1 s").with(formatFixed(*check.firstSampleS, 1)));
    }
    lines.push_back(Message("Samples: %1").with(check.sampleCount));
    lines.push_back(Message("Gaps: %1").with(check.gaps.size()));
    for (const Gap& gap : std::span(check.gaps).first(std::min(check.gaps.size(), mostGapsListed))) {
        lines.push_back(gap.lostSamples
                            ? Message("Gap at sample %1, of size %2. %3").with(gap.sample, *gap.lostSamples, gap.reason)
                            : Message("Gap at sample %1. %2").with(gap.sample, gap.reason));
    }
    return lines;
}

std::vector<std::string> levelLines(const DeviceCheck& check) {
    std::vector<std::string> lines;
    for (const ChannelLevels& levels : check.channels) {
        const bool volts = levels.unit == "V";
        const auto shown = [&](double value) { return volts ? formatFixed(value * 1e6, 1) : formatNumber(value); };
        const std::string unit = volts ? "\u00b5V" : levels.unit.empty() ? Message("no unit") : levels.unit;
        lines.push_back(Message("%1 (%2): RMS %3, mean %4, from %5 to %6. %7")
                            .with(lines.size() + 1, unit, shown(levels.rms), shown(levels.mean), shown(levels.minimum),
                                  shown(levels.maximum), levels.verdict));
    }
    return lines;
}

Json positiveOrNull(double value) {
    return value > 0 ? Json(value) : Json();
}

} // namespace

std::string summaryOf(const DeviceCheck& check) {
    if (!check.delivered) {
        return Message("The device did not work.");
    }
    return check.problems.empty() ? Message("The device works, and no problem was found.")
                                  : Message("The device works, but has %n problem.",
                                            "The device works, but has %n problems.", check.problems.size());
}

std::string checkText(const DeviceCheck& check) {
    std::vector<std::string> settings;
    for (const auto& [key, value] : check.settings) {
        settings.push_back(key + "=" + value);
    }
    std::vector<std::string> replies;
    for (const auto& [question, reply] : check.replies) {
        replies.push_back(question + " -> " + reply);
    }
    const std::string title = (check.simulated ? Message("Check of %1 (%2), simulated") : Message("Check of %1 (%2)"))
                                  .with(check.deviceName, check.deviceId);
    return title + "\n" + check.versions + "\n" + summaryOf(check) + "\n" +
           section(Message("Problems"), check.problems) + section(Message("Stream"), streamLines(check)) +
           section(Message("Channels"), levelLines(check)) + section(Message("Settings"), settings) +
           section(Message("Replies"), replies);
}

Json checkJson(const DeviceCheck& check) {
    Json replies = Json::array();
    for (const auto& [question, reply] : check.replies) {
        replies.push_back({{"question", question}, {"reply", reply}});
    }
    Json gaps = Json::array();
    for (const Gap& gap : check.gaps) {
        gaps.push_back({{"sample", gap.sample},
                        {"lost_samples", gap.lostSamples ? Json(*gap.lostSamples) : Json()},
                        {"reason", gap.reason}});
    }
    Json channels = Json::array();
    for (const ChannelLevels& levels : check.channels) {
        channels.push_back({{"unit", levels.unit},
                            {"rms", levels.rms},
                            {"mean", levels.mean},
                            {"minimum", levels.minimum},
                            {"maximum", levels.maximum},
                            {"verdict", levels.verdict}});
    }
    return {{"id", check.deviceId},
            {"name", check.deviceName},
            {"versions", check.versions},
            {"works", check.delivered},
            {"problems", check.problems},
            {"simulated", check.simulated},
            {"stated_rate_hz", positiveOrNull(check.statedRateHz)},
            {"measured_rate_hz", positiveOrNull(check.measuredRateHz)},
            {"first_sample_s", check.firstSampleS ? Json(*check.firstSampleS) : Json()},
            {"usual_wait_s", positiveOrNull(check.usualWaitS)},
            {"longest_wait_s", positiveOrNull(check.longestWaitS)},
            {"samples", check.sampleCount},
            {"gaps", gaps},
            {"channels", channels},
            {"settings", check.settings},
            {"replies", replies}};
}

} // namespace flexor
