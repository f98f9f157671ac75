// The PSYONIC Ability Hand over its UART, with byte stuffing both ways, in position mode.
// Frames follow the maker's interface control document (psyonicinc/ability-hand-api).
#include "core/base/error.h"
#include "devices/common/serial_ports.h"
#include "devices/outputs/common/hand_actions.h"

#include <QElapsedTimer>
#include <QSerialPort>
#include <QThread>

#include <cmath>
#include <numeric>

namespace flexor {
namespace {

using Bytes = std::vector<std::uint8_t>;

constexpr std::uint8_t flag = 0x7E;
constexpr std::uint8_t escape = 0x7D;
constexpr std::uint8_t escapeMask = 0x20;

/// The low digit 2 asks for the short reply, without the touch sensors.
constexpr std::uint8_t positionHeader = 0x12;
constexpr std::uint8_t readOnlyHeader = 0xA2;
constexpr std::uint8_t leaveHeader = 0x7C;
constexpr std::size_t replyBytes = 39;

constexpr std::array wireOrder{indexMotor, middleMotor, ringMotor, littleMotor, thumbMotor, rotatorMotor};
constexpr double countsPerDegree = 32767.0 / 150;
constexpr double travelDegrees = 100;

/// A finger that meets an object stays behind its target. This bounds how hard it pushes, and how far it jumps if the
/// object slips.
constexpr double leadDegrees = 15;

constexpr int probes = 10;
constexpr int probeMs = 100;
constexpr int writeMs = 100;
constexpr int settleMs = 100;

Bytes framed(std::uint8_t address, Bytes body) {
    body.insert(body.begin(), address);
    body.push_back(static_cast<std::uint8_t>(-std::accumulate(body.begin(), body.end(), 0)));
    Bytes wire{flag};
    for (const std::uint8_t byte : body) {
        if (byte == flag || byte == escape) {
            wire.insert(wire.end(), {escape, static_cast<std::uint8_t>(byte ^ escapeMask)});
        } else {
            wire.push_back(byte);
        }
    }
    wire.push_back(flag);
    return wire;
}

/// Angles are kept as degrees of closing; on the wire the rotator's are negative.
double signOf(Motor motor) {
    return motor == rotatorMotor ? -1 : 1;
}

class AbilityLink : public plugin::Link {
public:
    AbilityLink(const plugin::Settings& settings, const std::stop_token& stop)
        : name_(settings.text("port")), address_(static_cast<std::uint8_t>(settings.integer("address"))),
          degreesPerS_(settings.number("speed")), patienceMs_(settings.integer("timeout_ms")) {
        if (name_.empty()) {
            throw Error(Message("Choose the hand's serial port."));
        }
        port_.setPortName(QString::fromStdString(name_));
        port_.setBaudRate(settings.integer("baud"));
        if (!port_.open(QIODevice::ReadWrite)) {
            throw Error(
                Message("The serial port %1 could not be opened: %2.").with(name_, port_.errorString().toStdString()));
        }
        for (int probe = 0; probe < probes && !heard_.isValid() && !stop.stop_requested(); ++probe) {
            send({readOnlyHeader});
            QElapsedTimer waited;
            for (waited.start(); !heard_.isValid() && waited.elapsed() < std::max(probeMs, patienceMs_ / probes);) {
                receive(10);
            }
        }
        if (!heard_.isValid()) {
            throw Error(Message("No Ability Hand answers on %1. Check its power, the baud rate and the address, and "
                                "that it is set to UART with byte stuffing (We16, We46, We47).")
                            .with(name_));
        }
        targets_ = measured_;
    }

    void drive(const plugin::Order& order, double elapsedS) override {
        receive(0);
        if (heard_.elapsed() > patienceMs_) {
            throw Error(Message("The hand on %1 no longer answers. Check its cable and battery.").with(name_));
        }
        const Posture posture = postureOf(order.action);
        const double reach = order.speed * degreesPerS_ * elapsedS;
        for (std::size_t motor = 0; motor < motorCount; ++motor) {
            if (posture[motor]) {
                double& target = targets_[motor];
                const double goal =
                    std::clamp(*posture[motor] * travelDegrees, std::min(measured_[motor] - leadDegrees, target),
                               std::max(measured_[motor] + leadDegrees, target));
                target += std::clamp(goal - target, -reach, reach);
            }
        }
        sendTargets();
    }

