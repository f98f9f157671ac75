#include "core/recording/session_file.h"
#include "core/subjects/archive.h"
#include "core/subjects/bin.h"
#include "core/subjects/codes.h"
#include "core/subjects/recovery.h"
#include "tests/core/recording/sample_session.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <nlohmann/json.hpp>

#include <thread>
#include <zip.h>

using namespace flexor;
using namespace flexor::test;
namespace fs = std::filesystem;

namespace {

struct Clinic {
    ScratchFolder scratch;
    SubjectLibrary library{scratch / "library"};
    SubjectLibrary elsewhere{scratch / "elsewhere"};

    fs::path zipOf(const std::vector<std::pair<std::string, std::string>>& files) const {
        const fs::path path = scratch / "made.zip";
        zip_t* zip = zip_open(toUtf8(path).c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (const auto& [name, bytes] : files) {
            zip_file_add(zip, name.c_str(), zip_source_buffer(zip, bytes.data(), bytes.size(), 0), 0);
        }
        REQUIRE(zip_close(zip) == 0);
        return path;
    }
};

} // namespace

TEST_CASE_METHOD(Clinic, "Subjects are kept in private folders, whatever their codes look like") {
    CHECK(library.subjects().empty());
    const Subject added = library.add({" ../Zoë/1 ", "Zoë Example", AffectedSide::left, "transradial", "ring", "a\nb"});
    CHECK(added.code == "../Zoë/1");
    CHECK(library.subjects() == std::vector{added});
    CHECK(library.folderOf(added.code).parent_path() == library.folder());
#ifndef _WIN32
    CHECK(fs::status(library.folder()).permissions() == fs::perms::owner_all);
    CHECK(fs::status(library.folderOf(added.code)).permissions() == fs::perms::owner_all);
#endif
    CHECK_THROWS_WITH(library.add({"../ZOË/1"}), containsText("already a subject"));
    CHECK_THROWS_WITH(library.add({"  "}), containsText("needs a code"));
    CHECK(matches(added, "RADIAL zoe"));
    CHECK_FALSE(matches(added, "zoe humeral"));
    library.remove(added.code);
    deleteForGood(library, listBin(library).at(0));
    CHECK(std::distance(fs::directory_iterator(library.folder()), {}) == 1); // the lock
}

TEST_CASE_METHOD(Clinic, "The code of a deleted subject is never proposed again") {
    CHECK(nextCode(library) == "P001");
    library.add({"P002"});
    library.add({"p007"});
    library.remove("p007");
    library.remove("P002");
    CHECK(nextCode(library) == "P008");
    CHECK(codeInFileName("Zoë/1") == "Zoë-1");
}

TEST_CASE_METHOD(Clinic, "An edit that is out of date is refused, and a damaged subject hides no other") {
    Subject first = library.add({"A"});
    Subject second = first;
    first.notes = "first";
    library.update(first);
    CHECK_THROWS_WITH(library.update(second), containsText("changed elsewhere"));
    library.add({"B"});
    writeFile(library.folderOf("B") / "subject.json", R"({"format_version": 3})", IfExists::replace);
    std::vector<std::string> problems;
    CHECK(library.subjects(&problems).at(0).notes == "first");
    CHECK_THAT(problems.at(0), containsText("newer Flexor"));
}

TEST_CASE_METHOD(Clinic, "Writers at the same time lose nothing of each other's", "[threads]") {
    library.add({"A"});
    {
        std::vector<std::jthread> writers;
        for (int writer = 0; writer < 8; ++writer) {
            writers.emplace_back([this, writer] {
                library.remember("A", std::to_string(writer), writer);
                library.add({"B" + std::to_string(writer)});
            });
        }
    }
    CHECK(library.subjects().size() == 9);
    for (int writer = 0; writer < 8; ++writer) {
        CHECK(library.remembered("A", std::to_string(writer)) == writer);
    }
}

TEST_CASE_METHOD(Clinic,
                 "The current model is the newest until one is chosen, and no other takes a deleted one's place") {
    library.add({"A"});
    CHECK_FALSE(library.currentModel("A"));
    const fs::path older = library.newFile("A", SubjectFiles::models, "Zoë's / best");
    const fs::path newer = library.newFile("A", SubjectFiles::models);
    CHECK_THAT(toUtf8(older), containsText("_zoe-s-best.h5"));
    writeFile(newer, "", IfExists::refuse);
    writeFile(older, "", IfExists::refuse);
    CHECK(library.currentModel("A") == newer);
    library.setCurrentModel("A", older);
    CHECK(library.currentModel("A") == older);
    fs::remove(older);
    CHECK_FALSE(library.currentModel("A"));
    CHECK(timeOfFile("2026-03-29_023015-042_basic.h5") == "2026-03-29T02:30:15Z");
}

TEST_CASE_METHOD(Clinic, "A subject who is being recorded is not recovered, archived or deleted", "[threads]") {
    library.add({"A"});
    {
        Journal journal(library.newFile("A", SubjectFiles::sessions), sampleSetup());
        const Journal empty(library.newFile("A", SubjectFiles::sessions), sampleSetup());
        journal.append(ramp(0, 500));
        const LibraryRecovery early = recoverLibrary(library);
        CHECK((early.recovered.empty() && early.problems.empty()));
        CHECK_THROWS_WITH(library.remove("A"), containsText("being recorded"));
        CHECK_THROWS_WITH(archiveSubject(library, "A", scratch / "a.zip", IfExists::refuse),
                          containsText("being recorded"));
    }
    CHECK(recoverLibrary(library).recovered.at(0).second.durationS == 0.5);
    CHECK(library.files("A", SubjectFiles::sessions).size() == 1);
}

TEST_CASE_METHOD(Clinic, "An archive restores the whole subject elsewhere, or nothing") {
    const Subject subject = library.add({"Zoë", "Example", AffectedSide::both});
    const fs::path session = library.newFile("Zoë", SubjectFiles::sessions);
    writeSession(session, sampleRecording());
    library.remember("Zoë", "muscles", "flexor");
    archiveSubject(library, "Zoë", scratch / "ä.zip", IfExists::refuse);
    CHECK_THROWS_WITH(restoreSubject(library, scratch / "ä.zip"), containsText("already a subject"));

    std::string bytes = readFile(scratch / "ä.zip");
    bytes[bytes.size() / 2] ^= 1;
    CHECK_THROWS_WITH(restoreSubject(elsewhere, scratch.write("bad.zip", bytes)), containsText("bad.zip is damaged"));
    CHECK_THROWS_WITH(restoreSubject(elsewhere, session), containsText("neither a copy of a subject"));
    CHECK(elsewhere.subjects().empty());

    CHECK(restoreSubject(elsewhere, scratch / "ä.zip") == subject);
    CHECK((readFile(elsewhere.files("Zoë", SubjectFiles::sessions).at(0)) == readFile(session)));
    CHECK(elsewhere.remembered("Zoë", "muscles") == "flexor");

    std::stop_source stop;
    stop.request_stop();
    CHECK_THROWS_AS(archiveSubject(library, "Zoë", scratch / "c.zip", IfExists::refuse, Progress({}, stop.get_token())),
                    Cancelled);
    CHECK_FALSE(fs::exists(scratch / "c.zip"));
}

TEST_CASE_METHOD(Clinic, "An archive cannot name a place outside its subject's folder") {
    const std::string name = GENERATE("../x", "sessions/../../x", "sessions\\..\\x", "c:x", "tests/NUL.json", "");
    const auto archive = zipOf({{"subject.json", R"({"format_version": 1, "code": "A"})"},
                                {name.empty() ? toUtf8(scratch / "x") : name, "x"}});
    CHECK_THROWS_WITH(restoreSubject(library, archive), containsText("no place in a subject's folder"));
    CHECK(library.subjects().empty());
}

TEST_CASE_METHOD(Clinic, "A subject of format version 1 is restored and read") {
    const Subject subject = restoreSubject(library, testFile("fixtures/v1/subject.zip"));
    CHECK(subject.code == "P001");
    CHECK(subject.side == AffectedSide::left);
    CHECK(subject.level == "Transradial");
    CHECK(library.remembered("P001", "example") == 7);
    CHECK(openSession(library.files("P001", SubjectFiles::sessions).at(0)).info == sampleRecording().info);
}
