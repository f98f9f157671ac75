// Files as the vendors' programs and their users saved them, with the answers in the manifest beside them.
#include "core/base/json.h"
#include "tests/core/import/formats/samples.h"

#include <nlohmann/json.hpp>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("Real files of the laboratory formats give their channels, rate and first values") {
    const auto folder = sharedFile("formats/reported");
    SKIP_UNLESS(folder, "the public recordings are not here");
    const std::string name = GENERATE("biopac-text-misread", "c3d-refused", "labchart-text", "npy-refused",
                                      "opensignals-h5-circular", "tdms-refused", "wfdb-unanswerable", "xlsx-refused");
    CAPTURE(name);
    const Json manifest = Json::parse(readFile(*folder / "manifest.json"));
    const auto answer =
        std::find_if(manifest.begin(), manifest.end(), [&](const Json& entry) { return entry["folder"] == name; });
    REQUIRE(answer != manifest.end());
    const double rateHz = answer->at("rate_hz");
    const Names words = answer->at("import");
    const Recording recording = openRecording(
        *folder / name / words[0], {.rateHz = contains(words, "--rate") ? std::optional(rateHz) : std::nullopt});
    CHECK(recording.info.rateHz == rateHz);
    CHECK(recording.info.channels.size() == answer->at("channels").get<std::size_t>());
    CHECK(recording.info.sampleCount == answer->at("least_samples").get<SampleIndex>());
    for (int sample = 0; sample < 3; ++sample) {
        CHECK(recording.read(sample, sample + 1)[0] ==
              Approx(answer->at("first_values").at(static_cast<std::size_t>(sample)).get<double>()).epsilon(1e-4));
    }
}
