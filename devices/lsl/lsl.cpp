// The device "lsl": an inlet for a stream of the Lab Streaming Layer.
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "devices/choosing_plugin.h"
#include "devices/common/shared_settings.h"
#include "devices/logging_plugin.h"
#include "devices/lsl/liblsl.h"
#include "devices/stamping_plugin.h"

#include <QDeadlineTimer>
#include <QObject>

#include <array>

namespace flexor::lsl {
namespace {

using plugin::SettingType;
using Handle = std::unique_ptr<void, void (*)(void*)>;

constexpr double resolveS = 1; ///< under half a second misses streams
constexpr std::int32_t bufferS = 60;
constexpr double pullS = 0.02;

/// Not declared as a setting: keepChoice() adds it.
constexpr auto senderKey = "sender";

std::string textOf(const char* text) {
    return text == nullptr ? "" : text;
}

std::vector<Handle> streamsOnTheNetwork(const Liblsl& lsl) {
    std::array<Liblsl::Info, 256> found{};
    const std::int32_t count = lsl.resolveAll(found.data(), found.size(), resolveS);
    std::vector<Handle> streams;
    for (std::int32_t index = 0; index < count; ++index) {
        streams.emplace_back(found.at(static_cast<std::size_t>(index)), lsl.destroyInfo);
    }
    return streams;
}

std::string describeStream(const Liblsl& lsl, Liblsl::Info info) {
    return Message("%1 (%2, %3 channels at %4 Hz)")
        .with(textOf(lsl.name(info)), textOf(lsl.type(info)), lsl.channelCount(info), lsl.nominalRate(info));
}

/// What stays the same when a stream's program is started again.
std::string senderOf(const Liblsl& lsl, Liblsl::Info info) {
    return textOf(lsl.name(info)) + '/' + textOf(lsl.sourceId(info));
}

void logStreams(const Liblsl& lsl, const std::vector<Handle>& streams, plugin::Log& log) {
    log.note("lsl_resolve_all", std::to_string(streams.size()));
    for (const Handle& stream : streams) {
        Liblsl::Info info = stream.get();
        log.conceal(textOf(lsl.name(info)));
        log.conceal(textOf(lsl.sourceId(info)));
        log.note("type, channel_count, nominal_srate, channel_format",
                 join(std::vector{textOf(lsl.type(info)), std::to_string(lsl.channelCount(info)),
                                  formatNumber(lsl.nominalRate(info)), std::to_string(lsl.channelFormat(info))}));
    }
}

/// Never guesses between two streams: the other may be another person's.
Handle findStream(const Liblsl& lsl, const plugin::Settings& settings, const std::stop_token& stop, plugin::Log& log) {
    const std::string& name = settings.text("name");
    const bool reconnecting = settings.values.contains(senderKey);
    const auto isWanted = [&](const Handle& info) {
        if (reconnecting && senderOf(lsl, info.get()) != settings.text(senderKey)) {
            return false;
        }
        return name.empty() ? lowerAscii(textOf(lsl.type(info.get()))) == lowerAscii(settings.text("type"))
                            : textOf(lsl.name(info.get())) == name || textOf(lsl.sourceId(info.get())) == name;
    };
    for (const QDeadlineTimer deadline(drivers::timeoutOf(settings));;) {
        auto streams = streamsOnTheNetwork(lsl);
        const auto wanted = std::ranges::count_if(streams, isWanted);
        const bool givingUp = deadline.hasExpired() || stop.stop_requested();
        if (wanted > 0 || givingUp) {
            logStreams(lsl, streams, log);
        }
        if (wanted == 1) {
            return std::move(*std::ranges::find_if(streams, isWanted));
        }
        auto seen = mapped(streams, [&](const auto& info) { return describeStream(lsl, info.get()); });
        if (wanted > 1) {
            throw Error(
                Message("More than one LSL stream fits. Set \"Stream\" (name) to the name or the source id of one: "
                        "%1.")
                    .with(join(seen)));
        }
        if (givingUp) {
            if (reconnecting) {
                throw Error(Message("The LSL stream %1 has not come back. Start the program that sends it. To take "
                                    "another stream, disconnect and connect again.")
                                .with(settings.text(senderKey)));
            }
            throw Error(
                Message("No LSL stream \"%1\" was found. Start the program that sends it. Streams seen: %2.")
                    .with(name.empty() ? settings.text("type") : name, seen.empty() ? Message("none") : join(seen)));
        }
    }
}

/// An inlet, with its stream's channels as the sender describes them.
struct Inlet {
    Inlet(const plugin::Settings& settings, const std::stop_token& stop, plugin::Log& log) {
        if (lsl.version != nullptr) {
            log.note("lsl_library_version", std::to_string(lsl.version()));
        }
        const Handle found = findStream(lsl, settings, stop, log);
        name = textOf(lsl.name(found.get()));
        sender = senderOf(lsl, found.get());
        rateHz = lsl.nominalRate(found.get());
        const int format = lsl.channelFormat(found.get());
        const auto count = static_cast<std::size_t>(lsl.channelCount(found.get()));
        if (format == Liblsl::stringFormat || format == Liblsl::undefinedFormat || !(rateHz > 0) ||
            rateHz > limits::highestRateHz || count == 0 || count > limits::channels) {
            throw Error(Message("The LSL stream %1 is not a signal that Flexor can record: it takes up to %2 channels "
                                "of numbers at a regular rate.")
                            .with(describeStream(lsl, found.get()), limits::channels));
        }
        // Without liblsl's own recovery, which would hide the samples that are lost in between.
        handle.reset(lsl.createInlet(found.get(), bufferS, 0, 0));
        std::int32_t error = 0;
        const Handle full(handle ? lsl.fullInfo(handle.get(), settings.number("timeout_s"), &error) : nullptr,
                          lsl.destroyInfo);
        require(full && error == 0);
        auto channel = lsl.child(lsl.child(lsl.description(full.get()), "channels"), "channel");
        while (labels.size() < count) {
            const bool described = lsl.isEmpty(channel) == 0;
            const std::string label = described ? textOf(lsl.childValue(channel, "label")) : "";
            labels.push_back(label.empty() ? "EMG " + std::to_string(labels.size() + 1) : label);
            units.push_back(described ? textOf(lsl.childValue(channel, "unit")) : "");
            types.push_back(described ? lowerAscii(textOf(lsl.childValue(channel, "type"))) : "");
            channel = described ? lsl.nextSibling(channel) : channel;
            log.conceal(label);
        }
        log.note("channel/type", join(types));
        log.note("channel/unit", join(units));
    }

