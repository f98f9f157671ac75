#include "core/base/files.h"
#include "core/recording/session_file.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/process.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("compare, study and features work from the command line") {
    const ScratchFolder folder;
    const std::string session = toUtf8(folder / "session.h5");
    writeSession(folder / "session.h5", syntheticRecording());

    const auto compared = runCli({"compare", session, "--pipeline", "rwpe-svm,hudgins-lda", "--json"});
    const auto results = nlohmann::json::parse(compared.out).at("results");
    CHECK(results[0]["id"] == "hudgins-lda");
    CHECK(results[0]["flash_bytes"] < results[1]["flash_bytes"]);
    CHECK(results[1]["delay_ms"] >= 300);
    CHECK_THAT(runCli({"compare", session, "--pipeline", "hudgins-lda", "--split", "random"}).out,
               containsText("optimistic"));
    CHECK(runCli({"compare", session, "--split", "none"}).exitCode == 2);

    CHECK_THAT(runCli({"study", "window", session, "--values", "100,120"}).out, containsText("120 ms"));
    CHECK(runCli({"study", "colour", session}).exitCode == 2);

    const std::vector<std::string> features = {"features",   session, "--pipeline", "hudgins-lda",
                                               "--channels", "2",     "-o",         toUtf8(folder / "f.csv")};
    REQUIRE(runCli(features).exitCode == 0);
    CHECK_THAT(readFile(folder / "f.csv"), containsText("repetition,MAV ch2,WL ch2,ZC ch2,SSC ch2\n200,rest,1,"));
    CHECK(runCli(features).exitCode == 1);
}
