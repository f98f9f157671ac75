// The plugin runs on Qt's virtual CAN adapter, whose frames are lines of text on a TCP connection to the double,
// and on its PEAK back end with a double of the maker's library.
#include "tests/doubles/parts/switchboard.h"
#include "tests/outputs/bench.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <QLibrary>
#include <QTcpServer>
#include <QTcpSocket>

using namespace flexor;
using namespace flexor::test;

namespace {

using Frames = std::vector<std::string>;

/// The same data for the first `digits` digits.
Frames toDigits(int digits, const std::string& data) {
    Frames frames;
    for (int digit = 1; digit <= digits; ++digit) {
        frames.push_back("10" + std::to_string(digit) + ": " + data);
    }
    return frames;
}

const Frames haltAll = toDigits(6, "00 00 01 29");

class RoboLimbDouble {
public:
    RoboLimbDouble() { REQUIRE(server_.listen(QHostAddress::LocalHost)); }

    std::unique_ptr<ArmedOutput> arm(const std::string& timeoutMs = "60000") const {
        return armPlugin("robo-limb",
                         {{"adapter", "virtualcan"},
                          {"interface", "tcp://127.0.0.1:" + std::to_string(server_.serverPort()) + "/can0"},
                          {"timeout_ms", timeoutMs}});
    }

    void serve() {
        QCoreApplication::processEvents();
        bus = bus != nullptr ? bus : server_.nextPendingConnection();
        while (bus != nullptr && bus->canReadLine()) {
            const auto fields = bus->readLine().trimmed().split(':').back().split('#');
            if (fields.size() != 3) {
                continue;
            }
            REQUIRE(fields[1].isEmpty());
            const int id = fields[0].toInt();
            if (id != 0x402) {
                frames_.push_back(QByteArray::number(id, 16).toStdString() + ": " +
                                  hex(QByteArray::fromHex(fields[2])));
            } else if (++questions; !silent) {
                REQUIRE(fields[2] == "00000000");
                send(0x402, "524c0001");
            }
        }
    }

    void send(int id, const QByteArray& data) const {
        bus->write(QByteArray::number(id) + "##" + data + '\n');
        bus->flush();
    }

    /// The commands since the last call, once there are this many.
    Frames next(std::size_t count) {
        await([&] { return serve(), frames_.size() >= count; });
        return std::exchange(frames_, {});
    }

    std::string awaitStop(const ArmedOutput& armed) {
        return awaitState(armed, OutputState::stopped, [this] { serve(); });
    }

    /// Until all five digits are closing.
    void start(ArmedOutput& armed) {
        Frames unlockAndHalt = haltAll;
        unlockAndHalt.insert(unlockAndHalt.begin(), "301: 00 00 00 00");
        CHECK(next(7) == unlockAndHalt);
        awaitState(armed, OutputState::waitingForRest, [this] { serve(); });
        armed.take(relaxed, 0);
        armed.take(closing, 0);
        CHECK(next(5) == toDigits(5, "00 01 01 29"));
    }

    QTcpSocket* bus = nullptr;
    bool silent = false;
    int questions = 0;

private:
    QTcpServer server_;
    Frames frames_;
};

/// Driven step by step, on a clock of its own.
struct PeakHand {
    explicit PeakHand(SettingValues settings = {}) {
        qputenv(Switchboard::variable, QByteArray::fromStdString(adapter.folder()));
        REQUIRE(QLibrary((programFolder().parent_path() / "lib" / "doubles" / "libpcanbasic.so").c_str()).load());
        const Output output = *loadOutputs().find("robo-limb");
        settings["timeout_ms"] = "60000";
        link = output.plugin->open(output.resolve(settings), {});
    }

    /// A letter for each motor, the thumb first and its rotator last: c(losing), o(pening), or a dot.
    std::string motors() const {
        std::string letters;
        for (int motor = 1; motor <= 6; ++motor) {
            const auto action = adapter.value("action" + std::to_string(motor));
            letters += action == 1 ? 'c' : action == 2 ? 'o' : '.';
        }
        return letters;
    }

    /// What the motors did while the order was held, with the milliseconds from which they did it.
    std::string hold(const std::string& action, double speed, int durationMs) const {
        std::string story;
        std::string before;
        for (int timeMs = 0; timeMs < durationMs; timeMs += 20) {
            link->drive({action, speed}, 0.02);
            if (const std::string now = motors(); std::exchange(before, now) != now) {
                story += (story.empty() ? "" : ", ") + std::to_string(timeMs) + " " + now;
            }
        }
        return story;
    }

    const ScratchFolder folder;
    const Switchboard adapter{folder.path().string()};
    std::unique_ptr<plugin::Link> link;
};

} // namespace

