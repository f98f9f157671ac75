#include "core/base/error.h"
#include "tests/outputs/bench.h"
#include "tests/support/catch.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("Each decision is one line of JSON on loopback, and the last lines say stop", "[threads]") {
    QUdpSocket listener;
    REQUIRE(listener.bind(QHostAddress::LocalHost));
    const auto next = [&] {
        await([&] { return listener.hasPendingDatagrams(); });
        return listener.receiveDatagram().data().toStdString();
    };
    auto armed = armPlugin("udp", {{"port", std::to_string(listener.localPort())}});
    awaitState(*armed, OutputState::waitingForRest);
    armed->take(relaxed, 200);
    armed->take({2, 0.75F, 0.3F, runtime::Status::ok, -1}, 250);
    armed->take(flatChannel, 300);
    CHECK(next() == R"({"confidence":1,"end_sample":200,"gesture":"rest","sequence":0,"speed":0,"status":"ok"})"
                    "\n");
    CHECK(next() == R"({"confidence":0.75,"end_sample":250,"gesture":"HC","sequence":1,"speed":0.3,"status":"ok"})"
                    "\n");
    CHECK(next() == R"({"confidence":0,"end_sample":300,"gesture":"rest","sequence":2,"speed":0,"status":"flat"})"
                    "\n");
    armed.reset();
    for (const std::string sequence : {"3", "4", "5"}) {
        CHECK(next() == R"({"confidence":0,"end_sample":300,"gesture":"rest","sequence":)" + sequence +
                            R"(,"speed":0,"status":"stopped"})"
                            "\n");
    }
    CHECK_FALSE(listener.hasPendingDatagrams());
}

TEST_CASE("A listener is told when decisions cease", "[threads]") {
    QUdpSocket listener;
    REQUIRE(listener.bind(QHostAddress::LocalHost));
    const auto armed = armPlugin("udp", {{"port", std::to_string(listener.localPort())}}, {20ms, 20min});
    await([&] { return listener.hasPendingDatagrams(); });
    CHECK_THAT(listener.receiveDatagram().data().toStdString(), containsText(R"("speed":0,"status":"no_signal")"));
}

TEST_CASE("An address or port that cannot be one is refused", "[threads]") {
    CHECK_THROWS_AS(armPlugin("udp", {{"port", "70000"}}), UsageError);
    CHECK_THAT(awaitState(*armPlugin("udp", {{"host", "no address"}}), OutputState::stopped),
               containsText("is not an IP address"));
}