    void require(bool working) const {
        if (!working) {
            throw Error(Message("The LSL stream \"%1\" is lost. Check the program that sends it.").with(name));
        }
    }

    const Liblsl lsl;
    Handle handle{nullptr, lsl.destroyInlet};
    std::string name;
    std::string sender;
    double rateHz = 0;
    std::vector<std::string> labels;
    std::vector<std::string> units;
    std::vector<std::string> types;
};

class LslStream : public plugin::Stream {
public:
    LslStream(const plugin::Settings& settings, const std::stop_token& stop, plugin::Log& log)
        : inlet_(settings, stop, log), columns_(drivers::pickChannels(settings.list("channels"), inlet_.labels)),
          gapS_(settings.number("gap_ms") / 1000), stamps_(static_cast<std::size_t>(inlet_.rateHz / 4) + 1),
          values_(stamps_.size() * inlet_.labels.size()) {
        const bool someAreEmg = contains(inlet_.types, "emg");
        for (std::size_t column = 0; settings.text("channels").empty() && column < inlet_.labels.size(); ++column) {
            if (!someAreEmg || inlet_.types[column] == "emg") {
                columns_.push_back(column);
            }
        }
        format_.rateHz = inlet_.rateHz;
        for (const std::size_t column : columns_) {
            const auto scale = drivers::unitScale(settings, inlet_.units[column]);
            format_.channels.push_back({inlet_.labels[column], scale.unit});
            factors_.push_back(scale.factor);
        }
        drivers::applySignalSettings(settings, format_);
        std::int32_t error = 0;
        inlet_.lsl.openStream(inlet_.handle.get(), settings.number("timeout_s"), &error);
        inlet_.require(error == 0);
    }

