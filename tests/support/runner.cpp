#include "tests/support/runner.h"

#define CATCH_CONFIG_RUNNER
#include "tests/support/catch.h"

#include <QStandardPaths>

#include <iostream>

namespace flexor::test {
namespace {

constexpr int skippedExitCode = 77;
bool skipped = false;

} // namespace

void noteSkipped(const std::string& reason) {
    skipped = true;
    std::cout << "SKIPPED: " << Catch::getResultCapture().getCurrentTestName() << ": " << reason << '\n';
}

int runTests(int argc, char** argv) {
    QStandardPaths::setTestModeEnabled(true);
    Catch::Session session;
    if (const int usage = session.applyCommandLine(argc, argv); usage != 0) {
        return usage;
    }
#if !__has_include(<catch2/catch_all.hpp>)
    session.configData().warnings = Catch::WarnAbout::NoTests;
#endif
    if (session.run() != 0) {
        return 1;
    }
    return skipped ? skippedExitCode : 0;
}

} // namespace flexor::test
