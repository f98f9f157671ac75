#include "devices/common/analog_input.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "devices/common/daqmx.h"
#include "devices/common/vendor_library.h"

#include <QRegularExpression>

#include <array>
#include <cmath>

namespace flexor::drivers {
namespace {

using plugin::SettingType;

constexpr std::size_t defaultChannelCount = 4;
constexpr double blockS = 0.02;
constexpr double readTimeoutS = 0.1;
constexpr double hostBufferS = 10;

struct Terminal {
    std::string_view name;
    std::int32_t value;
    std::int32_t bit; ///< in a channel's set of supported modes
};

constexpr std::array<Terminal, 5> terminals{
    {{"default", -1, 0}, {"rse", 10083, 1}, {"nrse", 10078, 2}, {"differential", 10106, 4}, {"pseudo", 12529, 8}}};

/// "ai0" for "Dev1/ai0".
std::string shortName(const std::string& input) {
    return input.substr(input.rfind('/') + 1);
}

std::string chosenDevice(const Daqmx& daq, const plugin::Settings& settings) {
    std::string wanted = settings.text("device");
    if (const auto inputs = settings.list("channels"); wanted.empty() && !inputs.empty()) {
        const auto slash = inputs.front().rfind('/');
        wanted = slash == std::string::npos ? "" : inputs.front().substr(0, slash);
    }
    const auto names = daq.deviceNames();
    for (const auto& name : names) {
        if (wanted.empty() ? !daq.inputNames(name).empty() : lowerAscii(name) == lowerAscii(wanted)) {
            return name;
        }
    }
    if (wanted.empty() || names.empty()) {
        throw Error(Message("No NI device with analog inputs was found. Check that it is plugged in."));
    }
    throw Error(Message("There is no NI device \"%1\". Plug it in, or choose one of: %2.").with(wanted, join(names)));
}

/// Full names, from "ai0", "Dev1/ai0", "ai0:3" or numbers from 1.
std::vector<std::string> chosenInputs(const Daqmx& daq, const std::string& device, const plugin::Settings& settings) {
    const auto all = daq.inputNames(device);
    std::vector<std::string> names(all.size());
    std::ranges::transform(all, names.begin(), shortName);
    std::vector<std::string> wanted;
    const QRegularExpression range(R"(^ai(\d{1,3}):(?:ai)?(\d{1,3})$)");
    for (auto word : settings.list("channels")) {
        if (lowerAscii(word).starts_with(lowerAscii(device) + "/")) {
            word = shortName(word);
        }
        const auto match = range.match(QString::fromStdString(lowerAscii(word)));
        if (!match.hasMatch()) {
            wanted.push_back(word);
            continue;
        }
        const int first = match.captured(1).toInt();
        const int last = match.captured(2).toInt();
        for (int offset = 0; offset <= std::abs(last - first); ++offset) {
            wanted.push_back("ai" + std::to_string(last < first ? first - offset : first + offset));
        }
    }
    auto inputs = mapped(pickChannels(wanted, names), [&](const std::size_t index) { return all[index]; });
    for (std::size_t index = 0; wanted.empty() && index < std::min(all.size(), defaultChannelCount); ++index) {
        inputs.push_back(all[index]);
    }
    if (inputs.empty()) {
        throw Error(Message("%1 has no analog inputs. Choose another device.").with(device));
    }
    return inputs;
}

void requireRate(const Daqmx& daq, const std::string& device, std::size_t channels, double rateHz) {
    double singleHz = 0;
    double multipleHz = 0;
    std::uint32_t simultaneous = 0;
    if (!daq.topSingleRate || !daq.topMultipleRate || !daq.samplesSimultaneously ||
        daq.topSingleRate(device.c_str(), &singleHz) < 0 || daq.topMultipleRate(device.c_str(), &multipleHz) < 0 ||
        daq.samplesSimultaneously(device.c_str(), &simultaneous) < 0) {
        return;
    }
    const double sharedHz = multipleHz / static_cast<double>(simultaneous != 0 ? 1 : channels);
    const double topHz = channels == 1 ? singleHz : std::min(singleHz, sharedHz);
    if (topHz > 0 && rateHz > topHz) {
        throw Error(Message("%1 can sample %2 channels at %3 Hz at most, not %4 Hz. Lower the rate or use fewer "
                            "channels.")
                        .with(device, channels, topHz, rateHz));
    }
}

void requireTerminal(const Daqmx& daq, const std::string& input, const Terminal& terminal) {
    std::int32_t modes = 0;
    if (terminal.bit != 0 && daq.terminalModes && daq.terminalModes(input.c_str(), &modes) >= 0 &&
        (modes & terminal.bit) == 0) {
        throw Error(Message("%1 cannot be wired as \"%2\". Choose another wiring mode or other channels.")
                        .with(input, terminal.name));
    }
}

void logSystem(const Daqmx& daq, plugin::Log& log) {
    log.note("NI-DAQmx", daq.version());
    for (const auto& name : daq.deviceNames()) {
        log.conceal(name);
        log.note("DAQmxGetDevProductType", daq.productType(name));
    }
}

class AnalogStream : public plugin::Stream {
public:
    AnalogStream(const plugin::Settings& settings, plugin::Log& log) : task_(nullptr, daq_.clearTask) {
        if (log.isKept()) {
            logSystem(daq_, log);
        }
        device_ = chosenDevice(daq_, settings);
        const auto inputs = chosenInputs(daq_, device_, settings);
        gains_ = channelGains(settings, inputs.size());
        const double askedHz = settings.number("rate");
        requireRate(daq_, device_, inputs.size(), askedHz);

        Daqmx::Task task = nullptr;
        check(daq_.createTask("", &task));
        task_.reset(task);
        for (const auto& input : inputs) {
            addChannel(input, settings);
        }
        const auto bufferSamples = static_cast<std::uint32_t>(std::max(1000.0, askedHz * hostBufferS));
        check(daq_.configureClock(task, "", askedHz, Daqmx::risingEdge, Daqmx::continuousSamples, bufferSamples));
        check(daq_.grantedRate(task, &format_.rateHz));
        log.note("DAQmxGetSampClkRate", formatNumber(format_.rateHz));
        for (const auto& input : inputs) {
            describeChannel(input, settings, log);
        }
        if (daq_.configureBuffer != nullptr) {
            check(daq_.configureBuffer(task, bufferSamples));
        }
        std::uint32_t simulated = 0;
        format_.simulated = daq_.isSimulated && daq_.isSimulated(device_.c_str(), &simulated) >= 0 && simulated != 0;
        applySignalSettings(settings, format_);
        blockSamples_ = std::max(1, static_cast<std::int32_t>(askedHz * blockS));
        buffer_.resize(static_cast<std::size_t>(blockSamples_) * inputs.size());
        check(daq_.startTask(task));
    }

