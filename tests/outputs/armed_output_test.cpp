#include "tests/outputs/bench.h"
#include "tests/support/catch.h"

#include <atomic>

using namespace flexor;
using namespace flexor::test;

namespace {

/// Notes each change of what it is told.
class Witness : public plugin::OutputPlugin {
public:
    plugin::OutputDescription describe() const override {
        return {"witness", "Witness", "", {}, {{"open", "Open", {"HO"}}, {"close", "Close", {"HC"}}}};
    }

    std::unique_ptr<plugin::Link> open(const plugin::Settings&, std::stop_token) const override {
        return std::make_unique<Link>(*this);
    }

    std::unique_ptr<ArmedOutput> arm(Watchdog watchdog = patient, const ActionMap& chosen = {}) const {
        const Output output{describe(), this};
        auto armed = std::make_unique<ArmedOutput>(
            output, OutputSetup{"witness", {}, actionsFor(output, benchGestures, chosen)}, benchGestures, watchdog);
        await([&] { return armed->status().state != OutputState::connecting; });
        return armed;
    }

    std::string heard() const {
        const std::lock_guard lock(mutex_);
        return heard_;
    }

    void awaitEnding(const std::string& ending) const {
        await([&] { return heard().ends_with(ending); });
    }

    std::atomic<bool> hangs = false;
    std::atomic<bool> failsToDrive = false;
    std::atomic<bool> failsToStop = false;

private:
    struct Link : plugin::Link {
        explicit Link(const Witness& owner) : witness(owner) {}

        void drive(const plugin::Order& order, double) override {
            if (witness.failsToDrive) {
                throw std::runtime_error("The cable is out.");
            }
            witness.note(order.action.empty() ? "still" : order.action);
            witness.hangs.wait(true);
        }

        void stop() override {
            witness.note("stop");
            if (witness.failsToStop) {
                throw std::runtime_error("Nothing goes out.");
            }
        }

        const Witness& witness;
    };

    void note(const std::string& word) const {
        const std::lock_guard lock(mutex_);
        heard_ += heard_.ends_with(word) ? "" : ' ' + word;
    }

    mutable std::mutex mutex_;
    mutable std::string heard_;
};

} // namespace

TEST_CASE("A hand that is armed during a contraction waits until the subject has relaxed", "[threads]") {
    const Witness hand;
    const auto armed = hand.arm();
    const runtime::Command gathering{0, 0, 0, runtime::Status::unsure, -1};
    for (const auto& command : {closing, gathering, closing, relaxed, opening}) {
        armed->take(command, 0);
    }
    hand.awaitEnding("open");
    CHECK(hand.heard() == " still open");
}

TEST_CASE("Faults, unmapped gestures and gestures that the model lacks move nothing", "[threads]") {
    const Witness hand;
    const auto armed = hand.arm(patient, {{"HO", ""}, {"HC", "open"}});
    const runtime::Command unknown{7, 1, 1, runtime::Status::ok, -1};
    for (const auto& command : {relaxed, opening, unknown, closing, flatChannel}) {
        armed->take(command, 0);
    }
    hand.awaitEnding("open still");
    CHECK(hand.heard() == " still open still");
}

TEST_CASE("When decisions cease the hand stands still, and goes on when they return", "[threads]") {
    const Witness hand;
    const auto armed = hand.arm({200ms, 20min});
    for (int round = 0; round < 2; ++round) {
        await([&] {
            armed->take(relaxed, 0);
            return armed->status().state == OutputState::following;
        });
        await([&] {
            armed->take(closing, 0);
            return hand.heard().ends_with("close");
        });
        awaitState(*armed, OutputState::noSignal);
        hand.awaitEnding("close still");
    }
}

TEST_CASE("A link that hung does not act out the decisions that piled up meanwhile", "[threads]") {
    Witness hand;
    hand.hangs = true;
    const Watchdog watchdog{100ms, 20min};
    const auto armed = hand.arm(watchdog);
    hand.awaitEnding("still");
    armed->take(relaxed, 0);
    armed->take(closing, 0);
    std::this_thread::sleep_for(2 * watchdog.holdAfter);
    armed->take(relaxed, 0);
    hand.hangs = false;
    hand.hangs.notify_all();
    await([&] {
        armed->take(relaxed, 0);
        armed->take(opening, 0);
        return hand.heard().find("open") != std::string::npos;
    });
    CHECK_THAT(hand.heard(), !containsText("close"));
}

TEST_CASE("When decisions stay away the output disarms and says why", "[threads]") {
    const Witness hand;
    const auto armed = hand.arm({20ms, 100ms});
    CHECK_THAT(awaitState(*armed, OutputState::stopped), containsText("No decisions"));
    armed->take(relaxed, 0);
    armed->take(closing, 0);
    CHECK(hand.heard().ends_with("stop"));
}

TEST_CASE("The last thing a moving hand is told is to stop", "[threads]") {
    Witness hand;
    auto armed = hand.arm();
    armed->take(relaxed, 0);
    armed->take(closing, 0);
    hand.awaitEnding("close");
    SECTION("on request") {
        armed->stop();
        armed->take(opening, 0);
        CHECK(awaitState(*armed, OutputState::stopped).empty());
    }
    SECTION("when the program closes") {
        armed.reset();
    }
    SECTION("when the link fails") {
        hand.failsToDrive = true;
        CHECK(awaitState(*armed, OutputState::stopped) == "The cable is out.");
    }
    SECTION("and the user hears of it if that fails") {
        hand.failsToStop = true;
        armed->stop();
        CHECK_THAT(awaitState(*armed, OutputState::stopped), containsText("switch the hand off"));
    }
    CHECK(hand.heard() == " still close stop");
}

TEST_CASE("Rest can be given no action, and an action that the hand lacks becomes none") {
    const Witness hand;
    CHECK(actionsFor({hand.describe(), &hand}, benchGestures, {{"rest", "close"}, {"HO", "wave"}}) ==
          ActionMap{{"HO", ""}, {"HC", "close"}});
}

TEST_CASE("Old signal moves nothing, and after any loss of signal the subject must relax first", "[threads]") {
    const Witness hand;
    const auto armed = hand.arm({20min, 20min, 10min});
    armed->take(relaxed, 0);
    awaitState(*armed, OutputState::following);
    SECTION("old signal") {
        armed->take(closing, 0, ArmedOutput::Clock::now() - 11min);
    }
    SECTION("a gap, or a flat channel") {
        armed->take({0, 0, 0, GENERATE(runtime::Status::starting, runtime::Status::flat), -1}, 0);
    }
    for (const auto& command : {closing, relaxed, opening}) {
        armed->take(command, 0);
    }
    hand.awaitEnding("open");
    CHECK(hand.heard() == " still open");
}
