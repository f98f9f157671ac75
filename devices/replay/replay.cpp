// The device "replay": plays a session or any file that Flexor can import.
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/import/import.h"
#include "core/import/question.h"
#include "devices/common/pacer.h"
#include "devices/common/shared_settings.h"

#include <QObject>

namespace flexor::replay {
namespace {

using plugin::SettingType;

Recording openSource(const plugin::Settings& settings, const std::stop_token& stop) {
    if (settings.text("file").empty()) {
        throw Error(Message("Choose the file to replay: the setting \"File\" (file)."));
    }
    ImportOptions options{.channels = settings.list("channels")};
    if (settings.number("rate") > 0) {
        options.rateHz = settings.number("rate");
    }
    try {
        Recording source = openRecording(pathFromUtf8(settings.text("file")), options, Progress({}, stop));
        if (source.info.sampleCount == 0) {
            throw Error(Message("%1 has no samples to replay.").with(source.name));
        }
        return source;
    } catch (const QuestionError& error) {
        const Question& question = error.questions().at(0);
        if (question.topic == Topic::rate || question.topic == Topic::channels) {
            throw Error(Message("%1 Answer in the setting \"%2\" (%3).")
                            .with(question.text,
                                  question.topic == Topic::rate ? Message("Sample rate (Hz)") : Message("Channels"),
                                  question.topic == Topic::rate ? "rate" : "channels"));
        }
        throw Error(Message("%1 Import the file first, and replay the session.").with(question.text));
    }
}

class ReplayStream : public plugin::Stream {
public:
    ReplayStream(Recording source, const plugin::Settings& settings)
        : source_(std::move(source)), pacer_(settings, source_.info.rateHz), loops_(settings.flag("loop")) {}

    plugin::Format format() const override {
        const RecordingInfo& info = source_.info;
        plugin::Format format{info.rateHz, {}, info.delayMs, info.simulated, pacer_.canWait(), info.sampleCount};
        for (const auto& channel : info.channels) {
            const ValueRange range = channel.range.value_or(ValueRange{});
            format.channels.push_back({channel.name, channel.unit, channel.kind == SignalKind::envelope,
                                       channel.electrode == Electrode::intramuscular, range.low, range.high});
        }
        return format;
    }

    plugin::Chunk read() override {
        const RecordingInfo& info = source_.info;
        plugin::Chunk chunk;
        if (due_ == 0 && (due_ = pacer_.nextBlock()) == 0) {
            return chunk;
        }
        if (position_ == info.sampleCount) {
            passStart_ += position_;
            position_ = 0;
            chunk.loss = {std::nullopt, Message("The replay started again.")};
        }
        auto gap = std::ranges::lower_bound(info.gaps, position_, {}, &Gap::sample);
        for (; gap != info.gaps.end() && gap->sample == position_; ++gap) {
            chunk.loss = {chunk.loss ? std::nullopt : gap->lostSamples, gap->reason};
        }
        const SampleIndex end =
            std::min({position_ + due_, info.sampleCount, gap == info.gaps.end() ? info.sampleCount : gap->sample});
        chunk.values = source_.read(position_, end);

        // Every pass keeps the same repetition numbers, so that copies of one repetition are held out together.
        for (auto span = std::ranges::lower_bound(info.spans, position_, {}, &Span::start);
             span != info.spans.end() && span->start < end; ++span) {
            chunk.labels.push_back({passStart_ + span->start, passStart_ + span->end, span->gesture, span->repetition,
                                    span->excluded, span->condition});
        }
        due_ -= end - position_;
        position_ = end;
        chunk.ended = !loops_ && position_ == info.sampleCount;
        return chunk;
    }

private:
    Recording source_;
    drivers::Pacer pacer_;
    bool loops_;
    SampleIndex position_ = 0;
    SampleIndex passStart_ = 0;
    SampleIndex due_ = 0;
};

} // namespace

class ReplayPlugin : public QObject, public plugin::DevicePlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_DEVICE_IID)
    Q_INTERFACES(flexor::plugin::DevicePlugin)

public:
    plugin::Description describe() const override {
        const drivers::SettingList own{
            {"file", SettingType::file, "", Message("File"), Message("A session, or a file that Flexor can import.")},
            {"loop", SettingType::flag, "false", Message("Repeat"), Message("Starts again at the end.")},
            {"rate", SettingType::number, "0", Message("Sample rate (Hz)"),
             Message("For a file that does not say; 0 takes it from the file."), 0, limits::highestRateHz},
            {.key = "channels",
             .type = SettingType::list,
             .label = Message("Channels"),
             .help = Message("Columns by name or number; empty takes the EMG."),
             .advanced = true}};
        return {"replay", Message("Replay"), Message("Plays a recording as if it were a device."),
                drivers::joined({own, drivers::pacingSettings()})};
    }

    std::unique_ptr<plugin::Stream> open(const plugin::Settings& settings, std::stop_token stop) const override {
        return std::make_unique<ReplayStream>(openSource(settings, stop), settings);
    }
};

} // namespace flexor::replay

#include "replay.moc"
