#include "core/compare/embedding.h"
#include "core/methods/features/wavelet_filters.h"
#include "core/runtime/filter_bank.h"
#include "tests/core/methods/method_bench.h"
#include "tests/support/catch.h"

#include <nlohmann/json.hpp>

#include <numeric>

using namespace flexor;
using namespace flexor::test;

namespace {

std::vector<float> lorenz(std::size_t count, int thousandthsPerSample) {
    double x = 1;
    double y = 1;
    double z = 20;
    std::vector<float> values;
    for (int step = -20'000; values.size() < count; ++step) {
        const double slopeX = 10 * (y - x);
        const double slopeY = x * (28 - z) - y;
        z += 0.001 * (x * y - 8 * z / 3);
        x += 0.001 * slopeX;
        y += 0.001 * slopeY;
        if (step >= 0 && step % thousandthsPerSample == 0) {
            values.push_back(static_cast<float>(x));
        }
    }
    return values;
}

} // namespace

TEST_CASE("Every feature gives what NumPy, SciPy and PyWavelets give") {
    const auto window = referenceValues("/window");
    for (const auto& item : reference("/features")) {
        const std::string method = item["part"].dump();
        CAPTURE(method);
        // The dimension reads its distances off a histogram, and the varying coefficients carry a small ridge.
        const double tolerance = item["part"]["type"] == "cd" ? 0.02 : item["part"]["type"] == "tvar" ? 1e-3 : 2e-5;
        checkClose(measured(method, window, 2).values, item["values"].get<std::vector<float>>(), tolerance);
    }
}

TEST_CASE("All thirteen filter banks are those of PyWavelets") {
    REQUIRE(waveletNames().size() == 13);
    for (const auto& name : waveletNames()) {
        CAPTURE(name);
        checkClose(waveletFilters(name), referenceValues("/filters/" + name), 2e-7);
    }
}

TEST_CASE("A detail at full length is what PyWavelets rebuilds") {
    auto values = referenceValues("/window");
    std::vector<float> scratch(static_cast<std::size_t>(runtime::bankScratch(251, 30)));
    runtime::keepDetail(waveletFilters("coif5").data(), 30, 3, values.data(), 251, scratch.data());
    checkClose({values.data(), 251}, referenceValues("/detail"), 1e-5);
}

TEST_CASE("DFA is near 0.5 for white noise and 1.5 for its running sum") {
    auto values = gaussianNoise(20'000);
    const std::string method = R"({"type": "dfa", "smallest_box": 16, "fewest_boxes": 20})";
    CHECK(measured(method, values).values[0] == Approx(0.5).margin(0.04));
    std::partial_sum(values.begin(), values.end(), values.begin());
    CHECK(measured(method, values).values[0] == Approx(1.5).margin(0.06));
}

TEST_CASE("Burg's method recovers the coefficients of a known process") {
    auto values = gaussianNoise(20'000);
    for (std::size_t index = 3; index < values.size(); ++index) {
        values[index] += 0.9F * values[index - 1] - 0.5F * values[index - 2] + 0.2F * values[index - 3];
    }
    checkClose(measured(R"("ar")", values).values, std::vector{0.9F, -0.5F, 0.2F, 0.0F, 0.0F, 0.0F}, 0.025);
}

TEST_CASE("The correlation dimensions of the Henon and Lorenz attractors are near 1.21 and 2.05") {
    std::vector<float> henon = {0.6F, 0.63F};
    while (henon.size() < 4000) {
        henon.push_back(1 - 1.4F * henon.back() * henon.back() + 0.3F * henon[henon.size() - 2]);
    }
    const std::string common = R"({"type": "cd", "level": 0, "low_share": 0.0003, "high_share": 0.02, )";
    CHECK(measured(common + R"("embedding": 2, "delay": 1})", henon).values[0] == Approx(1.21).margin(0.05));
    CHECK(measured(common + R"("embedding": 5, "delay": 1})", lorenz(6000, 100)).values[0] == Approx(2.05).margin(0.1));
}

TEST_CASE("The C-C method's delay follows the signal's time scale, at a sixth of a Lorenz unit or so") {
    const std::vector<std::vector<float>> fine = {lorenz(3000, 10)};
    const std::vector<std::vector<float>> coarse = {lorenz(3000, 30)};
    CHECK(0.01 * estimateEmbedding(fine).delay == Approx(0.17).margin(0.05));
    CHECK(0.03 * estimateEmbedding(coarse).delay == Approx(0.17).margin(0.05));
}

TEST_CASE("No feature is NaN on a flat window, and those without amplitude ignore the unit") {
    const auto window = referenceValues("/window");
    auto inVolts = window;
    std::ranges::for_each(inVolts, [](float& value) { value *= 0x1p-20F; });
    for (const std::string type :
         {"mav", "mav1", "mav2", "iav", "var", "rms", "wl", "mfl",  "mnp", "ttp",  "stft", "dwt",
          "wpt", "zc",   "ssc",  "mnf", "mdf", "pkf", "ar", "tvar", "dfa", "rfbe", "rwpe", "cd"}) {
        CAPTURE(type);
        CHECK(std::ranges::all_of(measured('"' + type + '"', std::vector<float>(400), 2).values,
                                  [](float value) { return std::isfinite(value); }));
    }
    for (const std::string type : {"zc", "ssc", "mnf", "mdf", "pkf", "ar", "tvar", "dfa", "rfbe", "rwpe", "cd"}) {
        CAPTURE(type);
        checkClose(measured('"' + type + '"', inVolts, 2).values, measured('"' + type + '"', window, 2).values, 1e-5);
    }
}

TEST_CASE("A window that is too short is adapted to or refused, with a message") {
    const auto window = gaussianNoise(40);
    CHECK_THAT(measured(R"("dwt")", window).notes.at(0).english(),
               containsText("too short for level 4 of bior3.3, so level 2"));
    CHECK_THAT(measured(R"("cd")", window).notes.at(1).english(), containsText("16 dimensions with a delay of 1"));
    CHECK_THAT(measured(R"("stft")", window).notes.at(0).english(), containsText("only 5 segments"));
    CHECK_THROWS_WITH(measured(R"("dfa")", gaussianNoise(20)), containsText("too short for \"dfa\""));
    CHECK_THROWS_WITH(measured(R"("ar")", gaussianNoise(10)), containsText("too short for \"ar\""));
    CHECK_THROWS_WITH(measured(R"("rfbe")", window), containsText("at least two"));
    CHECK_THROWS_WITH(measured(R"("cd")", gaussianNoise(9000)), containsText("at most 8192 samples"));
}
