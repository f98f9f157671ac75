#include "core/base/error.h"
#include "core/recording/convert.h"
#include "tests/core/recording/sample_session.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <cmath>
#include <edflib.h>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("CSV holds exact values, time that skips a gap, and labels that stay text") {
    const ScratchFolder scratch;
    const RecordingInfo info{.rateHz = 4,
                             .channels = {{"=cmd", "V"}, {"a,b"}},
                             .spans = {{0, 1, "@HO", 3}, {1, 2, "HC", 1, true}, {2, 3, "rest"}},
                             .gaps = {{2, 4}}};
    const Recording recording = recordingInMemory("s", info, {0.1F, -2, 1.5e-7F, 4, 5, 6, 7, 8});
    CHECK(convertRecording(recording, scratch / "s.CSV", IfExists::refuse).size() == 1);
    const std::string text = readFile(scratch / "s.CSV");
    CHECK(text == "time_s,'=cmd (V),\"a,b\",label,repetition\n"
                  "0,0.1,-2,'@HO,3\n0.25,1.5e-07,4,,\n1.5,5,6,rest,1\n1.75,7,8,,\n");
    CHECK_THROWS_WITH(convertRecording(recording, scratch / "s.CSV", IfExists::refuse), containsText("already exists"));
    CHECK_THROWS_AS(convertRecording(recording, scratch / "s.xls", IfExists::refuse), UsageError);
}

TEST_CASE("A heading has one unit, which is that of the stored values") {
    const auto [name, unit, heading] =
        GENERATE(table<std::string, std::string, std::string>({{"ch1 (uV)", "V", "ch1 (V)"},
                                                               {"ch1 (uV) (V)", "V", "ch1 (V)"},
                                                               {"TRAP. RT, uV", "V", "TRAP. RT (V)"},
                                                               {"emg_mV", "V", "emg (V)"},
                                                               {"EMG [mV] left", "V", "EMG left (V)"},
                                                               {"左（mV）", "V", "左 (V)"},
                                                               {"digit V", "V", "digit V (V)"},
                                                               {"Biceps (left)", "V", "Biceps (left) (V)"},
                                                               {"Grip (N)", "N", "Grip (N)"},
                                                               {"A0 (mV)", "", "A0"}}));
    const ScratchFolder scratch;
    convertRecording(recordingInMemory("s", {.rateHz = 4, .channels = {{name, unit}}}, {1}), scratch / "s.csv",
                     IfExists::refuse);
    CHECK_THAT(readFile(scratch / "s.csv"), containsText("time_s," + heading + "\n0,1\n"));
}

TEST_CASE("EDF is written to a folder of any name, and says what it cannot spell") {
    const ScratchFolder scratch;
    std::filesystem::create_directory(scratch / "Größe 筋");
    const auto notes = convertRecording(sampleRecording(), scratch / "Größe 筋" / "s.edf", IfExists::refuse);
    CHECK_THAT(join(notes), containsText("not Latin"));
}

TEST_CASE("EDF+ and BDF+ keep the rate, every label, and values to half a step") {
    const double rateHz = GENERATE(1000.0, 2048.0, 1925.926);
    const bool wide = GENERATE(false, true);
    constexpr int count = 3001;
    RecordingInfo info{.rateHz = rateHz, .channels = {{"volts", "V"}, {"counts"}, {"flat", "V"}, {"small"}}};
    for (int index = 0; index < 30; ++index) {
        info.spans.push_back({index * SampleIndex{100}, index * SampleIndex{100} + 50, "Größe", index + 1});
    }
    std::vector<float> values;
    for (int sample = 0; sample < count; ++sample) {
        const auto wave = static_cast<float>(std::sin(sample * 0.1));
        values.insert(values.end(), {1.2345e-3F * wave, std::round(wave * 127), 0, 3e-4F * wave});
    }
    const ScratchFolder scratch;
    const auto path = scratch / (wide ? "s.bdf" : "s.edf");
    convertRecording(recordingInMemory("s", info, values), path, IfExists::refuse);

    const auto header = std::make_unique<edf_hdr_struct>();
    REQUIRE(edfopen_file_readonly(toUtf8(path).c_str(), header.get(), EDFLIB_READ_ALL_ANNOTATIONS) == 0);
    CHECK(header->signalparam[0].smp_in_datarecord * 1e7 / static_cast<double>(header->datarecord_duration) ==
          Approx(rateHz).epsilon(1e-7));
    CHECK(std::string(header->signalparam[0].physdimension).starts_with("uV"));
    const double steps = wide ? 1 << 24 : 1 << 16;
    const double factors[] = {1e6, 1, 1e6, 1};
    const double tolerances[] = {0.51 * 2470 / steps, 1e-9, 1e-9, 0.55 * 6e-4 / steps};
    for (std::size_t channel = 0; channel < 4; ++channel) {
        std::vector<double> read(count);
        REQUIRE(edfread_physical_samples(header->handle, static_cast<int>(channel), count, read.data()) == count);
        double worst = 0;
        for (std::size_t sample = 0; sample < read.size(); ++sample) {
            worst = std::max(worst, std::abs(read[sample] - values[4 * sample + channel] * factors[channel]));
        }
        CHECK(worst <= tolerances[channel]);
    }
    edf_annotation_struct last{};
    REQUIRE(edf_get_annotation(header->handle, 29, &last) == 0);
    CHECK(std::string(last.annotation) == "Größe");
    CHECK(static_cast<double>(last.onset) / 1e7 == Approx(2900 / rateHz).margin(1e-4));
    edfclose_file(header->handle);
}
