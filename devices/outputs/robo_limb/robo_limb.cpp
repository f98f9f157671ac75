// The Touch Bionics Robo-limb over CAN. The frames are those of the client agamemnonc/robolimb, which cites the maker's
// manual for them. A digit runs until it is told to stop or it stalls, so every change is sent at once.
#include "core/base/error.h"
#include "devices/outputs/robo_limb/grips.h"

#include <QCanBus>
#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QThread>

#include <cmath>

namespace flexor {
namespace {

constexpr quint32 firstDigitId = 0x101;
constexpr quint32 quickGripId = 0x301;
constexpr quint32 serialNumberId = 0x402;
constexpr int bitRate = 1'000'000;
constexpr int slowest = 10;
constexpr int fastest = 297;

/// Smaller changes of speed are not worth a frame.
constexpr int speedNotch = 10;

constexpr int askEveryMs = 250;
constexpr int flushMs = 200;
constexpr int settleMs = 30;

/// A digit's feedback gives its direction plus this once it has stalled.
constexpr int stalledOffset = 2;

struct Digit {
    Direction direction = halt;
    int speed = fastest;
    bool stalled = false;
};

class RoboLimbLink : public plugin::Link {
public:
    RoboLimbLink(const plugin::Settings& settings, const std::stop_token& stop)
        : name_(settings.text("interface")), patienceMs_(settings.integer("timeout_ms")),
          grips_(settings.number("close_s"), settings.number("turn_s")) {
        QString reason;
        bus_.reset(QCanBus::instance()->createDevice(QString::fromStdString(settings.text("adapter")),
                                                     QString::fromStdString(name_), &reason));
        if (bus_) {
            bus_->setConfigurationParameter(QCanBusDevice::BitRateKey, bitRate);
            QObject::connect(bus_.get(), &QCanBusDevice::errorOccurred, [this](QCanBusDevice::CanBusError error) {
                frameLost_ = frameLost_ || error == QCanBusDevice::WriteError;
            });
        }
        if (!bus_ || !bus_->connectDevice()) {
            throw Error(Message("The CAN interface %1 could not be opened: %2. Check the adapter and its driver.")
                            .with(name_, (bus_ ? bus_->errorString() : reason).toStdString()));
        }
        for (const QDeadlineTimer deadline(patienceMs_); !heard_.isValid(); QThread::msleep(5)) {
            if (deadline.hasExpired() || stop.stop_requested()) {
                throw Error(Message("No Robo-limb answers on %1. Check its power, and that the bus runs at 1 Mbit/s.")
                                .with(name_));
            }
            receive();
            askIfSilent();
        }
        // Any quick grip but the normal one, whose code is 0, locks some digits.
        require(bus_->writeFrame(QCanBusFrame(quickGripId, QByteArray(4, 0))));
        haltAll();
    }

    void drive(const plugin::Order& order, double elapsedS) override {
        for (std::size_t motor = 0; motor < motorCount; ++motor) {
            const Digit& digit = digits_[motor];
            grips_.noteRun(motor, digit.direction, digit.stalled ? 0 : elapsedS * digit.speed / fastest);
        }
        receive();
        if (bus_->state() != QCanBusDevice::ConnectedState || heard_.elapsed() > patienceMs_) {
            throw Error(Message("The hand on %1 no longer answers. Check its cable and battery.").with(name_));
        }
        const Movement movement = grips_.towards(postureOf(order.action));
        const int speed =
            movement.preshaping ? fastest : slowest + static_cast<int>(std::lround(order.speed * (fastest - slowest)));
        for (std::size_t motor = 0; motor < motorCount; ++motor) {
            const Direction direction = movement.directions[motor];
            Digit& digit = digits_[motor];
            // Told again, a stalled digit would squeeze harder.
            if (direction != digit.direction ||
                (direction != halt && !digit.stalled && std::abs(speed - digit.speed) >= speedNotch)) {
                digit = {direction, direction == halt ? fastest : speed};
                require(send(motor));
            }
        }
        askIfSilent();
        flush();
    }

    void stop() override {
        haltAll();
        // Closing an adapter drops what its driver still holds.
        for (const QDeadlineTimer settled(settleMs); !settled.hasExpired(); QThread::msleep(2)) {
            flush();
        }
    }

private:
    void require(bool sent) const {
        if (!sent) {
            throw Error(Message("The CAN interface %1 failed: %2.").with(name_, bus_->errorString().toStdString()));
        }
    }

    /// Most of Qt's back ends only queue a frame. They write one for each turn of the event loop, and tell of a failure
    /// by a signal. Left to itself that queue grows, and a stop waits at its end.
    void flush() {
        const QDeadlineTimer deadline(flushMs);
        do {
            QCoreApplication::processEvents();
        } while (bus_->framesToWrite() > 0 && !deadline.hasExpired());
        require(!frameLost_ && bus_->framesToWrite() == 0 && bus_->state() == QCanBusDevice::ConnectedState);
    }

