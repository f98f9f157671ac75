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
        CHECK(next(6) == haltAll);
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

} // namespace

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
    const ScratchFolder folder;
    const Switchboard adapter(folder.path().string());
    qputenv(Switchboard::variable, QByteArray::fromStdString(adapter.folder()));
    REQUIRE(QLibrary((programFolder().parent_path() / "lib" / "doubles" / "libpcanbasic.so").c_str()).load());
    const Output output = *loadOutputs().find("robo-limb");
    const auto link = output.plugin->open(output.resolve({{"timeout_ms", "60000"}}), {});
    CHECK(adapter.value("commands") == 6);
    link->drive({"close", 1}, 0.02);
    CHECK(adapter.value("commands") == 6 + 5);

    adapter.set("refusing");
    CHECK_THROWS_WITH(link->drive({}, 0.02), containsText("transmit buffer is full"));
    CHECK_THROWS_WITH(link->stop(), containsText("transmit buffer is full"));
    CHECK(adapter.complaints().empty());
}
