#include "core/recording/convert.h"
#include "core/recording/session_file.h"
#include "tests/core/import/importing.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("Joined files have a gap between them, repetitions numbered on, and channels matched by name") {
    const ScratchFolder folder;
    const auto first = folder.write("a.csv", "ch1,ch2,label,repetition\n1,2,HO,1\n3,4,HO,2\n");
    const auto second = folder.write("b.csv", "ch2,ch1,label,repetition\n6,5,HO,1\n8,7,HC,1\n");
    const ImportResult result = importFiles({first, second}, {.rateHz = 1000});
    CHECK(valuesOf(result) == Values{1, 2, 3, 4, 5, 6, 7, 8});
    CHECK(result.recording.info.spans == Spans{{0, 1, "HO", 1}, {1, 2, "HO", 2}, {2, 3, "HO", 3}, {3, 4, "HC", 1}});
    REQUIRE(result.recording.info.gaps.size() == 1);
    CHECK(result.recording.info.gaps[0].sample == 2);

    CHECK_THROWS_WITH(importFiles({first, folder.write("c.csv", "ch1,ch2,ch3\n1,2,3\n")}, {.rateHz = 1000}),
                      containsText("c.csv has 3"));
    CHECK_THROWS_WITH(importFiles({first, folder.write("d.csv", "ch1 (mV),ch2\n1,2\n")}, {.rateHz = 1000}),
                      containsText("another unit"));
    CHECK_THROWS_WITH(
        importFiles({folder.write("e.csv", "fs,ch1\n100,1\n"), folder.write("f.csv", "fs,ch1\n200,1\n")}, {}),
        containsText("200 Hz"));
}

TEST_CASE("A session opens as it is, and what it is converted to imports back") {
    const ScratchFolder folder;
    Values values;
    for (int i = 0; i < 2 * 2503; ++i) {
        values.push_back(static_cast<float>(i * i % 1009 - 500) * 1e-6F);
    }
    const RecordingInfo info{.rateHz = 2048,
                             .channels = {{"Flexor", "V"}, {"Index", "V"}},
                             .spans = {{10, 500, "HO", 1}, {500, 900, "HO", 2}, {1000, 2400, "=key, grip", 1}},
                             .gaps = {{950, 40, "lost"}}};
    const Recording original = recordingInMemory("session", info, values);
    writeSession(folder / "session.h5", original);
    CHECK(openRecording(folder / "session.h5").info == original.info);
    CHECK_THROWS_WITH(openRecording(folder / "session.h5", {.rateHz = 1000}), containsText("2048 Hz"));
    CHECK(importFiles({folder / "session.h5", folder / "session.h5"}, {}).recording.info.spans.at(3) ==
          Span{2513, 3003, "HO", 3});

    const std::string name = GENERATE("back.csv", "back.edf", "back.bdf");
    CAPTURE(name);
    convertRecording(original, folder / name, IfExists::refuse);
    const Recording back = openRecording(folder / name);
    CHECK(back.info.rateHz == Approx(2048).epsilon(1e-6));
    CHECK(back.info.channels.size() == 2);
    CHECK(back.info.spans == info.spans);
    REQUIRE(back.info.gaps.size() == 1);
    CHECK(back.info.gaps[0].sample == 950);
    REQUIRE(back.info.sampleCount == 2503);
    const Values read = back.read(0, 2503);
    CHECK(std::ranges::equal(read, values, [](float a, float b) { return std::abs(a - b) < 2e-8F; }));
}

TEST_CASE("Each of the fuzzers' seeds and findings is refused by name, or gives a session that can be stored") {
    const ScratchFolder folder;
    int stored = 0;
    for (const auto& seed : std::filesystem::directory_iterator(testFile("fuzz/seeds"))) {
        const std::string name = toUtf8(seed.path().filename());
        CAPTURE(name);
        std::optional<Recording> recording;
        try {
            recording = openRecording(seed.path(), {.rateHz = 1000, .skipBadRows = true});
        } catch (const Error& error) {
            CHECK_THAT(error.what(), containsText(name));
        }
        if (recording) {
            CHECK_NOTHROW(writeSession(folder / (name + ".h5"), *recording));
            ++stored;
        }
    }
    CHECK(stored >= 14);
}
