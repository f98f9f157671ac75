#include "tests/core/import/formats/samples.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("OpenSignals' HDF5 gives the EMG of all devices in order, and a counter that starts again is no gap") {
    CHECK(rc::check([] {
        const int samples = anyFrom(100, 3000);
        const int modulus = *rc::gen::element(16, 65536);
        const int firstCount = modulus - anyFrom(1, 16) * (modulus == 16 ? 1 : 200);
        const int lossAt = anyFrom(40, samples - 1);
        const auto column = [&](const std::function<int(int)>& value) {
            std::vector<std::uint16_t> values;
            for (int sample = 0; sample < samples; ++sample) {
                values.push_back(static_cast<std::uint16_t>(value(sample)));
            }
            return values;
        };
        std::vector<PluxSignal> datasets;
        int channels = 0;
        for (const std::string& device : anyFrom(0, 1) == 0 ? Names{"00:01"} : Names{"00:01", "00:02"}) {
            datasets.push_back({device + "/raw/nSeq",
                                column([&](int i) { return (firstCount + i + (i < lossAt ? 0 : 3)) % modulus; })});
            datasets.push_back({device + "/digital/digital_1", column([](int) { return 0; })});
            datasets.push_back({device + "/raw/channel_1", column([](int i) { return i % 7; }), "ECG"});
            for (const char* name : {"/raw/channel_2", "/raw/channel_10"}) {
                datasets.push_back({device + name, column([&](int i) { return 32768 + countAt(i, channels); }), "EMG"});
                ++channels;
            }
        }
        const ScratchFolder folder;
        writePluxHdf5(folder / "a.h5", datasets, 1000);
        const ImportResult result = openWithRemarks(folder / "a.h5", {});
        const RecordingInfo& info = result.recording.info;
        RC_ASSERT(hasValues(result, countsOf(samples, channels, 1, 32768)));
        RC_ASSERT(info.rateHz == 1000);
        RC_ASSERT(info.channels[1].range->high == 65535);
        RC_ASSERT(mapped(info.gaps, &Gap::sample) == std::vector<SampleIndex>{lossAt});
    }));
}

TEST_CASE("Another program's HDF5 is refused without the advice to import it") {
    const ScratchFolder folder;
    writePluxHdf5(folder / "other.h5", std::vector<PluxSignal>{{"values", {1, 2}}}, 1000);
    CHECK_THROWS_WITH(importFiles({folder / "other.h5"}, {}), containsText("HDF5") && !containsText("import it first"));
}
