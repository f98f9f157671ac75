// Runs Catch2 for a test program's main(), which first makes the Qt application object that its tests need.
#pragma once

namespace flexor::test {

int runTests(int argc, char** argv);

} // namespace flexor::test
