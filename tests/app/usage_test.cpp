#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/process.h"

#include <QProcess>

#include <algorithm>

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

TEST_CASE("An import that is interrupted leaves nothing behind") {
    const ScratchFolder folder;
    std::string table = "ch1,ch2\n";
    for (int row = 0; row < 200'000; ++row) {
        table += std::to_string(row % 7) + ',' + std::to_string(row % 11) + '\n';
    }
    // The same file many times over makes a long job of a small input.
    QStringList words{"import", "--rate", "1000", "-o", "out/session.h5"};
    words << QStringList(1000, "t.csv");
    folder.write("t.csv", table);
    std::filesystem::create_directory(folder / "out");
    QProcess process;
    process.setWorkingDirectory(QString::fromStdU16String(folder.path().u16string()));
    process.start(QString::fromStdU16String((programFolder() / "flexor-cli").u16string()), words);
    const auto hasBytes = [](const auto& entry) {
        std::error_code gone;
        return entry.file_size(gone) > 0 && !gone;
    };
    while (std::none_of(std::filesystem::directory_iterator(folder / "out"), {}, hasBytes)) {
        REQUIRE_FALSE(process.waitForFinished(5));
    }
    process.terminate();
    REQUIRE(process.waitForFinished(-1));
    CHECK(process.exitStatus() == QProcess::CrashExit);
    CHECK(std::filesystem::is_empty(folder / "out"));
}
