#include "core/base/files.h"
#include "core/recording/session_file.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/process.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("The import command names a missing option, joins files and never overwrites") {
    const ScratchFolder folder;
    const std::string table = toUtf8(folder.write("séance.csv", "ch1,ch2,ch3,class\n1,2,3,0\n4,5,6,1\n"));
    const std::string session = toUtf8(folder / "séance.h5");

    const ProcessResult asked = runCli({"import", table, "-o", session});
    CHECK(asked.exitCode == 2);
    CHECK_THAT(asked.err, containsText("--rate"));
    CHECK_FALSE(std::filesystem::exists(folder / "séance.h5"));

    const std::vector<std::string> arguments{"import", table,    "--rate",     "200",     "--rename",
                                             "0=rest", table,    "--channels", "ch3,ch1", "--rename",
                                             "1=HC",   "--unit", "mV",         "-o",      session};
    const ProcessResult imported = runCli(arguments);
    REQUIRE(imported.exitCode == 0);
    CHECK_THAT(imported.out, containsText("Repetitions\nHC       2\nrest     2\n"));
    CHECK_THAT(imported.err, containsText("ch2, left out"));
    const Recording recording = openSession(folder / "séance.h5");
    CHECK(recording.read(0, 1) == std::vector{0.003F, 0.001F});
    CHECK(recording.info.spans ==
          std::vector<Span>{{0, 1, "rest", 1}, {1, 2, "HC", 1}, {2, 3, "rest", 2}, {3, 4, "HC", 2}});

    const ProcessResult again = runCli(arguments);
    CHECK(again.exitCode == 1);
    CHECK_THAT(again.err, containsText("already exists"));
}

TEST_CASE("The import command fails on a malformed row, and reports what it assumed") {
    const ScratchFolder folder;
    const std::string table = toUtf8(folder.write("log.txt", "1,2\n3,4\n5,x\n7,8\n"));
    const ProcessResult failed = runCli({"import", table, "--rate", "200", "-o", toUtf8(folder / "a.h5")});
    CHECK(failed.exitCode == 1);
    CHECK_THAT(failed.err, containsText("line 3") && containsText("--skip-bad-rows"));

    const ProcessResult skipped =
        runCli({"import", table, "--rate", "200", "--skip-bad-rows", "-o", toUtf8(folder / "a.h5")});
    CHECK(skipped.exitCode == 0);
    CHECK_THAT(skipped.err, containsText("--channels"));
    CHECK_THAT(skipped.out, containsText("gaps: 1"));
}

TEST_CASE("The commands that read a file directly say what they left out of it") {
    const ScratchFolder folder;
    const std::string table =
        toUtf8(folder.write("cut.csv", readFile(testFile("fixtures/v1/model/signal.csv")) + "End of the export\n"));
    const std::string model = toUtf8(testFile("fixtures/v1/model/model.h5"));
    CHECK_THAT(runCli({"predict", model, table, "--rate", "500"}).err, containsText("The recording ends before it"));
    CHECK_THAT(runCli({"features", table, "--rate", "500"}).err, containsText("The recording ends before it"));
}
