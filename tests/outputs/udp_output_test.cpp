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
    const auto line = [](const std::string& start, const std::string& hand, const std::string& end) {
        return '{' + start + R"(,"joints":{"deviation":0,"flexion":0,"hand":)" + hand + R"(,"rotation":0},)" + end +
               "}\n";
    };
    CHECK(next() ==
          line(R"("confidence":1,"end_sample":200,"gesture":"rest")", "0", R"("sequence":0,"speed":0,"status":"ok")"));
    CHECK(next() == line(R"("confidence":0.75,"end_sample":250,"gesture":"HC")", "0.3",
                         R"("sequence":1,"speed":0.3,"status":"ok")"));
    const std::string resting = R"("confidence":0,"end_sample":300,"gesture":"rest")";
    CHECK(next() == line(resting, "0", R"("sequence":2,"speed":0,"status":"flat")"));
    armed.reset();
    for (const std::string sequence : {"3", "4", "5"}) {
        CHECK(next() == line(resting, "0", R"("sequence":)" + sequence + R"(,"speed":0,"status":"stopped")"));
    }
    CHECK_FALSE(listener.hasPendingDatagrams());
}

TEST_CASE("A pair, and a muscle that has been switched to rotation, arrive as signed speeds", "[threads]") {
    QUdpSocket listener;
    REQUIRE(listener.bind(QHostAddress::LocalHost));
    const OutputCatalogue catalogue = loadOutputs();
    ArmedOutput armed(*catalogue.find("udp"), {"udp", {{"port", std::to_string(listener.localPort())}}},
                      {"rest", "HO+WF", "HC", "FS"}, {20min, 20min, 20min});
    awaitState(armed, OutputState::waitingForRest);
    armed.take(relaxed, 200);
    armed.take({1, 1, 0.5F, runtime::Status::ok, -1}, 250);
    armed.take({1, 1, 0.25F, runtime::Status::ok, -1, {}, runtime::Mode::rotation}, 300);
    for (const char* expected :
         {R"("gesture":"rest")", R"("HO+WF","joints":{"deviation":0,"flexion":0.5,"hand":-0.5,"rotation":0})",
          R"("FS","joints":{"deviation":0,"flexion":0,"hand":0,"rotation":-0.25})"}) {
        await([&] { return listener.hasPendingDatagrams(); });
        CHECK_THAT(listener.receiveDatagram().data().toStdString(), containsText(expected));
    }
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