    ~AnalogStream() override { daq_.stopTask(task_.get()); }

    plugin::Format format() const override { return format_; }
    const std::string& device() const { return device_; }

    // A read that fails may still bring samples. They go out first, and the failure with the next call.
    plugin::Chunk read() override {
        if (failure_) {
            throw Error(*failure_);
        }
        std::int32_t count = 0;
        const auto status = daq_.read(task_.get(), blockSamples_, readTimeoutS, Daqmx::groupByScan, buffer_.data(),
                                      static_cast<std::uint32_t>(buffer_.size()), &count, nullptr);
        if (status < 0 && !Daqmx::isTimeout(status)) {
            failure_ = daq_.explain(status, device_);
        }
        plugin::Chunk chunk;
        chunk.values.resize(static_cast<std::size_t>(std::clamp(count, 0, blockSamples_)) * gains_.size());
        for (std::size_t index = 0; index < chunk.values.size(); ++index) {
            chunk.values[index] = static_cast<float>(buffer_[index] / gains_[index % gains_.size()]);
        }
        return chunk;
    }

private:
    void check(Daqmx::Status status) const { daq_.check(status, device_); }

    void addChannel(const std::string& input, const plugin::Settings& settings) {
        const Terminal& terminal = *std::ranges::find(terminals, settings.text("terminal"), &Terminal::name);
        requireTerminal(daq_, input, terminal);
        const double rangeV = settings.number("range");
        check(daq_.createVoltageChannel(task_.get(), input.c_str(), "", terminal.value, -rangeV, rangeV, Daqmx::volts,
                                        nullptr));
    }