TEST_CASE("The Robo-limb turns its thumb before the digits close, and stops them where their tips meet") {
    const PeakHand hand;
    SECTION("in a pinch") {
        CHECK(hand.hold("pinch", 1, 3000) == "0 .....c, 1040 cc...., 1500 .c...., 1600 ......");
    }
    SECTION("in a tripod grip, which turns at full speed and closes at the subject's") {
        CHECK(hand.hold("tripod", 0.5, 20) == "0 .....c");
        CHECK(hand.adapter.value("speed6") == 297);
        CHECK(hand.hold("tripod", 0.5, 3000) == "0 .....c, 1160 ccc..., 2040 .cc..., 2240 ......");
    }
    SECTION("but not in a key grip, which squeezes") {
        CHECK(hand.hold("key", 1, 3000) == "0 .....o, 1300 ccccc.");
    }
    CHECK(hand.adapter.complaints().empty());
}

TEST_CASE("A grip of the Robo-limb stops at rest, goes on from there, and starts anew once the hand has opened") {
    const PeakHand hand;
    CHECK(hand.hold("pinch", 1, 500) == "0 .....c");
    CHECK(hand.hold("", 0, 500) == "0 ......");
    CHECK(hand.hold("pinch", 1, 2000) == "0 .....c, 540 cc...., 1000 .c...., 1100 ......");
    CHECK(hand.hold("", 0, 100) == "0 ......");
    CHECK(hand.hold("pinch", 1, 100) == "0 ......");
    CHECK(hand.hold("open", 1, 1000) == "0 ooooo.");
    CHECK(hand.hold("pinch", 1, 1000) == "0 cc...., 460 .c...., 560 ......");
    CHECK(hand.hold("thumb-out", 1, 2000) == "0 .....o");
    CHECK(hand.hold("key", 1, 100) == "0 ccccc.");
}

TEST_CASE("The Robo-limb's times of travel are settings") {
    const PeakHand hand({{"turn_s", "0.5"}, {"close_s", "2"}});
    CHECK(hand.hold("pinch", 1, 2000) == "0 .....c, 400 cc...., 1300 .c...., 1500 ......");
}

TEST_CASE("The Robo-limb is told each change of direction and speed once", "[threads]") {
    RoboLimbDouble hand;
    const auto armed = hand.arm();
    hand.start(*armed);
    armed->take(closing, 0);
    armed->take({1, 1, 0.25F, runtime::Status::ok, -1}, 0);
    CHECK(hand.next(5) == toDigits(5, "00 02 00 52"));
    armed->take(flatChannel, 0);
    CHECK(hand.next(5) == toDigits(5, "00 00 01 29"));
    armed->stop();
    CHECK(hand.awaitStop(*armed).empty());
    CHECK(hand.next(6) == haltAll);
}

TEST_CASE("A digit of the Robo-limb that has stalled is not told to close again", "[threads]") {
    RoboLimbDouble hand;
    const auto armed = hand.arm();
    hand.start(*armed);
    hand.send(0x205, "00030100");
    // The second question from now is asked after the feedback has been read.
    const int asked = hand.questions;
    await([&] { return hand.serve(), hand.questions >= asked + 2; });
    armed->take({2, 1, 0.25F, runtime::Status::ok, -1}, 0);
    CHECK(hand.next(4) == toDigits(4, "00 01 00 52"));
    armed->stop();
    CHECK(hand.next(6) == haltAll);
}

TEST_CASE("A moving Robo-limb gets a stop for every digit", "[threads]") {
    RoboLimbDouble hand;
    auto armed = hand.arm("2000");
    hand.start(*armed);
    SECTION("when the program closes") {
        armed.reset();
    }
    SECTION("when it falls silent") {
        hand.silent = true;
        CHECK_THAT(hand.awaitStop(*armed), containsText("no longer answers"));
    }
    CHECK(hand.next(6) == haltAll);
}

TEST_CASE("When the Robo-limb's bus is lost the user is told that the stop may not have arrived", "[threads]") {
    RoboLimbDouble hand;
    const auto armed = hand.arm();
    hand.start(*armed);
    hand.bus->abort();
    CHECK_THAT(hand.awaitStop(*armed), containsText("switch the hand off"));
}

TEST_CASE("A Robo-limb that never answers gets no command", "[threads]") {
    RoboLimbDouble hand;
    hand.silent = true;
    const auto armed = hand.arm("500");
    CHECK_THAT(hand.awaitStop(*armed), containsText("No Robo-limb answers"));
    CHECK(hand.next(0).empty());
}

TEST_CASE("A PEAK adapter has sent every frame when a call returns, or the call fails") {
    const PeakHand hand;
    const auto& adapter = hand.adapter;
    const auto& link = hand.link;
    CHECK(adapter.value("commands") == 6);
    link->drive({"close", 1}, 0.02);
    CHECK(adapter.value("commands") == 6 + 5);

    adapter.set("refusing");
    CHECK_THROWS_WITH(link->drive({}, 0.02), containsText("transmit buffer is full"));
    CHECK_THROWS_WITH(link->stop(), containsText("transmit buffer is full"));
    CHECK(adapter.complaints().empty());
}
