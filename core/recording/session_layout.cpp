#include "core/recording/session_layout.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"

#include <cmath>
#include <limits>

namespace flexor {
namespace {

using hdf5::Group;

constexpr std::size_t settingsLimit = 10'000;
constexpr std::int64_t unknownLoss = -1;

template <typename Value, typename Rows, typename Field>
void writeColumn(const Group& group, const std::string& name, const Rows& rows, Field field) {
    auto values = mapped(rows, [&](const auto& row) { return static_cast<Value>(field(row)); });
    if constexpr (std::is_same_v<Value, std::string>) {
        group.writeTexts(name, values);
    } else {
        group.write<Value>(name, values);
    }
}

/// Reads the columns of one group, which all have the same length.
class Columns {
public:
    Columns(Group group, std::size_t rows) : group_(std::move(group)), rows_(rows) {}
    Columns(const Group& group, const std::string& first, std::size_t limit) : Columns(group, group.shape(first).rows) {
        if (rows_ > limit) {
            group_.refuse(Message("\"%1\" has more than %2 entries").with(first, limit));
        }
    }

    std::size_t rows() const { return rows_; }

    /// A column that is not there is filled with `absent`; without that, it is required.
    template <typename Value>
    std::vector<Value> get(const std::string& name, std::optional<Value> absent = {}, std::size_t width = 1) const {
        if (absent && !group_.has(name)) {
            return std::vector<Value>(rows_ * width, *absent);
        }
        if (group_.shape(name) != hdf5::Shape{rows_, width}) {
            group_.refuse(Message("\"%1\" should have %2 entries").with(name, rows_));
        }
        if constexpr (std::is_same_v<Value, std::string>) {
            return group_.readTexts(name);
        } else {
            return group_.read<Value>(name);
        }
    }

private:
    Group group_;
    std::size_t rows_;
};

std::vector<Span> readSpans(const Group& group) {
    const Columns columns(group, "start", limits::spans);
    const auto starts = columns.get<std::int64_t>("start");
    const auto ends = columns.get<std::int64_t>("end");
    const auto gestures = columns.get<std::string>("gesture");
    const auto repetitions = columns.get<std::int32_t>("repetition");
    const auto excluded = columns.get<std::int32_t>("excluded", 0);
    const auto conditions = columns.get<std::string>("condition", "");
    std::vector<Span> spans;
    for (std::size_t row = 0; row < columns.rows(); ++row) {
        spans.push_back({starts[row], ends[row], gestures[row], repetitions[row], excluded[row] != 0, conditions[row]});
    }
    return spans;
}

std::vector<Gap> readGaps(const Group& group) {
    const Columns columns(group, "sample", limits::spans);
    const auto samples = columns.get<std::int64_t>("sample");
    const auto lost = columns.get<std::int64_t>("lost_samples", unknownLoss);
    const auto reasons = columns.get<std::string>("reason", "");
    std::vector<Gap> gaps;
    for (std::size_t row = 0; row < columns.rows(); ++row) {
        gaps.push_back({samples[row], lost[row] < 0 ? std::nullopt : std::optional(lost[row]), reasons[row]});
    }
    return gaps;
}

void writeGaps(const Group& group, const std::vector<Gap>& gaps) {
    writeColumn<std::int64_t>(group, "sample", gaps, [](const Gap& gap) { return gap.sample; });
    writeColumn<std::int64_t>(group, "lost_samples", gaps,
                              [](const Gap& gap) { return gap.lostSamples.value_or(unknownLoss); });
    writeColumn<std::string>(group, "reason", gaps, [](const Gap& gap) { return gap.reason; });
}

std::map<std::string, std::string> readSettings(const Group& group) {
    const Columns columns(group, "key", settingsLimit);
    const auto keys = columns.get<std::string>("key");
    const auto values = columns.get<std::string>("value");
    std::map<std::string, std::string> settings;
    for (std::size_t row = 0; row < columns.rows(); ++row) {
        settings[keys[row]] = values[row];
    }
    return settings;
}

std::string faultInChannelCount(std::size_t count) {
    return count >= 1 && count <= limits::channels
               ? std::string()
               : Message("it has %1 channels, and a session has 1 to %2").with(count, limits::channels);
}

} // namespace

std::vector<Channel> readChannels(const Group& root, std::size_t count) {
    std::vector<Channel> channels(count);
    if (!root.has("channels")) {
        for (std::size_t index = 0; index < count; ++index) {
            channels[index].name = "ch" + std::to_string(index + 1);
        }
        return channels;
    }
    const Columns columns(root.group("channels"), count);
    const auto names = columns.get<std::string>("name");
    const auto units = columns.get<std::string>("unit", "");
    const auto kinds = columns.get<std::string>("kind", "raw");
    const auto electrodes = columns.get<std::string>("electrode", "surface");
    const auto ranges = columns.get<float>("range", std::numeric_limits<float>::quiet_NaN(), 2);
    for (std::size_t index = 0; index < count; ++index) {
        const bool envelope = kinds[index] == "envelope";
        const bool needle = electrodes[index] == "intramuscular";
        if ((!envelope && kinds[index] != "raw") || (!needle && electrodes[index] != "surface")) {
            root.refuse(Message("channel %1 is of an unknown kind").with(index + 1));
        }
        channels[index] = {names[index], units[index], envelope ? SignalKind::envelope : SignalKind::raw,
                           needle ? Electrode::intramuscular : Electrode::surface};
        if (std::isfinite(ranges[2 * index]) && std::isfinite(ranges[2 * index + 1])) {
            channels[index].range = ValueRange{ranges[2 * index], ranges[2 * index + 1]};
        }
    }
    return channels;
}

void writeChannels(const Group& group, const std::vector<Channel>& channels) {
    writeColumn<std::string>(group, "name", channels, [](const Channel& channel) { return channel.name; });
    writeColumn<std::string>(group, "unit", channels, [](const Channel& channel) { return channel.unit; });
    writeColumn<std::string>(group, "kind", channels, [](const Channel& channel) {
        return channel.kind == SignalKind::raw ? "raw" : "envelope";
    });
    writeColumn<std::string>(group, "electrode", channels, [](const Channel& channel) {
        return channel.electrode == Electrode::surface ? "surface" : "intramuscular";
    });
    constexpr float unknown = std::numeric_limits<float>::quiet_NaN();
    std::vector<float> ranges;
    for (const Channel& channel : channels) {
        const ValueRange range = channel.range.value_or(ValueRange{unknown, unknown});
        ranges.push_back(range.low);
        ranges.push_back(range.high);
    }
    group.write<float>("range", ranges, 2);
}

std::string faultIn(const RecordingInfo& info) {
    if (auto fault = faultInChannelCount(info.channels.size()); !fault.empty()) {
        return fault;
    }
    if (!(info.rateHz >= limits::lowestRateHz && info.rateHz <= limits::highestRateHz)) {
        return Message("its sample rate is %1 Hz, and a session has %2 to %3 Hz")
            .with(info.rateHz, limits::lowestRateHz, limits::highestRateHz);
    }
    if (info.sampleCount < 0 || info.durationS() > limits::durationS) {
        return Message("it lasts longer than %1 hours").with(limits::durationS / 3600);
    }
    if (!std::isfinite(info.delayMs)) {
        return Message("its delay is not a number");
    }
    if (info.spans.size() > limits::spans || info.gaps.size() > limits::spans || info.settings.size() > settingsLimit) {
        return Message("it has more than %1 labels or gaps, or %2 settings").with(limits::spans, settingsLimit);
    }
    SampleIndex reached = 0;
    for (const Span& span : info.spans) {
        if (span.gesture.empty()) {
            return Message("the label at sample %1 names no gesture").with(span.start);
        }
        if (span.start < reached || span.end <= span.start || span.end > info.sampleCount) {
            return Message("the label \"%1\" from sample %2 to %3 is empty, overlaps another or lies outside its %4 "
                           "samples")
                .with(span.gesture, span.start, span.end, info.sampleCount);
        }
        reached = span.end;
    }
    reached = 0;
    for (const Gap& gap : info.gaps) {
        if (gap.sample < reached || gap.sample > info.sampleCount) {
            return Message("the gap at sample %1 is out of order or lies outside the recording").with(gap.sample);
        }
        reached = gap.sample;
    }
    return {};
}

void requireValid(const std::filesystem::path& path, const RecordingInfo& info) {
    if (const std::string fault = faultIn(info); !fault.empty()) {
        throw Error(Message("%1 cannot be written: %2.").with(path, fault));
    }
}

RecordingInfo readSessionInfo(const hdf5::File& file, const hdf5::Table& samples) {
    const hdf5::Shape shape = samples.shape();
    if (const auto fault = faultInChannelCount(shape.columns); !fault.empty()) {
        file.refuse(fault);
    }
    const auto text = [&](const char* name) { return file.hasAttribute(name) ? file.text(name) : std::string(); };
    RecordingInfo info;
    info.rateHz = samples.number("sample_rate_hz");
    info.sampleCount = static_cast<SampleIndex>(shape.rows);
    info.channels = readChannels(file, shape.columns);
    info.device = text("device");
    info.startTime = text("start_time");
    info.subjectCode = text("subject_code");
    info.delayMs = file.hasAttribute("delay_ms") ? file.number("delay_ms") : 0;
    info.simulated = file.hasAttribute("simulated") && file.integer("simulated") != 0;
    if (file.has("spans")) {
        info.spans = readSpans(file.group("spans"));
    }
    if (file.has("gaps")) {
        info.gaps = readGaps(file.group("gaps"));
    }
    if (file.has("settings")) {
        info.settings = readSettings(file.group("settings"));
    }
    info.protocolJson = Columns(file, 1).get<std::string>("protocol", "")[0];
    if (const auto fault = faultIn(info); !fault.empty()) {
        file.refuse(fault);
    }
    return info;
}

void writeSpans(const Group& group, const std::vector<Span>& spans) {
    writeColumn<std::int64_t>(group, "start", spans, [](const Span& span) { return span.start; });
    writeColumn<std::int64_t>(group, "end", spans, [](const Span& span) { return span.end; });
    writeColumn<std::string>(group, "gesture", spans, [](const Span& span) { return span.gesture; });
    writeColumn<std::int32_t>(group, "repetition", spans, [](const Span& span) { return span.repetition; });
    writeColumn<std::uint8_t>(group, "excluded", spans, [](const Span& span) { return span.excluded; });
    writeColumn<std::string>(group, "condition", spans, [](const Span& span) { return span.condition; });
}

void writeSessionInfo(const hdf5::File& file, const hdf5::Table& samples, const RecordingInfo& info) {
    samples.setNumber("sample_rate_hz", info.rateHz);
    file.setText("device", info.device);
    file.setText("start_time", info.startTime);
    file.setText("subject_code", info.subjectCode);
    file.setNumber("delay_ms", info.delayMs);
    file.setInteger("simulated", info.simulated ? 1 : 0);
    writeChannels(file.addGroup("channels"), info.channels);
    writeSpans(file.addGroup("spans"), info.spans);
    writeGaps(file.addGroup("gaps"), info.gaps);
    const Group settings = file.addGroup("settings");
    writeColumn<std::string>(settings, "key", info.settings, [](const auto& setting) { return setting.first; });
    writeColumn<std::string>(settings, "value", info.settings, [](const auto& setting) { return setting.second; });
    file.writeTexts("protocol", {&info.protocolJson, 1});
}

} // namespace flexor
