#include "core/base/files.h"
#include "core/recording/journal.h"
#include "core/recording/session_file.h"
#include "tests/core/recording/sample_session.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <cmath>

using namespace flexor;
using namespace flexor::test;
namespace fs = std::filesystem;

namespace {

constexpr std::size_t recordBytes = 24 + 100 * 2 * sizeof(float);

/// Ten records of 100 samples, of which the last is the journal's last record; the second span is never closed.
std::string cutOffJournal() {
    const ScratchFolder scratch;
    Journal journal(scratch / "s.h5", sampleSetup());
    journal.setSpans({{100, 300, "rest"}, {600, stillOpen, "HO"}});
    for (SampleIndex start = 0; start < 1000; start += 100) {
        journal.append(ramp(start, start + 100));
    }
    return readFile(journalPath(scratch / "s.h5"));
}

std::ptrdiff_t filesIn(const ScratchFolder& scratch) {
    return std::distance(fs::directory_iterator(scratch.path()), {});
}

} // namespace

TEST_CASE("A finished journal becomes the session, with its last spans and its gaps", "[threads]") {
    const ScratchFolder scratch;
    const RecordingInfo expected = sampleRecording().info;
    Journal journal(scratch / "s.h5", sampleSetup());
    journal.setSpans({{0, stillOpen, "rest"}, {5, 6, "a"}, {7, 8, "b"}, {9, 10, "c"}});
    journal.append(ramp(0, 550));
    journal.addGap(20, "queue full");
    journal.append(ramp(550, 560));
    journal.addGap({}, "unplugged");
    journal.setSpans({{0, stillOpen, "rest"}, expected.spans[1], {600, 5000, "HO", 2}});
    journal.append(ramp(560, 1000));
    CHECK(journal.finish() == scratch / "s.h5");
    const Recording read = openSession(scratch / "s.h5");
    CHECK(read.info == expected);
    CHECK(read.read(0, 1000) == ramp(0, 1000));
    CHECK(filesIn(scratch) == 1);
    CHECK(recoverSession(scratch / "s.h5").wasComplete);
}

TEST_CASE("A journal of format version 1 is recovered") {
    const ScratchFolder scratch;
    fs::copy_file(testFile("fixtures/v1/session.h5.journal"), scratch / "s.h5.journal");
    const Recording read = openSession(recoverSession(scratch / "s.h5").session);
    CHECK(read.info.spans == std::vector<Span>{{100, 300, "rest"}, {600, 1000, "HO"}});
    CHECK(read.info.channels == sampleSetup().channels);
    CHECK(read.read(0, 1000) == ramp(0, 1000));
}

TEST_CASE("A torn last write loses that record alone") {
    const std::string whole = cutOffJournal();
    const std::size_t missing = GENERATE(1U, 4U, 400U, 801U, 810U, 823U);
    const std::string filler = GENERATE(std::string(), std::string(5000, '\0'), std::string(5000, 'F'));
    const ScratchFolder scratch;
    scratch.write("s.h5.journal", whole.substr(0, whole.size() - missing) + filler);
    CHECK_THROWS_WITH(openSession(scratch / "s.h5"), containsText("flexor-cli recover"));
    CHECK(recoverSession(scratch / "s.h5").damagedJournal.empty());
    const Recording read = openSession(scratch / "s.h5");
    REQUIRE(read.info.sampleCount == 900);
    CHECK(read.read(0, 900) == ramp(0, 900));
    CHECK(read.info.spans.back() == Span{600, 900, "HO"});
}

TEST_CASE("Damage in the middle becomes a gap, and later labels stay on their samples") {
    std::string bytes = cutOffJournal();
    bytes[bytes.size() - 6 * recordBytes + GENERATE(0U, 13U, 100U)] ^= 1;
    const ScratchFolder scratch;
    scratch.write("s.h5.journal", bytes);
    CHECK(readFile(recoverSession(scratch / "s.h5").damagedJournal) == bytes);
    const Recording read = openSession(scratch / "s.h5");
    REQUIRE(read.info.gaps.size() == 1);
    CHECK(read.info.gaps[0].sample == 400);
    CHECK(read.info.gaps[0].lostSamples == 100);
    CHECK(read.info.spans.back() == Span{500, 900, "HO"});
    CHECK(read.read(500, 900) == ramp(600, 1000));
}

