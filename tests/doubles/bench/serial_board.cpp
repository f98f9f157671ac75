#include "tests/doubles/bench/servers.h"

#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <memory>
#include <poll.h>
#include <stdexcept>
#include <termios.h>
#include <unistd.h>

namespace flexor::test {
namespace {

class Board {
public:
    explicit Board(Switchboard switches) : link(switches.folder() + "/ttyBoard"), switches_(std::move(switches)) {
        plugIn();
    }

    ~Board() { unplug(); }

    void round() {
        if (switches_.isOn("unplugged")) {
            return unplug();
        }
        plugIn();
        pollfd state{master_, POLLOUT, 0};
        poll(&state, 1, 0);
        termios line{};
        tcgetattr(master_, &line);
        if ((state.revents & POLLHUP) != 0) { // nobody has the port open; the next to open it resets the board
            clock_.reset();
            unsent_.clear();
            return;
        }
        if (cfgetospeed(&line) == B115200) {
            print();
        } else {
            unsent_ = "\xF8\x80x\xFE\n";
        }
        const auto sent = write(master_, unsent_.data(), unsent_.size());
        unsent_.erase(0, sent > 0 ? static_cast<std::size_t>(sent) : 0);
    }

    /// Stays the same when the board is plugged in again, as a port's name does.
    const std::string link;

private:
    void plugIn() {
        if (master_ >= 0) {
            return;
        }
        std::array<char, 128> name{};
        master_ = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        if (master_ < 0 || grantpt(master_) != 0 || unlockpt(master_) != 0 ||
            ptsname_r(master_, name.data(), name.size()) != 0) {
            throw std::runtime_error("There is no pseudo-terminal for the serial double.");
        }
        termios line{};
        tcgetattr(master_, &line);
        cfmakeraw(&line);
        tcsetattr(master_, TCSANOW, &line);
        close(open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC));
        if (symlink(name.data(), link.c_str()) != 0) {
            throw std::runtime_error("The serial double cannot make " + link);
        }
    }

    void unplug() {
        if (master_ >= 0) {
            unlink(link.c_str());
            close(master_);
        }
        master_ = -1;
        clock_.reset();
    }

    std::array<const char*, 3> separatorsNow() const {
        if (switches_.isOn("tutorial")) {
            return {"Sensor Value: ", "\t raw output = ", " EMG 3 = "};
        }
        if (switches_.isOn("prose")) {
            return {"read ", " then ", " and "};
        }
        return switches_.isOn("named") ? std::array{"a:", " b: ", "\tc:"} : std::array{"", ",", ", "};
    }

    void print() {
        if (!clock_) {
            clock_ = SampleClock(500, switches_);
            next_ = 0;
            unsent_ = "48,7\r\nMyoWare example 01\r\n2\r\n\r\n";
        }
        const bool zeros = switches_.isOn("zeros");
        const auto separators = separatorsNow();
        const bool printsStatus = switches_.isOn("status");
        next_ += switches_.take("drop").value_or(0);
        const std::int64_t end = clock_->due();
        for (next_ = switches_.isOn("silent") ? end : next_; next_ < end; ++next_) {
            std::string text;
            for (int channel = 0; const char* separator : separators) {
                text += separator + std::to_string(zeros ? 0 : 2048 + testCount(next_, channel++));
            }
            unsent_ += (next_ % 16 == 15 && switches_.take("garble") ? text.substr(0, 7) : text) + "\r\n";
            if (printsStatus && next_ % 40 == 1) {
                unsent_ += next_ % 80 == 1 ? "Battery OK\r\n" : "battery: 87, minutes: 4, errors: 0\r\n";
            }
        }
    }

    Switchboard switches_;
    int master_ = -1;
    std::optional<SampleClock> clock_;
    std::int64_t next_ = 0;
    std::string unsent_;
};

} // namespace

Server serialBoard(const Switchboard& switches) {
    const auto board = std::make_shared<Board>(switches);
    return {board->link, [board] { board->round(); }};
}

} // namespace flexor::test
