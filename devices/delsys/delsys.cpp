// The device "delsys": Trigno sensors, through the TCP server of the Trigno Control Utility.
#include "core/base/error.h"
#include "core/base/limits.h"
#include "devices/common/shared_settings.h"

#include <QDeadlineTimer>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QtEndian>

#include <cmath>

namespace flexor::delsys {
namespace {

using plugin::SettingType;

constexpr int slotCount = 16;
constexpr qint64 sampleBytes = slotCount * sizeof(float);
constexpr int emgPortOffset = 3;
constexpr int patienceMs = 100;
constexpr std::chrono::milliseconds goodbyeTimeout{500};

void connectTo(QTcpSocket& socket, const plugin::Settings& settings, int port) {
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(QString::fromStdString(settings.text("host")), static_cast<quint16>(port));
    if (!socket.waitForConnected(static_cast<int>(drivers::timeoutOf(settings).count()))) {
        throw Error(Message("Nothing answers at %1:%2 (%3). Start the Trigno Control Utility there.")
                        .with(settings.text("host"), port, socket.errorString().toStdString()));
    }
}

/// The command port: one reply for each command, both ended by an empty line.
class Commands {
public:
    Commands(const plugin::Settings& settings, std::stop_token stop)
        : stop_(std::move(stop)), timeout_(drivers::timeoutOf(settings)) {
        connectTo(socket_, settings, settings.integer("port"));
        reply(Message("its greeting"));
    }

    /// Says goodbye without waiting for long, since the server may be gone.
    ~Commands() {
        stop_ = {};
        timeout_ = goodbyeTimeout;
        try {
            if (started_) {
                ask("STOP");
            }
            ask("QUIT");
        } catch (const Error&) {
            socket_.abort();
        }
    }

    QByteArray ask(const std::string& command) {
        if (socket_.state() == QAbstractSocket::ConnectedState) {
            socket_.write(QByteArray::fromStdString(command + "\r\n\r\n"));
        }
        return reply(command);
    }

    std::optional<double> askNumber(const std::string& command) {
        bool ok = false;
        const double number = ask(command).toDouble(&ok);
        return ok && std::isfinite(number) ? std::optional(number) : std::nullopt;
    }

    void start() {
        if (const QByteArray answer = ask("START"); answer != "OK") {
            throw Error(Message("The Trigno Control Utility would not start (%1). Stop any recording in it, and close "
                                "other programs that use it.")
                            .with(answer.toStdString()));
        }
        started_ = true;
    }

private:
    QByteArray reply(const std::string& awaited) {
        constexpr qsizetype longestReply = 65'536;
        for (const QDeadlineTimer deadline(timeout_);; socket_.waitForReadyRead(patienceMs)) {
            received_ += socket_.readAll();
            if (const qsizetype end = received_.indexOf("\r\n\r\n"); end >= 0) {
                const QByteArray text = received_.left(end).trimmed();
                received_.remove(0, end + 4);
                return text;
            }
            if (deadline.hasExpired() || stop_.stop_requested() || received_.size() > longestReply ||
                socket_.state() != QAbstractSocket::ConnectedState) {
                throw Error(Message("The Trigno Control Utility does not answer (waiting for %1). Check the port, or "
                                    "start it again.")
                                .with(awaited));
            }
        }
    }

