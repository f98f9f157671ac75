// The MAT files here are written by SciPy and h5py, in tests/reference/import_fixtures.py.
#include "core/base/files.h"
#include "core/import/mat/check.h"
#include "tests/core/import/importing.h"

#include <sstream>

using namespace flexor;
using namespace flexor::test;
using namespace std::string_literals;

namespace {

ImportResult importMat(const std::string& name, const ImportOptions& options = {}) {
    return importFiles({testFile("fixtures/import/" + name + ".mat")}, options);
}

/// What the script puts in every matrix of EMG.
std::vector<double> pattern(int samples, int channels, double scale = 1) {
    std::vector<double> values;
    for (int sample = 0; sample < samples; ++sample) {
        for (int channel = 0; channel < channels; ++channel) {
            values.push_back(((sample * sample + 7 * channel) % 23 - 11) * scale);
        }
    }
    return values;
}

std::string padded(std::string text, std::size_t size, char filling = ' ') {
    text.resize(size, filling);
    return text;
}

/// Half-second records of two samples of EMG, in steps of 0.1 µV, one of ECG, and annotations.
std::string edf(const std::string& kind, const std::string& records, const Names& annotations) {
    std::string file = padded("0", 184) + padded("1024", 8) + padded(kind, 44) + padded(records, 8) + padded("0.5", 8) +
                       padded("3", 4);
    const std::vector<std::pair<std::size_t, Names>> fields{{16, {"EMG arm", "ECG", "EDF Annotations"}},
                                                            {80, {"", "", ""}},
                                                            {8, {"\xB5V", "mV", ""}},
                                                            {8, {"-100", "-1", "-1"}},
                                                            {8, {"100", "1", "1"}},
                                                            {8, {"-1000", "-1", "-32768"}},
                                                            {8, {"1000", "1", "32767"}},
                                                            {80, {"", "", ""}},
                                                            {8, {"2", "1", "20"}},
                                                            {32, {"", "", ""}}};
    for (const auto& [size, texts] : fields) {
        for (const std::string& text : texts) {
            file += padded(text, size);
        }
    }
    for (const std::string& lists : annotations) {
        file += "\x0A\x01\xFB\xFF\0\0"s + padded(lists, 40, '\0');
    }
    return file;
}

} // namespace

TEST_CASE("A discontinuous EDF+ file has its gap, and annotations at the right samples") {
    const ImportResult result = importBytes(edf("EDF+D", "3",
                                                {"+0\x14\x14\0+0.25\x15"
                                                 "0.5\x14HO\x14"s,
                                                 "+0.5\x14\x14", "+3\x14\x14\0+3.25\x14rest\x14"s}));
    checkValues(result, {26.6e-6, -0.5e-6, 26.6e-6, -0.5e-6, 26.6e-6, -0.5e-6});
    const RecordingInfo& info = result.recording.info;
    CHECK(info.rateHz == 4);
    CHECK(info.spans == Spans{{1, 3, "HO"}, {5, 6, "rest"}});
    REQUIRE(info.gaps.size() == 1);
    CHECK(info.gaps[0].sample == 4);
    CHECK(info.gaps[0].lostSamples == 8);
    CHECK_THAT(questionOn(result, Topic::labelColumn).text, containsText("without a duration"));
}

TEST_CASE("An EDF file gives the records that it has, whatever its header claims") {
    CHECK(importBytes(edf("", "-1", {"", ""})).recording.info.sampleCount == 4);
    const ImportResult cut = importBytes(edf("", "99999999", {"", ""}) + "abc");
    CHECK(cut.recording.info.sampleCount == 4);
    CHECK_THAT(cut.notes.at(0), containsText("cut short"));
    CHECK_THROWS_WITH(importBytes(edf("", "many", {""})), containsText("number of records is \"many\""));
    CHECK_THROWS_WITH(importBytes(edf("", "1", {""}).substr(0, 600)), containsText("cut short"));
}

TEST_CASE("An EDF signal without a scale spoils no other, and a finger called Index is a channel") {
    std::string file = edf("", "1", {""});
    constexpr std::size_t digitalHighOfEcg = 256 + 3 * 128 + 8;
    file.replace(digitalHighOfEcg, 2, "-1");
    file.replace(256, 7, "Index  ");
    file.replace(1, 7, 7, '\0');
    checkValues(importBytes(file), {26.6e-6, -0.5e-6});
    CHECK_THROWS_WITH(importBytes(file, {.channels = {"ECG"}}),
                      containsText("digital maximum") && containsText("\"ECG\""));
}

#ifdef FLEXOR_WITHOUT_MATIO

TEST_CASE("Without matio, every version of MAT file is refused with that reason") {
    CHECK_THROWS_WITH(importMat(GENERATE("version4", "version5", "version7", "version73")),
                      containsText("built without matio"));
}

#else

TEST_CASE("A matrix is read from every version of MAT file, with the rate beside it") {
    const ImportResult result = importMat(GENERATE("version4", "version5", "version7", "version73"));
    checkValues(result, pattern(40, 3));
    CHECK(result.recording.info.rateHz == 1000);
}

TEST_CASE("A MAT file whose dimensions are unsigned, as Noraxon writes them, is read") {
    std::string bytes = readFile(testFile("fixtures/import/version5.mat"));
    constexpr std::size_t typeOfDimensions = 152;
    REQUIRE(bytes[typeOfDimensions] == 5);
    bytes[typeOfDimensions] = 6;
    checkValues(importBytes(bytes), pattern(40, 3));
}

