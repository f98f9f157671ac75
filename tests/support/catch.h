// Catch2 version 2 or 3 behind one header, and a way to skip a test visibly in both.
#pragma once

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
using Catch::Approx;
#define FLEXOR_CONTAINS_MATCHER Catch::Matchers::ContainsSubstring
#else
#include <catch2/catch.hpp>
#define FLEXOR_CONTAINS_MATCHER Catch::Matchers::Contains
#endif

#include <string>

namespace flexor::test {

/// A matcher for CHECK_THAT and CHECK_THROWS_WITH.
inline auto containsText(const std::string& text) {
    return FLEXOR_CONTAINS_MATCHER(text);
}

/// Prints the reason and makes CTest list the file as skipped, unless another test in it fails.
void noteSkipped(const std::string& reason);

} // namespace flexor::test

#define SKIP_UNLESS(condition, reason)                                                                                 \
    if (!(condition)) {                                                                                                \
        return flexor::test::noteSkipped(reason);                                                                      \
    }
