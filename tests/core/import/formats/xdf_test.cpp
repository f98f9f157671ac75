#include "tests/core/import/formats/samples.h"

#include <random>
#include <utility>

using namespace flexor;
using namespace flexor::test;
using namespace std::string_literals;

namespace {

std::string xdfLength(std::size_t length) {
    return length < 256 ? "\1"s + static_cast<char>(length) : '\4' + bytesOf(static_cast<std::uint32_t>(length));
}

std::string xdfChunk(int tag, const std::string& content) {
    return xdfLength(content.size() + 2) + bytesOf(static_cast<std::uint16_t>(tag)) + content;
}

std::string xdfStart() {
    return "XDF:" + xdfChunk(1, "<?xml version=\"1.0\"?><info><version>1.0</version></info>");
}

std::string xdfHeader(int id, const std::string& name, const std::string& type, int channels, int rateHz,
                      const std::string& format, const std::string& description = "") {
    return xdfChunk(2, bytesOf(id) + "<?xml version=\"1.0\"?>\n<info>\n<name>" + name + "</name><type>" + type +
                           "</type><channel_count>" + std::to_string(channels) + "</channel_count><nominal_srate>" +
                           std::to_string(rateHz) + ".000</nominal_srate><channel_format>" + format +
                           "</channel_format><desc>" + description + "</desc></info>");
}

/// Only the first sample has a stamp.
std::string xdfSamples(int id, double stampS, int from, int to, int channels, const std::string& format = "float32") {
    std::string content = bytesOf(id) + xdfLength(static_cast<std::size_t>(to - from));
    for (int sample = from; sample < to; ++sample) {
        content += sample == from ? '\10' + bytesOf(stampS) : "\0"s;
        for (int channel = 0; channel < channels; ++channel) {
            const std::int64_t count = countAt(sample, channel);
            content += format == "float32"    ? bytesOf(static_cast<float>(count))
                       : format == "double64" ? bytesOf(static_cast<double>(count))
                                              : bytesOf(count).substr(0, std::stoul(format.substr(3)) / 8);
        }
    }
    return xdfChunk(3, content);
}

std::string xdfMarker(int id, double stampS, const std::string& text) {
    return xdfChunk(3, bytesOf(id) + xdfLength(1) + '\10' + bytesOf(stampS) + xdfLength(text.size()) + text);
}

std::string xdfClockOffset(int id, double timeS, double offsetS) {
    return xdfChunk(4, bytesOf(id) + bytesOf(timeS) + bytesOf(offsetS));
}

/// 40 s at 1000 Hz in chunks, each stamped when it was sent.
RecordingInfo importStamped(int chunkSamples, const std::function<double(int)>& sentAtS) {
    std::string file = xdfStart() + xdfHeader(1, "Arm", "EMG", 1, 1000, "int8");
    for (int sample = 0; sample < 40'000; sample += chunkSamples) {
        file += xdfSamples(1, 500 + sentAtS(sample), sample, sample + chunkSamples, 1, "int8");
    }
    return importBytes(file).recording.info;
}

} // namespace

TEST_CASE("XDF gives the EMG stream's samples in any type and chunking, among other streams and chunks") {
    CHECK(rc::check([] {
        const std::string format = *rc::gen::element("int8"s, "int16"s, "int32"s, "int64"s, "float32"s, "double64"s);
        const int channels = anyFrom(1, 5);
        std::string file = xdfStart() + xdfHeader(2, "Motion", "Accelerometer", 3, 50, "float32") +
                           xdfHeader(7, "Arm", "EMG", channels, 500, format);
        int done = 0;
        for (int chunks = anyFrom(1, 8); chunks > 0; --chunks) {
            const int from = std::exchange(done, done + anyFrom(1, 300));
            file += xdfSamples(7, 9 + from / 500.0, from, done, channels, format) + xdfSamples(2, 9, 0, 2, 3) +
                    xdfChunk(5, std::string(16, 'b'));
        }
        const ImportResult result = importBytes(file + xdfChunk(6, bytesOf(7) + "<info/>"));
        RC_ASSERT(hasValues(result, countsOf(done, channels)));
        RC_ASSERT(result.recording.info.rateHz == 500);
        RC_ASSERT(result.recording.info.gaps.empty());
        survivesDamage(file);
    }));
}