    /// Only once the clock is set: a query verifies the task, and a device without on-demand timing may refuse it
    /// before. If the device does not tell its range, that asked for stands in.
    void describeChannel(const std::string& input, const plugin::Settings& settings, plugin::Log& log) {
        double low = 0;
        double high = 0;
        const bool told = daq_.grantedMinimum != nullptr && daq_.grantedMaximum != nullptr &&
                          daq_.grantedMinimum(task_.get(), input.c_str(), &low) >= 0 &&
                          daq_.grantedMaximum(task_.get(), input.c_str(), &high) >= 0 && low < high;
        log.note("DAQmxGetAIMin, DAQmxGetAIMax " + shortName(input),
                 told ? formatNumber(low) + ", " + formatNumber(high) : Message("no answer"));
        if (!told) {
            high = settings.number("range");
            low = -high;
        }
        const double gain = gains_[format_.channels.size()];
        format_.channels.push_back({.name = shortName(input),
                                    .unit = "V",
                                    .low = static_cast<float>(low / gain),
                                    .high = static_cast<float>(high / gain)});
    }

    const Daqmx daq_;
    std::string device_;
    std::unique_ptr<void, Daqmx::Status (*)(Daqmx::Task)> task_;
    plugin::Format format_;
    std::vector<double> gains_;
    std::int32_t blockSamples_ = 1;
    std::vector<double> buffer_;
    std::optional<std::string> failure_;
};

} // namespace

SettingList analogSettings(double defaultRateHz, const std::string& defaultTerminal) {
    return {{.key = "device",
             .label = Message("NI device"),
             .help = Message("Its name in NI MAX, such as Dev1. Empty takes the first that has analog inputs."),
             .discovered = true},
            rateSetting(defaultRateHz, Message("Of the NI device. The session stores the rate that it grants.")),
            {.key = "terminal",
             .type = SettingType::choice,
             .defaultValue = defaultTerminal,
             .label = Message("Wiring"),
             .help = Message("How the signals are wired to the NI device's inputs."),
             .choices = {{"default", Message("The device's default")},
                         {"rse", Message("Single-ended, to ground (RSE)")},
                         {"nrse", Message("Single-ended, to a sense pin (NRSE)")},
                         {"differential", Message("Differential")},
                         {"pseudo", Message("Pseudo-differential")}}},
            {.key = "range",
             .type = SettingType::number,
             .defaultValue = "10",
             .label = Message("Input range (\u00b1V)"),
             .help = Message("The NI device takes the smallest of its ranges that holds this."),
             .minimum = 0.001,
             .maximum = 100},
            gainSetting()};
}

plugin::Setting analogChannelsSetting() {
    return channelsSetting(Message("Inputs such as ai0,ai2 or ai0:7. Empty takes the first four."));
}

plugin::Availability AnalogPlugin::availability() const {
    return availabilityOf<Daqmx>();
}

std::vector<plugin::Choice> AnalogPlugin::choices(const std::string& key, const plugin::Settings& settings) const {
    const Daqmx daq;
    std::vector<plugin::Choice> choices;
    if (key == "device") {
        for (const auto& name : daq.deviceNames()) {
            const std::string product = daq.productType(name);
            choices.push_back({name, product.empty() ? name : name + " (" + product + ")"});
        }
    } else if (key == "channels") {
        for (const auto& input : daq.inputNames(chosenDevice(daq, settings))) {
            choices.push_back({shortName(input), input});
        }
    }
    return choices;
}

std::unique_ptr<plugin::Stream> AnalogPlugin::openWithLog(const plugin::Settings& settings, std::stop_token /*stop*/,
                                                          plugin::Log& log) const {
    return std::make_unique<AnalogStream>(settings, log);
}

void AnalogPlugin::keepChoice(const plugin::Stream& stream, plugin::Settings& settings) const {
    if (const auto* analog = dynamic_cast<const AnalogStream*>(&stream)) {
        settings.values["device"] = analog->device();
    }
}

} // namespace flexor::drivers
