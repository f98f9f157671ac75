// The device "delsys": Trigno sensors, through the TCP server of the Trigno Control Utility.
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "devices/common/shared_settings.h"
#include "devices/delsys/sensors.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QtEndian>

#include <cmath>

namespace flexor::delsys {
namespace {

using plugin::SettingType;

constexpr qint64 sampleBytes = slotCount * sizeof(float);
constexpr int emgPortOffset = 3;
constexpr int patienceMs = 100;

// The fixed rates of the backwards-compatibility mode, in which a frame's stated size is not that of the stream.
constexpr double frameS = 0.0135;
constexpr double upsampledHz = 2000;
constexpr double nativeHz = 26 / frameS;
constexpr double imSensorsHz = 15 / frameS;

/// Enough to tell the last two apart.
constexpr int listeningMs = 800;
constexpr double sameRateWithin = 0.25;

std::vector<Sensor> chosenSensors(const std::vector<Sensor>& live, const plugin::Settings& settings) {
    std::vector<std::string> slotNames(slotCount);
    std::ranges::generate(slotNames, [slot = 0]() mutable { return std::to_string(++slot); });
    std::vector<Sensor> chosen;
    for (const std::size_t place : drivers::pickChannels(settings.list("channels"), slotNames)) {
        const auto sensor = std::ranges::find(live, static_cast<int>(place) + 1, &Sensor::slot);
        if (sensor == live.end()) {
            throw Error(Message("Trigno sensor %1 is not paired or not switched on.").with(place + 1));
        }
        chosen.push_back(*sensor);
    }
    return chosen.empty() ? live : chosen;
}

void configure(Commands& commands, const plugin::Settings& settings) {
    // A server that does not know these is little-endian and has no triggers.
    for (const char* command : {"ENDIAN LITTLE", "TRIGGER START OFF", "TRIGGER STOP OFF"}) {
        commands.ask(command);
    }
    if (settings.text("upsample") == "keep") {
        return;
    }
    const std::string state = settings.text("upsample") == "on" ? " ON" : " OFF";
    commands.ask("BACKWARDS COMPATIBILITY ON");
    if (commands.ask("UPSAMPLE" + state) != "OK" && commands.ask("UPSAMPLING" + state) != "OK") {
        throw Error(Message("The Trigno Control Utility refused to change its upsampling. Change it there instead."));
    }
}

struct Rate {
    double hz = 0;
    bool dependsOnSensors = false; ///< it is the native one or that of IM sensors, and `hz` the likelier
};

Rate rateOf(Commands& commands, const plugin::Settings& settings) {
    const bool modeWasSet = settings.text("upsample") != "keep";
    const bool compatible = commands.askFlag("BACKWARDS COMPATIBILITY?").value_or(modeWasSet);
    const auto upsampling = commands.askFlag("UPSAMPLING?");
    const double intervalS = commands.askNumber("FRAME INTERVAL?").value_or(0);
    const double samples = commands.askNumber("MAX SAMPLES EMG?").value_or(0);
    if (settings.number("rate") > 0) {
        return {settings.number("rate")};
    }
    if (compatible && (upsampling || modeWasSet)) {
        if (upsampling.value_or(settings.text("upsample") == "on")) {
            return {upsampledHz};
        }
        return {std::abs(samples / frameS - imSensorsHz) < 1 ? imSensorsHz : nativeHz, true};
    }
    if (!compatible && intervalS > 0 && samples > 0) {
        return {samples / intervalS};
    }
    throw Error(Message("This Trigno Control Utility does not tell its rate. Give it in the setting \"Sample rate "
                        "(Hz)\" (rate): 2000 with upsampling, 1925.926 without."));
}

float valueAt(const QByteArray& bytes, qsizetype sampleStart, int place) {
    return qFromLittleEndian<float>(bytes.constData() + sampleStart + qsizetype{4} * place);
}

bool anyIsEmpty(const std::vector<Column>& columns, const QByteArray& bytes) {
    return std::ranges::any_of(columns, [&](const Column& column) {
        for (qsizetype start = 0; start + sampleBytes <= bytes.size(); start += sampleBytes) {
            if (valueAt(bytes, start, column.place) != 0) {
                return false;
            }
        }
        return true;
    });
}

class TrignoStream : public plugin::Stream {
public:
    TrignoStream(const plugin::Settings& settings, const std::stop_token& stop, plugin::Log& log)
        : commands_(settings, stop, log) {
        if (log.isKept()) {
            commands_.ask("BASE FIRMWARE?");
        }
        configure(commands_, settings);
        const auto live = liveSensors(commands_, log);
        const auto chosen = chosenSensors(live, settings);
        Counting counting =
            settings.text("start_index") == "auto" ? countingOf(live) : Counting{settings.integer("start_index")};
        const Rate rate = rateOf(commands_, settings);
        format_.rateHz = rate.hz;
        for (const auto& column : columnsOf(chosen, counting.from)) {
            format_.channels.push_back({column.name, "V"});
        }
        drivers::applySignalSettings(settings, format_);
        const int dataPort = settings.integer("data_port");
        connectTo(data_, settings, dataPort > 0 ? dataPort : std::min(settings.integer("port") + emgPortOffset, 65535));
        commands_.start(data_);

        // What the replies leave open, the first samples tell. They stay in the socket for read().
        const double heardHz = rate.dependsOnSensors || !counting.certain ? listen(settings, stop) : 0;
        for (const double fixedHz : {nativeHz, imSensorsHz}) {
            if (rate.dependsOnSensors && std::abs(heardHz / fixedHz - 1) < sameRateWithin) {
                format_.rateHz = fixedHz;
            }
        }
        if (const QByteArray heard = data_.peek(data_.bytesAvailable());
            !counting.certain && anyIsEmpty(columnsOf(live, counting.from), heard) &&
            !anyIsEmpty(columnsOf(live, 1 - counting.from), heard)) {
            counting.from = 1 - counting.from;
        }
        log.note(Message("Columns count from"), std::to_string(counting.from));
        columns_ = columnsOf(chosen, counting.from);
    }