    /// Holds the fingers where they are, then hands them back to the hand's own control.
    void stop() override {
        receive(0);
        // Without a recent reply, the last measurement would send the fingers backwards.
        targets_ = heard_.elapsed() <= settleMs ? measured_ : targets_;
        sendTargets();
        QThread::msleep(settleMs);
        send({leaveHeader});
    }

private:
    void sendTargets() {
        Bytes body{positionHeader};
        for (const Motor motor : wireOrder) {
            const auto counts =
                static_cast<std::uint16_t>(std::lround(signOf(motor) * targets_[motor] * countsPerDegree));
            body.insert(body.end(), {static_cast<std::uint8_t>(counts), static_cast<std::uint8_t>(counts >> 8U)});
        }
        send(body);
    }

    [[noreturn]] void fail() const {
        throw Error(Message("The serial port %1 failed: %2.").with(name_, port_.errorString().toStdString()));
    }

    void send(const Bytes& body) {
        const Bytes wire = framed(address_, body);
        if (port_.write(reinterpret_cast<const char*>(wire.data()), std::ssize(wire)) < 0) {
            fail();
        }
        while (port_.bytesToWrite() > 0) {
            if (!port_.waitForBytesWritten(writeMs)) {
                fail();
            }
        }
    }

    void receive(int waitMs) {
        if (!port_.waitForReadyRead(waitMs) && port_.error() != QSerialPort::TimeoutError) {
            fail();
        }
        port_.clearError();
        for (const char c : port_.readAll()) {
            const auto byte = static_cast<std::uint8_t>(c);
            if (byte == flag) {
                readReply();
                frame_.clear();
            } else if ((byte != escape || escaped_) && frame_.size() <= replyBytes) {
                frame_.push_back(escaped_ ? static_cast<std::uint8_t>(byte ^ escapeMask) : byte);
            }
            escaped_ = byte == escape && !escaped_;
        }
    }

    void readReply() {
        if (frame_.size() != replyBytes || frame_[0] % 16 != 2 ||
            std::accumulate(frame_.begin(), frame_.end(), 0) % 256 != 0) {
            return;
        }
        for (std::size_t place = 0; place < motorCount; ++place) {
            const auto counts = static_cast<std::int16_t>(frame_[1 + 4 * place] + 256 * frame_[2 + 4 * place]);
            const Motor motor = wireOrder[place];
            measured_[motor] = std::clamp(signOf(motor) * counts / countsPerDegree, 0.0, travelDegrees);
        }
        heard_.start();
    }

    std::string name_;
    std::uint8_t address_;
    double degreesPerS_;
    int patienceMs_;
    QSerialPort port_;
    Bytes frame_;
    bool escaped_ = false;
    QElapsedTimer heard_;
    std::array<double, motorCount> measured_{};
    std::array<double, motorCount> targets_{};
};

} // namespace

class AbilityHandPlugin : public QObject, public plugin::OutputPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_OUTPUT_IID)
    Q_INTERFACES(flexor::plugin::OutputPlugin)

public:
    plugin::OutputDescription describe() const override {
        using plugin::SettingType;
        const auto number = [](const char* key, const char* value, const std::string& label, double low, double high) {
            return plugin::Setting{key, SettingType::integer, value, label, {}, low, high, {}, false, true};
        };
        return {"ability-hand",
                Message("PSYONIC Ability Hand"),
                Message("Over a serial port. It has been tried only in software, never with a real hand."),
                {{.key = "port", .label = Message("Serial port"), .discovered = true},
                 number("speed", "100", Message("Full speed (degrees/s)"), 10, 400),
                 number("baud", "460800", Message("Baud rate"), 38400, 1'000'000),
                 number("address", "80", Message("Address (80 is hexadecimal 50)"), 1, 255),
                 number("timeout_ms", "300", Message("Longest silence (ms)"), 100, 60'000)},
                handActions()};
    }

    std::vector<plugin::Choice> choices(const std::string& /*key*/,
                                        const plugin::Settings& /*settings*/) const override {
        return drivers::serialPortChoices();
    }

    std::unique_ptr<plugin::Link> open(const plugin::Settings& settings, std::stop_token stop) const override {
        return std::make_unique<AbilityLink>(settings, stop);
    }
};

} // namespace flexor

#include "ability_hand.moc"
