// The command port of the Trigno Control Utility: one reply for each command, both ended by an empty line. One thread
// at a time.
#pragma once

#include "devices/logging_plugin.h"

#include <QTcpSocket>

#include <chrono>

namespace flexor::delsys {

/// Throws an Error that says what to start.
void connectTo(QTcpSocket& socket, const plugin::Settings& settings, int port);

class Commands {
public:
    Commands(const plugin::Settings& settings, std::stop_token stop, plugin::Log& log);

    /// Stops the stream and says goodbye.
    ~Commands();
    Commands(const Commands&) = delete;
    Commands& operator=(const Commands&) = delete;

    QByteArray ask(const std::string& command);
    std::optional<double> askNumber(const std::string& command);

    /// Reads "YES" and "NO", and replies that end in "ON" or "OFF".
    std::optional<bool> askFlag(const std::string& command);

    /// The connected data port must outlive this.
    void start(QTcpSocket& data);

private:
    QByteArray reply(const std::string& awaited);

    QTcpSocket socket_;
    std::stop_token stop_;
    plugin::Log& log_;
    std::chrono::milliseconds timeout_;
    QByteArray received_;
    QTcpSocket* streamingTo_ = nullptr;
    bool stopping_ = false;
};

} // namespace flexor::delsys
