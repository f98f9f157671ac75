#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/process.h"

#include <nlohmann/json.hpp>

using namespace flexor::test;

TEST_CASE("The protocols are listed as a JSON array with ids and durations") {
    const auto listed = nlohmann::json::parse(runCli({"protocols", "--json"}).out);
    CHECK(listed.at(0).at("id") == "basic");
    CHECK(listed.at(0).at("duration_s") == 5 * 4 * 7);
    CHECK(listed.at(1).at("id") == "fingers");
    CHECK_THAT(runCli({"protocols", "--gestures"}).out, containsText("Hand open"));
}

TEST_CASE("A shown protocol is a protocol file, and a faulty one is refused by name") {
    const ScratchFolder scratch;
    const auto shown = runCli({"protocols", "--show", "arm-positions"}).out;
    CHECK_THAT(shown, containsText("arm-raised"));
    CHECK(runCli({"protocols", "--show", scratch.write("copy.json", shown).string()}).out == shown);

    const auto refused = runCli({"protocols", "--show", scratch.write("bad.json", "{}").string()});
    CHECK(refused.exitCode == 1);
    CHECK_THAT(refused.err, containsText("bad.json"));
    CHECK(runCli({"protocols", "--show", "nonesuch"}).exitCode == 2);
}
