#include "tests/support/catch.h"
#include "tests/support/process.h"

using namespace flexor::test;

TEST_CASE("Wrong usage exits with 2 and prints no result") {
    const auto result = runCli({"no-such-command"});
    CHECK(result.exitCode == 2);
    CHECK(result.out.empty());
    CHECK_THAT(result.err, containsText("no command \"no-such-command\""));
}

TEST_CASE("The help says that Flexor is no medical device") {
    const auto result = runCli({"--help"});
    CHECK(result.exitCode == 0);
    CHECK_THAT(result.out, containsText("not a certified medical device"));
}