TEST_CASE("XDF's markers label the right samples across clocks and a gap, and channels keep their names and units") {
    const std::string channels =
        "<channels><channel><label>Flexor</label><unit>microvolts</unit><type>EMG</type></channel>"
        "<channel><label>Heart</label><type>ECG</type></channel></channels>";
    const std::string file = xdfStart() + xdfHeader(1, "Amp", "ExG", 2, 100, "float32", channels) +
                             xdfHeader(2, "Cues", "Markers", 1, 0, "string") + xdfSamples(1, 1000, 0, 300, 2) +
                             xdfClockOffset(1, 1003, -990) + xdfMarker(2, 51, "fist") + xdfClockOffset(2, 52, -40) +
                             xdfMarker(2, 55, "rest") + xdfSamples(1, 1004, 300, 600, 2);
    const ImportResult result = importBytes(file);
    CHECK(namesOf(result) == Names{"Flexor"});
    CHECK(hasValues(result, countsOf(600, 1, 1e-6)));
    CHECK(result.recording.info.spans == Spans{{100, 400, "fist"}, {400, 600, "rest"}});
    REQUIRE(result.recording.info.gaps.size() == 1);
    CHECK(result.recording.info.gaps[0].sample == 300);
    CHECK(result.recording.info.gaps[0].lostSamples == 100);

    const std::string more =
        file + xdfHeader(3, "Keys", "Markers", 1, 0, "int32") + xdfSamples(3, 12, 4, 5, 1, "int32");
    CHECK(questionOn(importBytes(more), Topic::labelColumn).choices == Names{"Cues", "Keys"});
    CHECK(importBytes(more, {.labelColumn = "Keys"}).recording.info.spans == Spans{{200, 600, "5"}});

    CHECK(rc::check([&] { survivesDamage(file); }));

    const ImportResult cut = importBytes(file.substr(0, file.size() - 9));
    CHECK(cut.recording.info.sampleCount == 300);
    CHECK_THAT(remarksIn(cut), containsText("cut short"));
}

TEST_CASE("In XDF late samples are no gap, and lost ones are") {
    std::mt19937 random(1);
    const auto jitterS = [&](double mostS) { return mostS * static_cast<double>(random() % 1000) / 1000; };
    const auto stalled = [](int sample) {
        return std::max(sample, sample % 7000 < 6900 ? 0 : sample / 7000 * 7000 + 6980) / 1000.0;
    };
    CHECK(importStamped(10, stalled).gaps.empty());
    CHECK(importStamped(1000, [&](int sample) { return sample / 1000.0 + jitterS(0.05); }).gaps.empty());
    CHECK(importStamped(40, [&](int sample) { return sample / 990.0 + jitterS(0.004); }).gaps.empty());

    const auto lossy =
        importStamped(40, [&](int sample) { return (sample + (sample < 20'000 ? 0 : 80)) / 1000.0 + jitterS(0.004); });
    REQUIRE(lossy.gaps.size() == 1);
    CHECK(lossy.gaps[0].sample == 20'000);
    CHECK(static_cast<double>(lossy.gaps[0].lostSamples.value_or(0)) == Approx(80).margin(2));

    const auto single = importStamped(10, [](int sample) { return (sample + (sample < 500 ? 0 : 1)) / 1000.0; });
    REQUIRE(single.gaps.size() == 1);
    CHECK(single.gaps[0].lostSamples == 1);

    const auto restarted = importStamped(10, [](int sample) { return sample / 1000.0 - (sample < 30'000 ? 0 : 400); });
    REQUIRE(restarted.gaps.size() == 1);
    CHECK_FALSE(restarted.gaps[0].lostSamples);
}

TEST_CASE("XDF asks which of two EMG streams is wanted, and about a rate that is not stated or not kept") {
    const std::string two = xdfStart() + xdfHeader(1, "Myo", "EMG", 1, 200, "float32") +
                            xdfHeader(2, "Myo", "EMG", 2, 200, "float32") + xdfSamples(1, 0, 0, 50, 1) +
                            xdfSamples(2, 0, 0, 50, 2);
    CHECK_THROWS_WITH(importBytes(two), containsText("holds Myo, Myo (2). Which"));
    CHECK(hasValues(importBytes(two, {.variable = "Myo (2)"}), countsOf(50, 2)));

    std::string stamped;
    for (int sample = 0; sample < 100; ++sample) {
        stamped += xdfSamples(1, sample / 250.0, sample, sample + 1, 2);
    }
    CHECK_THROWS_WITH(importBytes(xdfStart() + xdfHeader(1, "A", "EMG", 2, 0, "float32") + stamped),
                      containsText("about 250 Hz"));
    CHECK_THAT(remarksIn(importBytes(xdfStart() + xdfHeader(1, "A", "EMG", 2, 200, "float32") + stamped)),
               containsText("stamps show 250 Hz"));
    CHECK_THROWS_WITH(importBytes(xdfStart() + xdfHeader(1, "A", "EMG", 5000, 200, "float32")),
                      containsText("at most 4096"));
}
