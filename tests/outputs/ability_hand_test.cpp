// The expected bytes are worked out by hand from the maker's rules for checksum and stuffing.
#include "tests/outputs/bench.h"
#include "tests/support/catch.h"

#include <array>
#include <fcntl.h>
#include <numeric>
#include <unistd.h>

using namespace flexor;
using namespace flexor::test;

namespace {

using Positions = std::array<int, 6>;

constexpr int thirtyDegrees = 0x1999;
const std::string probe = "7E 50 A2 0E 7E";
const std::string leaveApi = "7E 50 7C 34 7E";
const std::string holdThirty = "7E 50 12 99 19 99 19 99 19 99 19 99 19 67 E6 D7 7E";

/// Answers each valid frame to address 50 with the short reply. Its fingers reach their targets at once.
class AbilityDouble {
public:
    AbilityDouble() : terminal_(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK)) {
        REQUIRE((grantpt(terminal_) == 0 && unlockpt(terminal_) == 0));
        port_ = ptsname(terminal_);
    }
    ~AbilityDouble() { unplug(); }

    std::unique_ptr<ArmedOutput> arm(const std::string& timeoutMs = "60000") const {
        return armPlugin("ability-hand", {{"port", port_}, {"timeout_ms", timeoutMs}, {"speed", "400"}});
    }

    void unplug() {
        if (terminal_ >= 0) {
            close(std::exchange(terminal_, -1));
        }
    }

    void serve() {
        for (char byte = 0; terminal_ >= 0 && read(terminal_, &byte, 1) == 1;) {
            wire_ += byte;
            if (byte == 0x7E && wire_.size() > 1) {
                frames.push_back(hex(wire_));
                answer(wire_.mid(1).chopped(1).replace("\x7D\x5E", "\x7E").replace("\x7D\x5D", "\x7D"));
                wire_.clear();
            }
        }
    }

    std::string awaitState(const ArmedOutput& armed, OutputState state) {
        return test::awaitState(armed, state, [this] { serve(); });
    }

    void awaitFrames(std::size_t more) {
        const std::size_t wanted = frames.size() + more;
        await([&] { return serve(), frames.size() >= wanted; });
    }

    std::vector<std::string> frames;
    Positions positions{thirtyDegrees, thirtyDegrees, thirtyDegrees, thirtyDegrees, thirtyDegrees, -thirtyDegrees};
    Positions targets{};
    int obstacle = 32767;
    bool silent = false;
    bool garbled = false;

private:
    static char checksum(const QByteArray& bytes) {
        return static_cast<char>(-std::accumulate(bytes.begin(), bytes.end(), 0));
    }

    void answer(const QByteArray& frame) {
        REQUIRE((checksum(frame) == 0 && frame[0] == 0x50));
        QByteArray reply(38, 0);
        reply[0] = frame[1];
        for (int motor = 0; motor < 6; ++motor) {
            const auto at = static_cast<std::size_t>(motor);
            if (frame[1] == 0x12) {
                targets[at] = static_cast<std::uint8_t>(frame[2 + 2 * motor]) +
                              256 * static_cast<std::int8_t>(frame[3 + 2 * motor]);
                positions[at] = std::min(targets[at], obstacle);
            }
            reply[1 + 4 * motor] = static_cast<char>(positions[at]);
            reply[2 + 4 * motor] = static_cast<char>(positions[at] >> 8);
        }
        reply += static_cast<char>(checksum(reply) + (garbled ? 1 : 0));
        // With the stray zero that some adapters add.
        reply = QByteArray(1, 0) + '\x7E' + reply.replace("\x7D", "\x7D\x5D").replace("\x7E", "\x7D\x5E") + '\x7E';
        if (!silent && frame[1] != 0x7C) {
            REQUIRE(write(terminal_, reply.data(), static_cast<std::size_t>(reply.size())) == reply.size());
        }
    }

    int terminal_;
    std::string port_;
    QByteArray wire_;
};

} // namespace

TEST_CASE("Arming holds the Ability Hand where it is, and stopping hands it back", "[threads]") {
    AbilityDouble hand;
    std::string hold = holdThirty;
    SECTION("at thirty degrees") {}
    SECTION("where its position needs stuffing") {
        hand.positions = {126, 125, 0, 0, 0, 0};
        hold = "7E 50 12 7D 5E 00 7D 5D 00 00 00 00 00 00 00 00 00 A3 7E";
    }
    const auto armed = hand.arm();
    hand.awaitFrames(4);
    armed->stop();
    CHECK(hand.awaitState(*armed, OutputState::stopped).empty());
    hand.frames.erase(std::unique(hand.frames.begin(), hand.frames.end()), hand.frames.end());
    CHECK(hand.frames == std::vector{probe, hold, leaveApi});
}

TEST_CASE("The Ability Hand opens to zero, and stays where it is at rest", "[threads]") {
    AbilityDouble hand;
    const auto armed = hand.arm();
    hand.awaitState(*armed, OutputState::waitingForRest);
    armed->take(relaxed, 0);
    armed->take(opening, 0);
    await([&] { return hand.serve(), hand.frames.back() == "7E 50 12 00 00 00 00 00 00 00 00 00 00 67 E6 51 7E"; });
    armed->take({2, 1, 0.02F, runtime::Status::ok, -1}, 0);
    await([&] { return hand.serve(), hand.targets[0] > 0; });
    armed->take(flatChannel, 0);
    hand.awaitFrames(3);
    const Positions held = hand.targets;
    hand.awaitFrames(5);
    CHECK(hand.targets == held);
    CHECK(held[0] < thirtyDegrees);
}

TEST_CASE("The Ability Hand is never told to go more than 15 degrees into an object", "[threads]") {
    AbilityDouble hand;
    hand.obstacle = thirtyDegrees;
    const auto armed = hand.arm();
    hand.awaitState(*armed, OutputState::waitingForRest);
    armed->take(relaxed, 0);
    armed->take(closing, 0);
    hand.awaitFrames(20);
    CHECK(hand.targets[0] == Approx(45.0 * 32767 / 150).margin(1));
}

TEST_CASE("An Ability Hand that does not answer properly is never told to move", "[threads]") {
    AbilityDouble hand;
    (GENERATE(true, false) ? hand.silent : hand.garbled) = true;
    const auto armed = hand.arm("100");
    CHECK_THAT(hand.awaitState(*armed, OutputState::stopped), containsText("No Ability Hand answers"));
    CHECK(hand.frames == std::vector(10, probe));
}

TEST_CASE("An Ability Hand that fails while armed is stopped, with the cause", "[threads]") {
    AbilityDouble hand;
    const auto armed = hand.arm("1500");
    hand.awaitState(*armed, OutputState::waitingForRest);
    SECTION("its replies are garbled") {
        hand.garbled = true;
        CHECK_THAT(hand.awaitState(*armed, OutputState::stopped), containsText("no longer answers"));
        CHECK(std::vector(hand.frames.end() - 2, hand.frames.end()) == std::vector{holdThirty, leaveApi});
    }
    SECTION("its cable is pulled") {
        hand.unplug();
        CHECK_THAT(hand.awaitState(*armed, OutputState::stopped), containsText("switch the hand off"));
    }
}

TEST_CASE("A serial port that is not there is named", "[threads]") {
    const auto armed = armPlugin("ability-hand", {{"port", "/no/such/port"}});
    CHECK_THAT(awaitState(*armed, OutputState::stopped), containsText("/no/such/port could not be opened"));
}
