#include "core/methods/pipeline.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <nlohmann/json.hpp>

using namespace flexor;
using test::containsText;

TEST_CASE("Every preset survives the way to JSON and back, and is found by its id") {
    const auto presets = presetPipelines();
    CHECK(presets.front().id == "default");
    for (const auto& preset : presets) {
        CHECK(pipelineFromJson(pipelineToJson(preset), "copy") == preset);
        CHECK(loadPipeline(preset.id) == preset);
    }
}

TEST_CASE("A short pipeline file gets the defaults, in any letter case") {
    const test::ScratchFolder folder;
    const Pipeline pipeline =
        loadPipeline(folder.write("mine.json", R"({"Features": ["MAV"], "window_ms": 150})").string());
    CHECK(pipeline.id == "mine");
    CHECK(pipeline.windowMs == 150);
    CHECK(pipeline.features.front().type == "mav");
    CHECK(pipeline.segmentation.number("start_ms") == 400);
}

TEST_CASE("A faulty pipeline is refused with the file's name and the cause") {
    const auto [text, cause] = GENERATE(table<std::string, std::string>({
        {R"([])", "an object"},
        {R"({})", "features"},
        {R"({"features": "mav"})", "a list"},
        {R"({"features": ["mva"]})", "no part \"mva\""},
        {R"({"features": ["mav"], "windows_ms": 5})", "no \"windows_ms\""},
        {R"({"features": ["mav"], "window_ms": "long"})", "must be a number"},
        {R"({"features": ["mav"], "step_ms": 0})", "must be from 1"},
        {R"({"features": ["mav"], "filter": {"low_hz": 500}})", "must lie above"},
        {R"({"features": ["mav"], "filter": {"order": 1e30}})", "whole number"},
        {R"({"features": ["mav"], "classifier": {"shrinkage": 2}})", "must be from 0 to 1"},
        {R"({"features": ["mav"], "classifier": {"shrink": 0}})", "no parameter \"shrink\""},
        {R"({"features": ["mav"], "format_version": 2})", "newer Flexor"},
    }));
    CHECK_THROWS_WITH(pipelineFromJson(parseJson(text, "mine.json"), "mine.json"),
                      containsText("mine.json") && containsText(cause));
}