TEST_CASE("The unpacked copy of a compressed MAT file holds the same") {
    for (const char* name : {"version7", "nested", "biopatrec"}) {
        std::stringstream copy;
        const auto survey = importing::checkMatStructure(testFile("fixtures/import/"s + name + ".mat"), {}, &copy);
        CHECK(copy.str().size() > survey.plainBytes);
        CHECK(valuesOf(importBytes(copy.str())) == valuesOf(importMat(name)));
    }
}

TEST_CASE("Names, units, time and labels are found near a matrix whose rows are the channels") {
    const ImportResult result = importMat("nested");
    checkValues(result, pattern(40, 2, 1e-3));
    CHECK(namesOf(result) == Names{"Fléchisseur", "Extensor"});
    CHECK(questionOn(result, Topic::variable).choices == Names{"run.acc"});
    CHECK(result.recording.info.rateHz == 500);
    CHECK(result.recording.info.spans == Spans{{0, 20, "1"}, {20, 40, "2"}});
}

TEST_CASE("Of several matrices that may be the EMG, the user chooses") {
    CHECK_THROWS_WITH(importMat("two", {.rateHz = 100}), containsText("after (40 by 3)") && containsText("--variable"));
    checkValues(importMat("two", {.rateHz = 100, .variable = "before"}), pattern(30, 2));
    CHECK_THROWS_WITH(importMat("two", {.variable = "before"}), containsText("--rate"));
}

TEST_CASE("NinaPro files use the corrected labels, and keep their exercises apart when joined") {
    const ImportResult result = importMat("ninapro1", {.rateHz = 100});
    checkValues(result, pattern(40, 2));
    CHECK(result.recording.info.spans ==
          Spans{{0, 12, "rest", 1}, {12, 20, "1", 1}, {20, 32, "rest", 2}, {32, 40, "1", 2}});
    const ImportResult both = importFiles(
        {testFile("fixtures/import/ninapro1.mat"), testFile("fixtures/import/ninapro2.mat")}, {.rateHz = 100});
    CHECK(both.recording.info.spans.back() == Span{72, 80, "E2 1", 2});
}

TEST_CASE("NinaPro's DB10 has other names and time stamps, and its DB9 has no EMG") {
    const RecordingInfo info = importMat("ninapro10").recording.info;
    CHECK(info.rateHz == 1926);
    CHECK(info.spans == Spans{{0, 12, "rest", 1}, {12, 20, "1", 3}, {20, 32, "rest", 2}, {32, 40, "1", 4}});
    CHECK_THROWS_WITH(importMat("ninapro9", {.rateHz = 100}), containsText("holds no EMG"));
}

TEST_CASE("A matrix with a rate for each channel gives the EMG without its padding") {
    const ImportResult result = importMat("delsys");
    checkValues(result, pattern(20, 2));
    CHECK(result.recording.info.rateHz == 1000);
}

TEST_CASE("LabChart's one long vector is cut into its channels and blocks") {
    const ImportResult result = importMat("labchart");
    checkValues(result, pattern(40, 2, 1e-3));
    CHECK(namesOf(result) == Names{"Biceps", "Triceps"});
    CHECK(result.recording.info.rateHz == 1000);
    CHECK(result.recording.info.gaps.at(0).sample == 30);
}

TEST_CASE("BioPatRec sessions are labelled by their timing, with a gap between movements") {
    const ImportResult result = importMat(GENERATE("biopatrec", "biopatrec_early"));
    checkValues(result, pattern(40, 2));
    CHECK(result.recording.info.spans.size() == 8);
    CHECK(result.recording.info.spans[1] == Span{6, 10, "rest", 1});
    CHECK(result.recording.info.spans[6] == Span{30, 36, "Close Hand", 2});
    CHECK(result.recording.info.gaps.at(0).sample == 20);
}

TEST_CASE("Noraxon's and FieldTrip's MAT files give their EMG alone") {
    for (const char* name : {"noraxon_cells", "noraxon_record"}) {
        const ImportResult result = importMat(name);
        checkValues(result, pattern(40, 1, 1e-6));
        CHECK(result.recording.info.rateHz == 2000);
    }
    const ImportResult trials = importMat("fieldtrip");
    checkValues(trials, pattern(40, 1));
    CHECK(trials.recording.info.gaps.at(0).sample == 20);
}

TEST_CASE("A MAT file that is cut short, damaged, or claims more than it holds is refused") {
    const std::string packed = readFile(testFile("fixtures/import/version7.mat"));
    CHECK_THROWS_WITH(importBytes(packed.substr(0, 200)), containsText("cut short"));
    std::string flipped = packed;
    flipped[200] = static_cast<char>(flipped[200] ^ 0x10);
    CHECK_THROWS_WITH(importBytes(flipped), containsText("damaged"));

    std::string boasting = readFile(testFile("fixtures/import/version5.mat"));
    constexpr std::size_t firstDimension = 160;
    boasting[firstDimension + 3] = 0x70;
    CHECK_THROWS_WITH(importBytes(boasting), containsText("do not match its sizes"));
    const ScratchFolder folder;
    std::string early = readFile(testFile("fixtures/import/version4.mat"));
    constexpr std::size_t rowsOfVersion4 = 4;
    early[rowsOfVersion4 + 1] = 0x70;
    CHECK_THROWS_WITH(importFiles({folder.write("early.mat", early)}, {.rateHz = 100}), containsText("cut short"));
    CHECK_THROWS_WITH(importMat("hollow", {.rateHz = 100}), containsText("claims more values"));
    CHECK_THROWS_WITH(importMat("deep"), containsText("nests more than 32"));
    CHECK_THROWS_WITH(importMat("not_finite", {.rateHz = 100}), containsText("sample 6") && containsText("ch2"));
}

#endif