    QTcpSocket socket_;
    std::stop_token stop_;
    std::chrono::milliseconds timeout_;
    QByteArray received_;
    bool started_ = false;
};

struct Column {
    std::string name{};
    int sensor = 0;
    int place = 0; ///< in a sample, from 0
};

/// An older server that does not know the questions gets all sixteen slots, one column each.
std::vector<Column> liveColumns(Commands& commands) {
    std::vector<Column> columns;
    for (int sensor = 1; sensor <= slotCount; ++sensor) {
        const std::string about = "SENSOR " + std::to_string(sensor) + " ";
        if (commands.ask(about + "PAIRED?") == "NO" || commands.ask(about + "ACTIVE?") == "NO") {
            continue;
        }
        const auto askSmall = [&](const char* question, int otherwise) {
            return static_cast<int>(std::clamp(commands.askNumber(about + question).value_or(otherwise), 0.0, 99.0));
        };
        const int first = askSmall("STARTINDEX?", sensor) - 1;
        const int count = askSmall("EMGCHANNELCOUNT?", 1);
        for (int channel = 0; first >= 0 && channel < count && first + channel < slotCount; ++channel) {
            const std::string name = "Sensor " + std::to_string(sensor);
            columns.push_back({count > 1 ? name + "." + std::to_string(channel + 1) : name, sensor, first + channel});
        }
    }
    if (columns.empty()) {
        throw Error(Message("No Trigno sensor is paired and switched on. Pair one in the Trigno Control Utility."));
    }
    return columns;
}

std::vector<Column> chosenColumns(const std::vector<Column>& live, const plugin::Settings& settings) {
    std::vector<std::string> slotNames(slotCount);
    std::ranges::generate(slotNames, [slot = 0]() mutable { return std::to_string(++slot); });
    std::vector<Column> chosen;
    for (const std::size_t slot : drivers::pickChannels(settings.list("channels"), slotNames)) {
        const std::size_t before = chosen.size();
        std::ranges::copy_if(live, std::back_inserter(chosen),
                             [&](const Column& column) { return column.sensor == static_cast<int>(slot) + 1; });
        if (chosen.size() == before) {
            throw Error(Message("Trigno sensor %1 is not paired or not switched on.").with(slot + 1));
        }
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

double rateOf(Commands& commands, const plugin::Settings& settings) {
    const double intervalS = commands.askNumber("FRAME INTERVAL?").value_or(0);
    const double samples = commands.askNumber("MAX SAMPLES EMG?").value_or(0);
    if (intervalS > 0 && samples > 0) {
        return samples / intervalS;
    }
    if (settings.number("rate") == 0) {
        throw Error(Message("This Trigno Control Utility does not tell its rate. Give it in the setting \"rate\": "
                            "2000 with upsampling, 1925.926 without."));
    }
    return settings.number("rate");
}

class TrignoStream : public plugin::Stream {
public:
    TrignoStream(const plugin::Settings& settings, const std::stop_token& stop) : commands_(settings, stop) {
        configure(commands_, settings);
        columns_ = chosenColumns(liveColumns(commands_), settings);
        format_.rateHz = rateOf(commands_, settings);
        for (const auto& column : columns_) {
            format_.channels.push_back({column.name, "V"});
        }
        drivers::applySignalSettings(settings, format_);
        const int dataPort = settings.integer("data_port");
        connectTo(data_, settings, dataPort > 0 ? dataPort : std::min(settings.integer("port") + emgPortOffset, 65535));
        commands_.start();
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
                chunk.values.push_back(
                    qFromLittleEndian<float>(bytes.constData() + start + qsizetype{4} * column.place));
            }
        }
        return chunk;
    }

private:
    QTcpSocket data_;
    Commands commands_;
    std::vector<Column> columns_;
    plugin::Format format_;
};

} // namespace

class DelsysPlugin : public QObject, public plugin::DevicePlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_DEVICE_IID)
    Q_INTERFACES(flexor::plugin::DevicePlugin)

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
             .help = Message("Used only if the server does not tell its rate."),
             .minimum = 0,
             .maximum = limits::highestRateHz,
             .advanced = true}};
        return {"delsys", Message("Delsys Trigno"), Message("Through the Trigno Control Utility."),
                drivers::joined(
                    {drivers::networkSettings(50040), own, drivers::signalSettings(), {drivers::timeoutSetting()}})};
    }

    std::vector<plugin::Choice> choices(const std::string&, const plugin::Settings& settings) const override {
        Commands commands(settings, {});
        std::vector<plugin::Choice> choices;
        for (const auto& column : liveColumns(commands)) {
            const std::string number = std::to_string(column.sensor);
            if (choices.empty() || choices.back().value != number) {
                choices.push_back({number, Message("Sensor %1").with(number)});
            }
        }
        return choices;
    }

    std::unique_ptr<plugin::Stream> open(const plugin::Settings& settings, std::stop_token stop) const override {
        return std::make_unique<TrignoStream>(settings, stop);
    }
};

} // namespace flexor::delsys

#include "delsys.moc"
