#include "tests/doubles/bench/loopback.h"

#include <array>
#include <cstdint>

#ifdef _WIN32
#include <winsock2.h>
#include <ws2tcpip.h>
#else
#include <cerrno>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <unistd.h>
#endif

namespace flexor::test {
namespace {

#ifdef _WIN32

constexpr int sendFlags = 0;
using ByteCount = int;

/// Windows keeps its handles within 32 bits.
SOCKET native(int socket) {
    return static_cast<SOCKET>(socket);
}

int withoutWaiting(SOCKET socket) {
    u_long on = 1;
    ioctlsocket(socket, static_cast<long>(FIONBIO), &on);
    return static_cast<int>(socket);
}

int openSocket() {
    WSADATA unused;
    WSAStartup(MAKEWORD(2, 2), &unused);
    return withoutWaiting(socket(AF_INET, SOCK_STREAM, 0));
}

int acceptClient(int listener) {
    return withoutWaiting(accept(native(listener), nullptr, nullptr));
}

int closeSocket(int socket) {
    return closesocket(native(socket));
}

bool wouldHaveWaited() {
    return WSAGetLastError() == WSAEWOULDBLOCK;
}

#else

constexpr int sendFlags = MSG_NOSIGNAL;
constexpr int socketFlags = SOCK_NONBLOCK | SOCK_CLOEXEC;
using ByteCount = std::size_t;

int native(int socket) {
    return socket;
}

int openSocket() {
    return socket(AF_INET, SOCK_STREAM | socketFlags, 0);
}

int acceptClient(int listener) {
    return accept4(listener, nullptr, nullptr, socketFlags);
}

int closeSocket(int socket) {
    return close(socket);
}

bool wouldHaveWaited() {
    return errno == EAGAIN;
}

#endif

void switchOn(int socket, int level, int option) {
    const int on = 1;
    setsockopt(native(socket), level, option, reinterpret_cast<const char*>(&on), sizeof on);
}

/// Returns the port, or 0.
int bindTo(int socket, int port) {
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    address.sin_port = htons(static_cast<std::uint16_t>(port));
    socklen_t size = sizeof address;
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    return bind(native(socket), generic, size) == 0 && getsockname(native(socket), generic, &size) == 0
               ? ntohs(address.sin_port)
               : 0;
}

/// Returns whether the connection is over.
bool exchange(LoopbackServer::Client& client) {
    const auto sent =
        send(native(client.socket), client.toSend.data(), static_cast<ByteCount>(client.toSend.size()), sendFlags);
    client.toSend.erase(0, sent > 0 ? static_cast<std::size_t>(sent) : 0);
    std::array<char, 4096> bytes{};
    const auto got = recv(native(client.socket), bytes.data(), static_cast<ByteCount>(bytes.size()), 0);
    client.received.append(bytes.data(), got > 0 ? static_cast<std::size_t>(got) : 0);
    return got == 0 || (got < 0 && !wouldHaveWaited()) || (client.closing && client.toSend.empty());
}

} // namespace

LoopbackServer::LoopbackServer(int port) : holder_(openSocket()), port_(port > 65535 ? 0 : bindTo(holder_, port)) {
#ifndef _WIN32
    // The port is shared only after it has been bound, so it is nobody else's.
    switchOn(holder_, SOL_SOCKET, SO_REUSEPORT);
#endif
    serve(port_ != 0);
}

LoopbackServer::~LoopbackServer() {
    serve(false);
    closeSocket(holder_);
}

void LoopbackServer::serve(bool listening) {
#ifdef _WIN32
    // Two sockets cannot share a port safely here, so the holder listens, and new clients are dropped, not refused.
    if (listener_ < 0 && port_ != 0 && listen(native(holder_), 16) == 0) {
        listener_ = holder_;
    }
#else
    if (listening && listener_ < 0) {
        listener_ = openSocket();
        switchOn(listener_, SOL_SOCKET, SO_REUSEPORT);
        if (bindTo(listener_, port_) == port_) {
            listen(native(listener_), 16);
        }
    } else if (!listening && listener_ >= 0) {
        closeSocket(listener_);
        listener_ = -1;
    }
#endif
    for (int accepted = -1; listener_ >= 0 && (accepted = acceptClient(listener_)) >= 0;) {
        switchOn(accepted, IPPROTO_TCP, TCP_NODELAY);
        clients.push_back({accepted});
    }
    clients.remove_if(
        [&](Client& client) { return (!listening || exchange(client)) && closeSocket(client.socket) <= 0; });
}

} // namespace flexor::test
