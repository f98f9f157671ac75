#include "tests/doubles/bench/loopback.h"

#include <array>
#include <cerrno>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <unistd.h>

namespace flexor::test {
namespace {

constexpr int socketFlags = SOCK_NONBLOCK | SOCK_CLOEXEC;

void switchOn(int socket, int level, int option) {
    const int on = 1;
    setsockopt(socket, level, option, &on, sizeof on);
}

/// Returns the port, or 0.
int bindTo(int socket, int port) {
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    address.sin_port = htons(static_cast<std::uint16_t>(port));
    socklen_t size = sizeof address;
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    return bind(socket, generic, size) == 0 && getsockname(socket, generic, &size) == 0 ? ntohs(address.sin_port) : 0;
}

/// Returns whether the connection is over.
bool exchange(LoopbackServer::Client& client) {
    const auto sent = send(client.socket, client.toSend.data(), client.toSend.size(), MSG_NOSIGNAL);
    client.toSend.erase(0, sent > 0 ? static_cast<std::size_t>(sent) : 0);
    std::array<char, 4096> bytes{};
    const auto got = recv(client.socket, bytes.data(), bytes.size(), 0);
    client.received.append(bytes.data(), got > 0 ? static_cast<std::size_t>(got) : 0);
    return got == 0 || (got < 0 && errno != EAGAIN) || (client.closing && client.toSend.empty());
}

} // namespace

// The port is shared only after it has been bound, so it is nobody else's.
LoopbackServer::LoopbackServer(int port)
    : holder_(socket(AF_INET, SOCK_STREAM | socketFlags, 0)), port_(port > 65535 ? 0 : bindTo(holder_, port)) {
    switchOn(holder_, SOL_SOCKET, SO_REUSEPORT);
    serve(port_ != 0);
}

LoopbackServer::~LoopbackServer() {
    serve(false);
    close(holder_);
}

void LoopbackServer::serve(bool listening) {
    if (listening && listener_ < 0) {
        listener_ = socket(AF_INET, SOCK_STREAM | socketFlags, 0);
        switchOn(listener_, SOL_SOCKET, SO_REUSEPORT);
        if (bindTo(listener_, port_) == port_) {
            listen(listener_, 16);
        }
    } else if (!listening && listener_ >= 0) {
        close(listener_);
        listener_ = -1;
    }
    for (int accepted = -1; listening && (accepted = accept4(listener_, nullptr, nullptr, socketFlags)) >= 0;) {
        switchOn(accepted, IPPROTO_TCP, TCP_NODELAY);
        clients.push_back({accepted});
    }
    clients.remove_if([&](Client& client) { return (!listening || exchange(client)) && close(client.socket) <= 0; });
}

} // namespace flexor::test
