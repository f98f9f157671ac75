// Each decision as one line of JSON in one UDP datagram, for games, robots and other programs.
#include "core/base/error.h"
#include "core/protocol/joint_ways.h"
#include "devices/outputs/output_plugin.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QUdpSocket>

#include <cmath>

namespace flexor {
namespace {

/// A datagram can be lost, and this is the one that matters.
constexpr int stopRepeats = 3;

class UdpLink : public plugin::Link {
public:
    explicit UdpLink(const plugin::Settings& settings)
        : host_(settings.text("host")), address_(QString::fromStdString(host_ == "localhost" ? "127.0.0.1" : host_)),
          port_(static_cast<quint16>(settings.integer("port"))) {
        if (address_.isNull()) {
            throw Error(Message("\"%1\" is not an IP address. Give one such as 127.0.0.1.").with(host_));
        }
    }

    void drive(const plugin::Order& order, double /*elapsedS*/) override {
        if (order.fresh) {
            endSample_ = order.endSample;
            send(order);
        }
    }

    void stop() override {
        for (int repeat = 0; repeat < stopRepeats; ++repeat) {
            send({.status = "stopped", .endSample = endSample_});
        }
    }

private:
    void send(const plugin::Order& order) {
        const auto rounded = [](double share) { return std::round(share * 1e4) / 1e4; };
        QJsonObject joints;
        for (std::size_t joint = 0; joint < jointKeys.size(); ++joint) {
            joints[QString::fromUtf8(jointKeys.at(joint))] = rounded(order.jointSpeeds.at(joint));
        }
        const QJsonObject line{{"sequence", sequence_++},
                               {"end_sample", static_cast<qint64>(order.endSample)},
                               {"gesture", QString::fromStdString(order.gesture)},
                               {"confidence", rounded(order.confidence)},
                               {"speed", rounded(order.speed)},
                               {"joints", joints},
                               {"status", QString::fromStdString(order.status)}};
        if (socket_.writeDatagram(QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n', address_, port_) < 0) {
            throw Error(Message("Nothing could be sent to %1: %2.").with(host_, socket_.errorString().toStdString()));
        }
    }

    std::string host_;
    QHostAddress address_;
    quint16 port_;
    QUdpSocket socket_;
    qint64 sequence_ = 0;
    std::int64_t endSample_ = 0;
};

} // namespace

class UdpPlugin : public QObject, public plugin::OutputPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_OUTPUT_IID)
    Q_INTERFACES(flexor::plugin::OutputPlugin)

public:
    plugin::OutputDescription describe() const override {
        return {"udp",
                Message("Another program (UDP)"),
                Message("Sends each decision as a line of JSON, unencrypted. By default it stays on this computer."),
                {{"host", plugin::SettingType::text, "127.0.0.1", Message("IP address")},
                 {"port", plugin::SettingType::integer, "9750", Message("Port"), {}, 1, 65535}}};
    }

    std::unique_ptr<plugin::Link> open(const plugin::Settings& settings, std::stop_token /*stop*/) const override {
        return std::make_unique<UdpLink>(settings);
    }
};

} // namespace flexor

#include "udp.moc"
