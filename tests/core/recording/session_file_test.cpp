#include "core/base/error.h"
#include "core/base/files.h"
#include "core/hdf5/hdf5.h"
#include "core/recording/session_file.h"
#include "tests/core/recording/sample_session.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <atomic>
#include <limits>
#include <thread>

using namespace flexor;
using namespace flexor::test;
namespace fs = std::filesystem;

TEST_CASE("A session gives back every field and every sample") {
    const ScratchFolder scratch;
    const Recording original = sampleRecording(300'000);
    writeSession(scratch / "é.h5", original);
    const Recording read = openSession(scratch / "é.h5");
    CHECK(read.name == "é.h5");
    CHECK(read.info == original.info);
    CHECK((read.read(0, 300'000) == ramp(0, 300'000)));
    CHECK(read.read(8190, 8195) == ramp(8190, 8195));
}

TEST_CASE("A session of format version 1 opens") {
    const Recording read = openSession(testFile("fixtures/v1/session.h5"));
    CHECK(read.info == sampleRecording().info);
    CHECK(read.read(0, 1000) == ramp(0, 1000));
}

TEST_CASE("Pieces of any size keep their order") {
    const ScratchFolder scratch;
    SessionWriter writer(scratch / "s.h5", 2);
    SampleIndex count = 0;
    for (const SampleIndex size : {1, 0, 70'000, 3, 200'000, 5}) {
        writer.append(ramp(count, count + size));
        count += size;
    }
    writer.finish(sampleSetup());
    CHECK((openSession(scratch / "s.h5").read(0, 270'009) == ramp(0, 270'009)));
}

TEST_CASE("A session that is not valid, or not finished, leaves no file") {
    const ScratchFolder scratch;
    Recording overlapping = sampleRecording();
    overlapping.info.spans[1].end = 700;
    CHECK_THROWS_WITH(writeSession(scratch / "s.h5", overlapping), containsText("overlaps"));
    CHECK_THROWS_WITH(
        SessionWriter(scratch / "s.h5", 2).append(std::vector{0.0F, std::numeric_limits<float>::infinity()}),
        containsText("sample 0 of channel 2 is not a number"));
    CHECK(fs::is_empty(scratch.path()));
    CHECK_THROWS_WITH(writeSession(scratch.write("s.h5", "x"), sampleRecording()), containsText("never overwritten"));
}

TEST_CASE("Missing, foreign, newer, cut and model files are refused by name") {
    const ScratchFolder scratch;
    const auto make = [&](const char* name, hdf5::FileKind kind, int version) {
        hdf5::File::create(scratch / name, name, kind, version).close();
        return scratch / name;
    };
    CHECK_THROWS_WITH(openSession(scratch / "none.h5"), containsText("none.h5 does not exist"));
    CHECK_THROWS_WITH(openSession(scratch.write("a.csv", "1,2\n")), containsText("a.csv is not a Flexor session"));
    CHECK_THROWS_WITH(openSession(make("m.h5", hdf5::FileKind::model, 1)), containsText("m.h5 is a model"));
    CHECK_THROWS_WITH(openSession(make("n.h5", hdf5::FileKind::session, 2)), containsText("n.h5 is from a newer"));
    CHECK_THROWS_WITH(openSession(make("e.h5", hdf5::FileKind::session, 1)), containsText("/emg is missing"));
    const std::string whole = readFile(testFile("fixtures/v1/session.h5"));
    CHECK_THROWS_WITH(openSession(scratch.write("cut.h5", whole.substr(0, whole.size() / 2))),
                      containsText("cut.h5 is damaged"));
}

TEST_CASE("A changed byte in a session is refused or changes nothing") {
    const ScratchFolder scratch;
    const Recording original = sampleRecording();
    writeSession(scratch / "s.h5", original);
    const std::string whole = readFile(scratch / "s.h5");
    int refused = 0;
    for (std::size_t at = 0; at < whole.size(); at += at < 10'000 ? 28 : 997) {
        std::string bytes = whole;
        bytes[at] = static_cast<char>(bytes[at] ^ 0x5A);
        try {
            const Recording read = openSession(scratch.write(std::to_string(at) + ".h5", bytes));
            if (read.read(0, 1000) != ramp(0, 1000) || read.info != original.info) {
                FAIL("byte " << at << " changed the session");
            }
        } catch (const Error&) {
            ++refused;
        }
        fs::remove(scratch / (std::to_string(at) + ".h5"));
    }
    CHECK(refused > 50);
}

TEST_CASE("New labels replace the old in one step, and an edit that is out of date is refused") {
    const ScratchFolder scratch;
    const Recording original = sampleRecording();
    writeSession(scratch / "s.h5", original);
    const std::vector<Span> edited{{10, 20, "HC", 3}};
    replaceSpans(scratch / "s.h5", original.info.spans, edited);
    CHECK_THROWS_WITH(replaceSpans(scratch / "s.h5", original.info.spans, {}), containsText("changed elsewhere"));
    CHECK_THROWS_WITH(replaceSpans(scratch / "s.h5", edited, {{10, 2000, "HC"}}), containsText("outside"));
    CHECK(openSession(scratch / "s.h5").info.spans == edited);
    replaceSpans(scratch / "s.h5", edited, {});
    CHECK(openSession(scratch / "s.h5").read(0, 1000) == ramp(0, 1000));
    const auto file = hdf5::File::open(scratch / "s.h5", hdf5::FileKind::session, 1);
    CHECK(file.group("original_spans").read<std::int64_t>("end") == std::vector<std::int64_t>{200, 500, 1000});
}

TEST_CASE("Several threads read one session at once", "[threads]") {
    const Recording shared = openSession(testFile("fixtures/v1/session.h5"));
    std::atomic<int> right = 0;
    {
        std::vector<std::jthread> threads;
        for (int thread = 0; thread < 4; ++thread) {
            threads.emplace_back([&] {
                for (int start = 0; start < 100; ++start) {
                    right += shared.read(start, start + 50) == ramp(start, start + 50) ? 1 : 0;
                }
            });
        }
    }
    CHECK(right == 400);
}