    plugin::Format format() const override { return format_; }

    // The data has no header or counter, so a part of a sample stays in the socket until the rest has come.
    plugin::Chunk read() override {
        if (data_.bytesAvailable() < sampleBytes) {
            if (data_.state() != QAbstractSocket::ConnectedState) {
                throw Error(Message("The Trigno Control Utility closed the connection. Check that it is running."));
            }
            data_.waitForReadyRead(patienceMs);
        }
        const QByteArray bytes = data_.read(data_.bytesAvailable() / sampleBytes * sampleBytes);
        plugin::Chunk chunk;
        for (qsizetype start = 0; start < bytes.size(); start += sampleBytes) {
            for (const auto& column : columns_) {
                chunk.values.push_back(valueAt(bytes, start, column.place));
            }
        }
        return chunk;
    }

private:
    /// The rate at which samples come at first, or 0.
    double listen(const plugin::Settings& settings, const std::stop_token& stop) {
        const auto mayWait = [&] { return !stop.stop_requested() && data_.state() == QAbstractSocket::ConnectedState; };
        for (const QDeadlineTimer deadline(drivers::timeoutOf(settings)); data_.bytesAvailable() == 0;) {
            if (deadline.hasExpired() || !mayWait()) {
                return 0;
            }
            data_.waitForReadyRead(patienceMs);
        }
        const qint64 before = data_.bytesAvailable();
        QElapsedTimer timer;
        for (timer.start(); timer.elapsed() < listeningMs;) {
            if (!mayWait()) {
                return 0;
            }
            data_.waitForReadyRead(patienceMs);
        }
        return 1000.0 * static_cast<double>(data_.bytesAvailable() - before) /
               static_cast<double>(sampleBytes * timer.elapsed());
    }

    QTcpSocket data_;
    Commands commands_;
    std::vector<Column> columns_;
    plugin::Format format_;
};

} // namespace

class DelsysPlugin : public QObject, public plugin::LoggingPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_DEVICE_IID)
    Q_INTERFACES(flexor::plugin::DevicePlugin flexor::plugin::LoggingPlugin)

public:
    plugin::Description describe() const override {
        const drivers::SettingList own{
            drivers::channelsSetting(Message("Sensor numbers, such as 1-4,7. Empty takes all that are switched on.")),
            {.key = "data_port",
             .type = SettingType::integer,
             .defaultValue = "0",
             .label = Message("EMG port"),
             .help = Message("0 takes the port above plus 3. Older servers use 50041."),
             .minimum = 0,
             .maximum = 65535,
             .advanced = true},
            {.key = "upsample",
             .type = SettingType::choice,
             .defaultValue = "keep",
             .label = Message("Upsampling"),
             .help = Message("On and off also switch on the server's backwards compatibility."),
             .choices = {{"keep", Message("As it is")}, {"on", Message("On (2000 Hz)")}, {"off", Message("Off")}},
             .advanced = true},
            {.key = "rate",
             .type = SettingType::number,
             .defaultValue = "0",
             .label = Message("Sample rate (Hz)"),
             .help = Message("0 asks the server. Any other value overrules it."),
             .minimum = 0,
             .maximum = limits::highestRateHz,
             .advanced = true},
            {.key = "start_index",
             .type = SettingType::choice,
             .defaultValue = "auto",
             .label = Message("Columns count from"),
             .help = Message("Change it if each sensor shows its neighbour's signal."),
             .choices = {{"auto", Message("As the server's replies suggest")}, {"0", "0"}, {"1", "1"}},
             .advanced = true}};
        return {"delsys", Message("Delsys Trigno"), Message("Through the Trigno Control Utility."),
                drivers::joined(
                    {drivers::networkSettings(50040), own, drivers::signalSettings(), {drivers::timeoutSetting()}})};
    }

    std::vector<plugin::Choice> choices(const std::string&, const plugin::Settings& settings) const override {
        Commands commands(settings, {}, plugin::Log::none());
        return mapped(liveSensors(commands, plugin::Log::none()), [](const Sensor& sensor) {
            return plugin::Choice{std::to_string(sensor.slot), Message("Sensor %1").with(sensor.slot)};
        });
    }

    std::unique_ptr<plugin::Stream> openWithLog(const plugin::Settings& settings, std::stop_token stop,
                                                plugin::Log& log) const override {
        return std::make_unique<TrignoStream>(settings, stop, log);
    }
};

} // namespace flexor::delsys

#include "delsys.moc"
