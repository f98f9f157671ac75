// A TCP server on the loopback address, at a port that the system chooses. One thread at a time; nothing waits.
#pragma once

#include <list>
#include <string>

namespace flexor::test {

class LoopbackServer {
public:
    struct Client {
        int socket = -1;
        std::string received{};
        std::string toSend{};
        bool fresh = true;    ///< for the owner to clear
        bool closing = false; ///< closed once `toSend` has gone
    };

    /// port() is 0 if the one asked for is taken.
    explicit LoopbackServer(int port = 0);
    ~LoopbackServer();
    LoopbackServer(const LoopbackServer&) = delete;
    LoopbackServer& operator=(const LoopbackServer&) = delete;

    int port() const { return port_; }

    /// Accepts, receives and sends what it can. While not `listening` it drops its clients and refuses new ones, but
    /// keeps the port, so that a client under test can never reach another program.
    void serve(bool listening);

    std::list<Client> clients;

private:
    int holder_ = -1;
    int listener_ = -1;
    int port_ = 0;
};

} // namespace flexor::test
