#include "core/base/files.h"
#include "core/base/json.h"
#include "core/recording/session_file.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/process.h"
#include "tests/support/synthetic.h"

#include <nlohmann/json.hpp>

#include <sstream>

using namespace flexor;
using namespace flexor::test;

namespace {

struct Job {
    ScratchFolder folder;
    std::string model = toUtf8(folder / "model.h5");

    std::string session(const std::string& name, const Synthetic& settings) const {
        writeSession(folder / name, syntheticRecording(settings));
        return toUtf8(folder / name);
    }
};

Json jsonFrom(const std::vector<std::string>& arguments) {
    const auto result = runCli(arguments);
    INFO(result.err);
    REQUIRE(result.exitCode == 0);
    return parseJson(result.out, "output");
}

void checkFails(const std::vector<std::string>& arguments, int exitCode, const std::string& cause) {
    const auto result = runCli(arguments);
    CHECK(result.exitCode == exitCode);
    CHECK_THAT(result.err, containsText(cause));
    CHECK(result.out.empty());
}

} // namespace

TEST_CASE("A script trains, evaluates and recalibrates") {
    const Job job;
    const Json trained = jsonFrom({"train", job.session("a.h5", {}), "--gestures", "HO,HC,rest", "--window-ms", "150",
                                   "--json", "-o", job.model});
    CHECK(trained.at("balanced_accuracy") > 0.95);
    CHECK(trained.at("gestures") == Json{"rest", "HO", "HC"});
    CHECK(trained.at("confusion").size() == 3);
    CHECK(trained.at("window_ms") == 150);

    const auto turned = job.session("c.h5", {.seed = 3, .rotation = 1});
    CHECK(jsonFrom({"evaluate", job.model, turned, "--json"}).at("balanced_accuracy") < 0.8);
    CHECK(runCli({"recalibrate", job.model, job.session("b.h5", {.repetitions = 1, .seed = 2, .rotation = 1}), "-o",
                  job.model})
              .exitCode == 0);
    const Json evaluated = jsonFrom({"evaluate", job.model, turned, "--json"});
    CHECK(evaluated.at("balanced_accuracy") > 0.95);
    CHECK(evaluated.at("held_out") == true);
}

TEST_CASE("Training's failures and wrong usage have their own exit codes, and leave no model") {
    const Job job;
    const auto session = job.session("a.h5", {});
    checkFails({"train", toUtf8(job.folder / "absent.h5"), "-o", job.model}, 1, "absent.h5 does not exist");
    checkFails({"train", toUtf8(job.folder.write("text.h5", "no HDF5")), "-o", job.model}, 1, "text.h5");
    checkFails({"train", job.session("one.h5", {.gestures = {"HC"}}), "-o", job.model}, 1, "only one gesture");
    checkFails({"train", session, "-o", session}, 1, "never overwritten");
    checkFails({"train", session, "--pipeline", "best", "-o", job.model}, 2, "hudgins-lda");
    checkFails({"train", session, "--window-ms", "0", "-o", job.model}, 2, "window");
    checkFails({"train", session}, 2, "--output");
    CHECK_FALSE(std::filesystem::exists(job.folder / "model.h5"));
}

TEST_CASE("A model of each format version still decides as it did") {
    const auto folder = testFile(GENERATE("fixtures/v1/model", "fixtures/v2/model", "fixtures/v3/model"));
    const auto fixture = [&](const char* name) { return toUtf8(folder / name); };
    const auto result = runCli({"predict", fixture("model.h5"), fixture("signal.csv"), "--rate", "500"});
    // Confidences may differ in their last digit between C libraries.
    const auto gesturesIn = [](const std::string& text) {
        std::vector<std::string> rows;
        std::istringstream lines(text);
        for (std::string line; std::getline(lines, line);) {
            rows.push_back(line.substr(0, line.find(',', line.find(',') + 1)) + line.substr(line.rfind(',')));
        }
        return rows;
    };
    CHECK(gesturesIn(result.out) == gesturesIn(readFile(pathFromUtf8(fixture("decisions.csv")))));
}

TEST_CASE("Scripts get the commands' figures, and hear of a session in another unit and of a replaced export") {
    const Job job;
    const auto sessionOf = [&](const std::string& code, float scale) {
        Recording recording = syntheticRecording({.scale = scale});
        recording.info.subjectCode = code;
        writeSession(job.folder / code, recording);
        return toUtf8(job.folder / code);
    };
    const std::string first = sessionOf("P01", 1);
    const std::string second = sessionOf("P02", 1000);
    const std::string firmware = toUtf8(job.folder / "firmware");
    const Json trained = jsonFrom({"train", first, "--json", "-o", job.model});
    CHECK(trained.at("command_accuracy") > 0.95);
    CHECK(trained.at("wrong_movement") < 0.01);
    CHECK(jsonFrom({"evaluate", job.model, second, "--json"}).at("command_accuracy") < 0.5);
    CHECK_THAT(runCli({"predict", job.model, second}).err, containsText("P02 is about 1000 times as strong"));
    CHECK_THAT(runCli({"export", job.model, "-o", firmware}).err, !containsText("takes the place"));

    jsonFrom({"train", second, "--json", "-o", job.model});
    const auto replaced = runCli({"export", job.model, "-o", firmware});
    CHECK(replaced.exitCode == 0);
    CHECK_THAT(replaced.err, containsText("subject P01") && containsText("subject P02"));
}
