#include "core/quality/fitting.h"
#include "tests/support/catch.h"

#include <nlohmann/json.hpp>

using namespace flexor;

TEST_CASE("A muscle's name follows its input when other inputs are chosen") {
    const std::vector<Channel> own{{"ai0"}, {"ai1"}};
    DeviceFitting fitting;
    fitting.adopt(own, std::vector<Channel>{{"ai0"}, {" Biceps ", "", SignalKind::envelope}});
    CHECK(fitting.applyTo(std::vector<Channel>{{"ai1", "V"}, {"ai2", "V"}}) ==
          std::vector<Channel>{{"Biceps", "V", SignalKind::envelope}, {"ai2", "V"}});
}

TEST_CASE("A name that is taken gets a number, and an empty one is the device's again") {
    const std::vector<Channel> own{{"EMG"}, {"EMG"}};
    DeviceFitting fitting;
    fitting.adopt(own, std::vector<Channel>{{"EMG"}, {"Biceps"}});
    fitting.adopt(own, std::vector<Channel>{{"Biceps"}, {"Biceps"}});
    CHECK(fitting.applyTo(own) == std::vector<Channel>{{"Biceps 2"}, {"Biceps"}});
    fitting.adopt(own, std::vector<Channel>{{""}, {"Biceps"}});
    CHECK(fitting.applyTo(own) == std::vector<Channel>{{"EMG"}, {"Biceps"}});
}

TEST_CASE("A stored fitting keeps its form, and what is damaged in it is left out") {
    const Json stored = Json::parse(R"({"device": "lsl", "devices": {"lsl": {"settings": {"name": "x"}, "channels":
        {"1": {"muscle": "Biceps", "kind": "envelope", "electrode": "intramuscular"}}}}})");
    const Fitting fitting{
        "lsl", {{"lsl", {{{"name", "x"}}, {{"1", {"Biceps", SignalKind::envelope, Electrode::intramuscular}}}}}}};
    CHECK(fittingFromJson(stored) == fitting);
    CHECK(fittingToJson(fitting) == stored);
    for (const char* damaged : {"null", "[1]", R"({"device": 3, "devices": "x"})"}) {
        CHECK(fittingFromJson(Json::parse(damaged)) == Fitting());
    }
    CHECK(
        fittingFromJson(Json::parse(R"({"devices": {"a": {"settings": {"k": 1}, "channels": 2}}})")).devices.at("a") ==
        DeviceFitting());
}

TEST_CASE("What the samples say is remembered until they say otherwise, and the user's choice overrules it") {
    using Kinds = std::vector<std::optional<SignalKind>>;
    const std::vector<Channel> own{{"a"}, {"b"}, {"c", "", SignalKind::envelope}};
    DeviceFitting fitting;
    CHECK(fitting.recognise(own, Kinds{SignalKind::envelope, std::nullopt, SignalKind::raw}) ==
          std::vector<std::string>{"a"});
    fitting = fittingFromJson(fittingToJson({"daq", {{"daq", fitting}}})).devices.at("daq");
    CHECK(fitting.recognise(own, Kinds(3)).empty());
    CHECK(fitting.applyTo(own) == std::vector<Channel>{{"a", "", SignalKind::envelope}, own[1], own[2]});

    SECTION("Other electrodes on the same input") {
        fitting.recognise(own, Kinds(3, SignalKind::raw));
        CHECK(fitting == DeviceFitting());
    }
    SECTION("The user insists on raw EMG") {
        fitting.adopt(own, own);
        CHECK(fitting.recognise(own, Kinds(3, SignalKind::envelope)) == std::vector<std::string>{"b"});
        CHECK(fitting.applyTo(own)[0].kind == SignalKind::raw);
    }
}