TEST_CASE("Recovery that was cut off at any step can be run again") {
    const std::string whole = cutOffJournal();
    const ScratchFolder scratch;
    scratch.write("s.h5.journal", whole);
    SECTION("while it wrote the session") {
        scratch.write("s.h5.partial", "half a file");
    }
    SECTION("after it had named the session") {
        recoverSession(scratch / "s.h5");
        fs::create_hard_link(scratch / "s.h5", scratch / "s.h5.partial");
        scratch.write("s.h5.journal", whole);
    }
    CHECK(openSession(recoverSession(scratch / "s.h5").session).read(0, 1000) == ramp(0, 1000));
    CHECK(filesIn(scratch) == 1);
}

TEST_CASE("Recovery overwrites no other file, and keeps a journal that it cannot read") {
    const ScratchFolder scratch;
    scratch.write("s.h5.journal", cutOffJournal());
    CHECK_THROWS_WITH(Journal(scratch / "s.h5", sampleSetup()), containsText("was cut off"));
    scratch.write("s.h5", "another's");
    CHECK(recoverSession(scratch / "s.h5").session == scratch / "s-2.h5");
    CHECK(readFile(scratch / "s.h5") == "another's");

    scratch.write("t.h5.journal", "something else entirely");
    CHECK_THROWS_WITH(recoverSession(scratch / "t.h5"), containsText("t.h5.journal is not a Flexor journal"));
    CHECK(unfinishedSessions(scratch.path()) == std::vector{scratch / "t.h5"});
}

TEST_CASE("A recording that is still running is never recovered", "[threads]") {
    const ScratchFolder scratch;
    {
        Journal journal(scratch / "s.h5", sampleSetup());
        CHECK(isBeingRecorded(scratch / "s.h5"));
        CHECK_THROWS_WITH(recoverSession(scratch / "s.h5"), containsText("is being recorded"));
        journal.append(ramp(0, 10));
    }
    CHECK_FALSE(isBeingRecorded(scratch / "s.h5"));
    CHECK(recoverSession(scratch / "s.h5").durationS == 0.01);
}

TEST_CASE("A filling disk is foreseen, and recording stops while there is still room for the session") {
    const ScratchFolder scratch;
    constexpr std::uintmax_t diskBytes = 20 << 20;
    const auto freeSpace = [&](const fs::path& folder) {
        std::uintmax_t free = diskBytes;
        for (const auto& entry : fs::directory_iterator(folder)) {
            free -= entry.file_size();
        }
        return free;
    };
    Journal journal(scratch / "s.h5", sampleSetup(), freeSpace);
    const double foreseenS = journal.secondsLeft();
    const auto fill = [&] {
        for (SampleIndex start = 0; start < 10'000'000; start += 1000) {
            journal.append(ramp(start, start + 1000));
        }
    };
    CHECK_THROWS_AS(fill(), DiskFull);
    const std::uintmax_t room = freeSpace(scratch.path());
    const Recording read = openSession(journal.finish());
    CHECK(read.info.durationS() == Approx(foreseenS).epsilon(0.02));
    CHECK(fs::file_size(scratch / "s.h5") < room);
    CHECK_THROWS_AS(Journal(scratch / "t.h5", sampleSetup(), [](const fs::path&) { return 1000U; }), DiskFull);
}

TEST_CASE("Values that are not numbers are stored as zero behind a gap") {
    const ScratchFolder scratch;
    Journal journal(scratch / "s.h5", sampleSetup());
    journal.append(std::vector<float>{1, 2, 3, std::nanf("")});
    const Recording read = openSession(journal.finish());
    CHECK(read.read(0, 2) == std::vector<float>{1, 2, 3, 0});
    CHECK(read.info.gaps.at(0).sample == 1);
}