    bool send(std::size_t motor) {
        const Digit& digit = digits_[motor];
        const char data[] = {0, digit.direction, static_cast<char>(digit.speed / 256),
                             static_cast<char>(digit.speed % 256)};
        return bus_->writeFrame(QCanBusFrame(firstDigitId + static_cast<quint32>(motor), QByteArray(data, 4)));
    }

    /// One frame that fails does not keep the others from being tried.
    void haltAll() {
        digits_ = {};
        frameLost_ = false;
        bool sent = true;
        for (std::size_t motor = 0; motor < motorCount; ++motor) {
            sent = send(motor) && sent;
        }
        flush();
        require(sent);
    }

    /// Nothing says how often the hand reports by itself.
    void askIfSilent() {
        const auto due = [](const QElapsedTimer& timer) { return !timer.isValid() || timer.elapsed() >= askEveryMs; };
        if (bus_->state() == QCanBusDevice::ConnectedState && due(heard_) && due(asked_)) {
            asked_.start();
            require(bus_->writeFrame(QCanBusFrame(serialNumberId, QByteArray(4, 0))));
        }
    }

    void receive() {
        QCoreApplication::processEvents();
        while (bus_->framesAvailable() > 0 && bus_->state() == QCanBusDevice::ConnectedState) {
            const QCanBusFrame frame = bus_->readFrame();
            if (frame.frameType() != QCanBusFrame::DataFrame || frame.payload().size() != 4 || frame.hasLocalEcho()) {
                continue;
            }
            heard_.start();
            // Only the last digit of the feedback's identifier is known.
            const std::size_t motor = frame.frameId() % 16 - std::size_t{1};
            if (motor < motorCount && frame.frameId() != serialNumberId) {
                Digit& digit = digits_[motor];
                if (digit.direction != halt && frame.payload().at(1) == digit.direction + stalledOffset) {
                    digit.stalled = true;
                    grips_.noteStall(motor, digit.direction);
                }
            }
        }
    }

    std::string name_;
    int patienceMs_;
    Grips grips_;
    bool frameLost_ = false;
    std::unique_ptr<QCanBusDevice> bus_;
    QElapsedTimer heard_;
    QElapsedTimer asked_;
    std::array<Digit, motorCount> digits_{};
};

} // namespace

class RoboLimbPlugin : public QObject, public plugin::OutputPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_OUTPUT_IID)
    Q_INTERFACES(flexor::plugin::OutputPlugin)

public:
    plugin::OutputDescription describe() const override {
        using plugin::SettingType;
        return {"robo-limb",
                Message("Touch Bionics Robo-limb"),
                Message("Over a CAN adapter. It has been tried only in software, never with a real hand."),
                {{.key = "adapter",
                  .type = SettingType::choice,
                  .defaultValue = "peakcan",
                  .label = Message("CAN adapter"),
                  .choices = {{"peakcan", "PEAK PCAN"},
                              {"socketcan", "SocketCAN (Linux)"},
                              {"vectorcan", "Vector"},
                              {"systeccan", "SYS TEC"},
                              {"tinycan", "MHS Tiny-CAN"},
                              {"virtualcan", Message("Virtual, for tests")}}},
                 {.key = "interface", .defaultValue = "usb0", .label = Message("Interface"), .discovered = true},
                 {.key = "timeout_ms",
                  .type = SettingType::integer,
                  .defaultValue = "1000",
                  .label = Message("Longest silence (ms)"),
                  .minimum = 500,
                  .maximum = 60'000,
                  .advanced = true},
                 {.key = "close_s",
                  .type = SettingType::number,
                  .defaultValue = "1",
                  .label = Message("Time to close a digit (s)"),
                  .help = Message("At full speed. Raise it if a pinch stops short."),
                  .minimum = 0.2,
                  .maximum = 10,
                  .advanced = true},
                 {.key = "turn_s",
                  .type = SettingType::number,
                  .defaultValue = "1.3",
                  .label = Message("Time to turn the thumb (s)"),
                  .help = Message("At full speed, from one end to the other."),
                  .minimum = 0.2,
                  .maximum = 10,
                  .advanced = true}},
                handActions()};
    }

    std::vector<plugin::Choice> choices(const std::string& /*key*/, const plugin::Settings& settings) const override {
        std::vector<plugin::Choice> interfaces;
        for (const auto& found :
             QCanBus::instance()->availableDevices(QString::fromStdString(settings.text("adapter")))) {
            interfaces.push_back(
                {found.name().toStdString(), (found.name() + ' ' + found.description()).toStdString()});
        }
        return interfaces;
    }

    std::unique_ptr<plugin::Link> open(const plugin::Settings& settings, std::stop_token stop) const override {
        return std::make_unique<RoboLimbLink>(settings, stop);
    }
};

} // namespace flexor

#include "robo_limb.moc"
