#include "devices/delsys/commands.h"

#include "core/base/error.h"
#include "devices/common/shared_settings.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QNetworkProxy>

#include <cmath>
#include <utility>

namespace flexor::delsys {
namespace {

using namespace std::chrono_literals;

constexpr int replyPatienceMs = 50;
constexpr qsizetype longestReply = 65'536;

/// STOP has been seen to take 2.6 s, and until it is done the server cannot be started again. Flexor allows itself five
/// seconds to exit.
constexpr auto stopTimeout = 4400ms;
constexpr auto quitTimeout = 400ms;

} // namespace

void connectTo(QTcpSocket& socket, const plugin::Settings& settings, int port) {
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(QString::fromStdString(settings.text("host")), static_cast<quint16>(port));
    if (!socket.waitForConnected(static_cast<int>(drivers::timeoutOf(settings).count()))) {
        throw Error(Message("Nothing answers at %1:%2 (%3). Start the Trigno Control Utility there.")
                        .with(settings.text("host"), port, socket.errorString().toStdString()));
    }
}

Commands::Commands(const plugin::Settings& settings, std::stop_token stop, plugin::Log& log)
    : stop_(std::move(stop)), log_(log), timeout_(drivers::timeoutOf(settings)) {
    connectTo(socket_, settings, settings.integer("port"));
    log_.note(Message("Greeting"), reply(Message("its greeting")).toStdString());
}

Commands::~Commands() {
    stop_ = {};
    stopping_ = true;
    try {
        if (streamingTo_ != nullptr) {
            timeout_ = stopTimeout;
            QElapsedTimer timer;
            timer.start();
            ask("STOP");
            log_.note(Message("Time to stop (ms)"), std::to_string(timer.elapsed()));
        }
        timeout_ = quitTimeout;
        ask("QUIT");
    } catch (const Error&) {
        socket_.abort();
    }
}

QByteArray Commands::ask(const std::string& command) {
    if (socket_.state() == QAbstractSocket::ConnectedState) {
        socket_.write(QByteArray::fromStdString(command + "\r\n\r\n"));
    }
    QByteArray answer = reply(command);
    log_.note(command, answer.toStdString());
    return answer;
}

std::optional<double> Commands::askNumber(const std::string& command) {
    bool ok = false;
    const double number = ask(command).toDouble(&ok);
    return ok && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<bool> Commands::askFlag(const std::string& command) {
    const QByteArray word = ask(command).toUpper().split(' ').back();
    if (word == "YES" || word == "ON") {
        return true;
    }
    return word == "NO" || word == "OFF" ? std::optional(false) : std::nullopt;
}

// A start whose answer is not waited for must be stopped too. One that is refused may be another program's.
void Commands::start(QTcpSocket& data) {
    streamingTo_ = &data;
    if (const QByteArray answer = ask("START"); answer != "OK") {
        streamingTo_ = nullptr;
        throw Error(Message("The Trigno Control Utility would not start (%1). Stop any recording in it, and close "
                            "other programs that use it.")
                        .with(answer.toStdString()));
    }
}

QByteArray Commands::reply(const std::string& awaited) {
    for (const QDeadlineTimer deadline(timeout_);; socket_.waitForReadyRead(replyPatienceMs)) {
        received_ += socket_.readAll();
        for (qsizetype end = 0; (end = received_.indexOf("\r\n\r\n")) >= 0;) {
            QByteArray text = received_.left(end).trimmed();
            received_.remove(0, end + 4);
            // The server says this unasked when a stream has ended.
            if (text != "STOPPED" || stopping_) {
                return text;
            }
        }
        if (deadline.hasExpired() || stop_.stop_requested() || received_.size() > longestReply ||
            socket_.state() != QAbstractSocket::ConnectedState) {
            log_.note(awaited, Message("no answer"));
            throw Error(Message("The Trigno Control Utility does not answer (waiting for %1). Check the port, or start "
                                "it again.")
                            .with(awaited));
        }
        // The server streams until it has stopped, and must not be held up by a full socket.
        if (stopping_ && streamingTo_ != nullptr && streamingTo_->state() == QAbstractSocket::ConnectedState) {
            streamingTo_->waitForReadyRead(0);
            streamingTo_->readAll();
        }
    }
}

} // namespace flexor::delsys
