#include "tests/core/import/formats/samples.h"

using namespace flexor;
using namespace flexor::test;
using namespace std::string_literals;

namespace {

/// Every channel's value is (count - offset) * 0.5 * 4 mV, and the frames come at 100 Hz.
struct C3d {
    enum Storage { signedWords, unsignedWords, unsignedUnsaid, floats };
    int processor = 84;
    int storage = signedWords;
    int channels = 2;
    int points = 1;
    int perFrame = 10;
    int frames = 5;
    int firstFrame = 1;
    std::string moreParameters{};

    std::string word(int value) const {
        return bytesOf(static_cast<std::uint16_t>(value), processor == 86 ? std::endian::big : std::endian::little);
    }
    std::string real(float value) const {
        const std::string bytes =
            bytesOf(processor == 85 ? 4 * value : value, processor == 86 ? std::endian::big : std::endian::little);
        return processor == 85 ? bytes.substr(2) + bytes.substr(0, 2) : bytes;
    }
    std::string record(int group, const std::string& name, const std::string& body) const {
        const auto locked = static_cast<char>(-std::ssize(name));
        return std::string{locked, static_cast<char>(group)} + name + word(static_cast<int>(body.size()) + 4) + body +
               "\1d";
    }
    std::string parameter(int group, const std::string& name, int type, const std::vector<int>& sizes,
                          const std::string& data) const {
        std::string body{static_cast<char>(type), static_cast<char>(sizes.size())};
        std::ranges::transform(sizes, std::back_inserter(body), [](int size) { return static_cast<char>(size); });
        return record(group, name, body + data);
    }
    std::string ofEachChannel(const std::string& name, int type, const std::function<std::string(int)>& value) const {
        std::string records;
        for (int from = 0; from < channels; from += 255) {
            std::string data;
            const int count = std::min(channels - from, 255);
            for (int channel = from; channel < from + count; ++channel) {
                data += value(channel);
            }
            const int width = static_cast<int>(data.size()) / count;
            records += parameter(2, name + (from > 0 ? "2" : ""), type,
                                 type < 0 ? std::vector{width, count} : std::vector{count}, data);
        }
        return records;
    }

    std::string bytes() const {
        const int offset = storage == unsignedWords || storage == unsignedUnsaid ? 32768 : -7;
        std::string parameters =
            "\1P\1"s + static_cast<char>(processor) + parameter(2, "USED", 2, {}, word(channels)) +
            record(-2, "ANALOG", "") + record(-3, "EVENT", "") + record(-4, "TRIAL", "") +
            parameter(2, "GEN_SCALE", 4, {}, real(4)) +
            (storage == unsignedWords ? parameter(2, "FORMAT", -1, {8}, "UNSIGNED") : "") +
            ofEachChannel("LABELS", -1, [](int channel) { return "EMG" + std::to_string(1000 + channel) + "  "; }) +
            ofEachChannel("UNITS", -1, [](int) { return "mV "; }) +
            ofEachChannel("SCALE", 4, [&](int) { return real(0.5); }) +
            ofEachChannel("OFFSET", 2, [&](int) { return word(offset); }) + moreParameters;
        parameters.resize((parameters.size() / 512 + 1) * 512);
        std::string file = "\2P" + word(points) + word(channels * perFrame) + word(firstFrame) +
                           word(std::min(firstFrame + frames - 1, 65535)) + word(0) + real(storage == floats ? -1 : 1) +
                           word(static_cast<int>(parameters.size()) / 512 + 2) + word(perFrame) + real(100);
        file.resize(512);
        file += parameters;
        for (int i = 0; i < frames * perFrame * channels; ++i) {
            const int count = countAt(i / channels % 23, i % channels) + offset;
            file.append(i % (perFrame * channels) == 0 ? static_cast<std::size_t>(points) * (storage == floats ? 16 : 8)
                                                       : 0,
                        '\x11');
            file += storage == floats ? real(static_cast<float>(count)) : word(count);
        }
        file.resize((file.size() / 512 + 1) * 512);
        return file;
    }
};

} // namespace