    plugin::Format format() const override { return format_; }
    const std::string& sender() const { return inlet_.sender; }

    plugin::Stamps stamps() const { return {std::span(stamps_).first(gapS_ > 0 ? pulled_ : 0), gapS_}; }

    // The samples of a pull that fails go out first, and the failure with the next call.
    plugin::Chunk read() override {
        inlet_.require(!lost_);
        std::int32_t error = 0;
        const std::size_t count = inlet_.lsl.pullChunk(inlet_.handle.get(), values_.data(), stamps_.data(),
                                                       static_cast<unsigned long>(values_.size()),
                                                       static_cast<unsigned long>(stamps_.size()), pullS, &error);
        lost_ = error != 0 && error != Liblsl::timeoutError;
        const std::size_t width = inlet_.labels.size();
        pulled_ = std::min(count / width, stamps_.size());
        plugin::Chunk chunk;
        for (std::size_t row = 0; row < pulled_; ++row) {
            for (std::size_t channel = 0; channel < columns_.size(); ++channel) {
                chunk.values.push_back(
                    static_cast<float>(values_[row * width + columns_[channel]] * factors_[channel]));
            }
        }
        return chunk;
    }

private:
    Inlet inlet_;
    std::vector<std::size_t> columns_;
    double gapS_;
    std::vector<double> stamps_;
    std::vector<double> values_;
    std::size_t pulled_ = 0;
    std::vector<double> factors_;
    plugin::Format format_;
    bool lost_ = false;
};

} // namespace

class LslPlugin : public QObject,
                  public plugin::LoggingPlugin,
                  public plugin::ChoosingPlugin,
                  public plugin::StampingPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_DEVICE_IID)
    Q_INTERFACES(flexor::plugin::DevicePlugin flexor::plugin::ChoosingPlugin)
    Q_INTERFACES(flexor::plugin::LoggingPlugin flexor::plugin::StampingPlugin)

public:
    plugin::Description describe() const override {
        const drivers::SettingList own{
            {.key = "name",
             .label = Message("Stream"),
             .help = Message("Its name or source id. Empty takes the only stream of the type below."),
             .discovered = true},
            {.key = "type",
             .defaultValue = "EMG",
             .label = Message("Stream type"),
             .help = Message("Used if no stream is named."),
             .advanced = true},
            drivers::channelsSetting(
                Message("By name or by number from 1. Empty takes those of type EMG, or else all.")),
            {.key = "gap_ms",
             .type = SettingType::number,
             .defaultValue = "50",
             .label = Message("Gap from (ms)"),
             .help = Message("A jump this large in uneven time stamps is a gap, unless the samples catch up. "
                             "0 ignores the stamps."),
             .minimum = 0,
             .maximum = 10'000,
             .advanced = true}};
        return {"lsl", Message("Lab Streaming Layer"), Message("Any amplifier whose software sends an LSL stream."),
                drivers::joined({own, drivers::signalSettings(), {drivers::unitSetting(), drivers::timeoutSetting()}})};
    }

    plugin::Availability availability() const override { return drivers::availabilityOf<Liblsl>(); }

    std::vector<plugin::Choice> choices(const std::string& key, const plugin::Settings& settings) const override {
        if (key == "channels") {
            return drivers::channelChoices(Inlet(settings, {}, plugin::Log::none()).labels);
        }
        const Liblsl lsl;
        std::vector<plugin::Choice> choices;
        for (const auto& info : streamsOnTheNetwork(lsl)) {
            choices.push_back({textOf(lsl.name(info.get())), describeStream(lsl, info.get())});
        }
        return choices;
    }

    std::unique_ptr<plugin::Stream> openWithLog(const plugin::Settings& settings, std::stop_token stop,
                                                plugin::Log& log) const override {
        return std::make_unique<LslStream>(settings, stop, log);
    }

    plugin::Stamps stampsOf(const plugin::Stream& stream) const override {
        return dynamic_cast<const LslStream&>(stream).stamps();
    }

    void keepChoice(const plugin::Stream& stream, plugin::Settings& settings) const override {
        settings.values[senderKey] = dynamic_cast<const LslStream&>(stream).sender();
    }
};

} // namespace flexor::lsl

#include "lsl.moc"
