#include "core/base/error.h"
#include "core/base/parallel.h"
#include "tests/support/catch.h"

using namespace flexor;

TEST_CASE("Every job runs once, nested jobs too", "[threads]") {
    std::vector<int> runs(100);
    parallelFor(10,
                [&](std::size_t outer) { parallelFor(10, [&](std::size_t inner) { ++runs[10 * outer + inner]; }); });
    CHECK(runs == std::vector<int>(100, 1));
}

TEST_CASE("A cancelled job list throws on the calling thread", "[threads]") {
    std::stop_source stop;
    const auto job = [&](std::size_t) { stop.request_stop(); };
    CHECK_THROWS_AS(parallelFor(50, job, Progress({}, stop.get_token())), Cancelled);
}