TEST_CASE("C3D gives the same volts from each processor type, from floats and from signed and unsigned integers") {
    CHECK(rc::check([] {
        const C3d c3d{anyFrom(84, 86), anyFrom(0, 3),  anyFrom(1, 5),     anyFrom(0, 3),
                      anyFrom(1, 20),  anyFrom(1, 30), anyFrom(1, 40'000)};
        const ImportResult result = importBytes(c3d.bytes());
        RC_ASSERT(hasValues(result, countsOf(c3d.frames * c3d.perFrame, c3d.channels, 2e-3)));
        RC_ASSERT(result.recording.info.rateHz == 100 * c3d.perFrame);
        survivesDamage(c3d.bytes());
    }));
}

TEST_CASE("C3D may have more than 255 channels and more than 65535 frames") {
    const ImportResult wide = importBytes(C3d{.channels = 300}.bytes());
    CHECK(hasValues(wide, countsOf(50, 300, 2e-3)));
    CHECK(namesOf(wide).back() == "EMG1299");

    C3d c3d{.channels = 1, .points = 0, .perFrame = 1, .frames = 70'000};
    c3d.moreParameters = c3d.parameter(4, "ACTUAL_START_FIELD", 2, {2}, c3d.word(1) + c3d.word(0)) +
                         c3d.parameter(4, "ACTUAL_END_FIELD", 2, {2}, c3d.word(70'000 - 65'536) + c3d.word(1));
    CHECK(importBytes(c3d.bytes()).recording.info.sampleCount == 70'000);
}

TEST_CASE("C3D's events are offered as labels, and their time counts from frame 1") {
    C3d c3d{.frames = 100, .firstFrame = 6001};
    c3d.moreParameters =
        c3d.parameter(3, "USED", 2, {}, c3d.word(2)) + c3d.parameter(3, "LABELS", -1, {4, 2}, "restgrip") +
        c3d.parameter(3, "CONTEXTS", -1, {7, 2}, "GeneralLeft   ") +
        c3d.parameter(3, "TIMES", 4, {2, 2}, c3d.real(1) + c3d.real(0.75) + c3d.real(0) + c3d.real(60.25));
    const ImportResult offered = importBytes(c3d.bytes());
    CHECK(offered.recording.info.spans.empty());
    CHECK(questionOn(offered, Topic::labelColumn).choices == Names{"events"});
    CHECK(importBytes(c3d.bytes(), {.labelColumn = "events"}).recording.info.spans ==
          Spans{{250, 750, "Left grip"}, {750, 1000, "rest"}});

    const std::string inHeader = C3d()
                                     .bytes()
                                     .replace(298, 10, c3d.word(12345) + c3d.word(1) + c3d.word(0) + c3d.real(0.02F))
                                     .replace(396, 4, "RHS ");
    CHECK(importBytes(inHeader, {.labelColumn = "events"}).recording.info.spans == Spans{{20, 50, "RHS"}});
}

TEST_CASE("A C3D file that is cut keeps its frames, and one without EMG or with two rates says so") {
    const ImportResult cut = importBytes(C3d().bytes().substr(0, 1024 + 3 * 48 + 5));
    CHECK(hasValues(cut, countsOf(30, 2, 2e-3)));
    CHECK_THAT(remarksIn(cut), containsText("cut short"));
    CHECK_THROWS_WITH(importBytes(C3d().bytes().substr(0, 300)), containsText("C3D, but is damaged"));
    CHECK_THROWS_WITH(importBytes(C3d{.channels = 0}.bytes()), containsText("without analogue channels"));
    C3d c3d;
    c3d.moreParameters = c3d.parameter(4, "FAULTY", 3, {200}, "") + c3d.parameter(2, "RATE", 4, {}, c3d.real(1200));
    CHECK_THROWS_WITH(importBytes(c3d.bytes()), containsText("frames give 1000 Hz, but its parameters 1200 Hz"));
}
