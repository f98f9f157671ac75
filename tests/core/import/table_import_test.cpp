#include "core/import/spool.h"
#include "tests/core/import/importing.h"

#include <QString>

#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <rapidcheck.h>

using namespace flexor;
using namespace flexor::test;
using namespace std::string_literals;

namespace {

const ImportOptions kiloHertz{.rateHz = 1000};
const std::string clean = "ch1,Fléchisseur EMG,label,repetition\n1.5,-2,rest,1\n0.25,3e-2,HO,1\n-1,4,HO,2\n7,8,,\n";

std::string replaced(const std::string& text, const char* from, const char* to) {
    return QString::fromStdString(text).replace(from, to).toStdString();
}

std::string wide(const std::string& text, std::size_t unitBytes, bool bigEndian) {
    std::string bytes;
    for (const char32_t code : QString::fromStdString(text).toStdU32String()) {
        for (std::size_t i = 0; i < unitBytes; ++i) {
            bytes += static_cast<char>(code >> (8 * (bigEndian ? unitBytes - 1 - i : i)));
        }
    }
    return bytes;
}

} // namespace

TEST_CASE("A table gives the same recording however it was saved") {
    const std::string semicolons = replaced(replaced(clean, ",", ";"), ".", ",");
    const std::string saved = GENERATE_COPY(values<std::string>({
        clean,
        "\xEF\xBB\xBF" + clean,
        wide("\xEF\xBB\xBF" + clean, 2, false).insert(0, "\xFF\xFE"),
        wide(replaced(clean, "\n", "\r\n"), 2, true),
        wide(clean, 4, false),
        replaced(clean, "\n", "\r"),
        replaced(clean, "\n", "\r\r\n"),
        QString::fromStdString(clean).toLatin1().toStdString(),
        semicolons,
        "sep=;\n" + semicolons,
        replaced(semicolons, ";", "\t"),
        replaced(clean, ",", " , "),
        replaced(clean, "\n", ",,\n,,,,,\n"),
        '"' + replaced(replaced(semicolons, ";", "\",\""), "\n", "\"\n\""),
        "Session of 3 May,,,\nAge,41\n\n" + clean + "\nExported by a spreadsheet\n",
        replaced(replaced(replaced(clean, "rest", "REST"), "HO,2", "ho,2.0"), "label,rep", "LABEL,Rep"),
        replaced(replaced(clean, "-2", "−2"), "7,", "+7,"),
        replaced(clean, "é", "e\xCC\x81"),
        clean + "5,",
        clean + "\0\0\0\x1A"s,
        clean.substr(0, clean.size() - 1),
    }));
    CAPTURE(saved);
    const ImportResult result = importBytes(saved, kiloHertz);
    CHECK(valuesOf(result) == Values{1.5F, -2, 0.25F, 0.03F, -1, 4, 7, 8});
    CHECK(namesOf(result) == Names{"ch1", "Fléchisseur EMG"});
    CHECK(result.recording.info.spans == Spans{{0, 1, "rest", 1}, {1, 2, "HO", 1}, {2, 3, "HO", 2}});
}

TEST_CASE("Numbers become exactly the floats that strtof gives") {
    CHECK(rc::check([] {
        std::string text = "ch1,ch2\n";
        Values expected;
        for (int i = 0; i < 100; ++i) {
            const auto digits = [] { return *rc::gen::resize(100, rc::gen::inRange<long long>(0, 10'000'000'000)); };
            std::string number = (i % 3 == 0 ? "-" : "") + std::to_string(digits() >> (i % 34));
            number += i % 5 == 0 ? "" : ".0" + std::to_string(digits() >> (i * 7 % 34));
            number += i % 7 == 0 ? "e-" + std::to_string(digits() % 60) : "";
            expected.push_back(std::strtof(number.c_str(), nullptr));
            text += number + (i % 2 == 0 ? ',' : '\n');
        }
        RC_ASSERT(valuesOf(importBytes(text, kiloHertz)) == expected);
    }));
}

TEST_CASE("A gzipped table is read directly, a cut one keeps its whole lines, and a damaged one is refused") {
    // printf 'ch1\n1\n2\n' | gzip -n
    const std::string packed =
        "\x1F\x8B\x08\x00\x00\x00\x00\x00\x00\x03\x4B\xCE\x30\xE4\x32\xE4\x32\xE2\x02\x00\x67\x11\x2C\x4E\x08\x00\x00\x00"s;
    CHECK(valuesOf(importBytes(packed, kiloHertz)) == Values{1, 2});
    CHECK(importBytes(packed, kiloHertz).notes.empty());
    const ImportResult cut = importBytes(packed.substr(0, packed.size() - 3), kiloHertz);
    CHECK(valuesOf(cut) == Values{1, 2});
    CHECK_THAT(join(cut.notes), containsText("cut short"));
    // These bytes end after the "2", which might have been the start of "25".
    CHECK(valuesOf(importBytes(packed.substr(0, 18), kiloHertz)) == Values{1});
    CHECK_THROWS_WITH(importBytes(packed.substr(0, 12), kiloHertz), containsText("cut short"));
    CHECK_THROWS_WITH(importBytes(std::string(packed).replace(21, 1, "x"), kiloHertz), containsText("damaged"));
}

TEST_CASE("A row that cannot be read is named by its line and its cause") {
    const auto [row, cause] =
        GENERATE(table<std::string, std::string>({{"3,nan", "ch2 holds \"nan\", which is not a finite"},
                                                  {"-inf,3", "ch1 holds \"-inf\""},
                                                  {"1e39,3", "ch1 holds \"1e39\""},
                                                  {"3,4x", "ch2 holds \"4x\", which is not a number"},
                                                  {",4", "ch1 has no value"},
                                                  {"3", "the row has 1 cells"},
                                                  {"3,4,5", "the row has 3 cells"}}));
    const int before = GENERATE(0, 1, 3000);
    const std::string text = "ch1,ch2\n" + rows(before, [](int) { return "1,2"; }) + row + "\n5,6\n7,8\n9,10\n";
    CHECK_THROWS_WITH(importBytes(text, kiloHertz), containsText("line " + std::to_string(before + 2) + ": " + cause));

    const RecordingInfo skipped = importBytes(text, {.rateHz = 1000, .skipBadRows = true}).recording.info;
    CHECK(skipped.sampleCount == before + 3);
    CHECK(skipped.gaps.size() == (before > 0 ? 1U : 0U));
}

TEST_CASE("What is not finite is refused even in the last row, and passes only on request") {
    CHECK_THROWS_WITH(importBytes("ch1\n1\nnan", kiloHertz), containsText("line 3"));
    CHECK(std::isnan(valuesOf(importBytes("ch1\n1\nnan", {.rateHz = 1000, .keepNonFinite = true})).at(1)));
}

TEST_CASE("A last line that was cut inside its last cell is left out with a note") {
    const ImportResult label = importBytes("ch1,label\n1,rest\n2,rest\n3,re", kiloHertz);
    CHECK(label.recording.info.spans == Spans{{0, 2, "rest"}});
    CHECK_THAT(label.notes.at(0), containsText("line 4"));
    CHECK(
        importBytes("ch1\n" + rows(20, [](int) { return "0.1234"; }) + "0.12", kiloHertz).recording.info.sampleCount ==
        20);
}

TEST_CASE("Files that are no recordings are refused by name") {
    CHECK_THROWS_WITH(openRecording("absent.csv"), containsText("absent.csv does not exist"));
    CHECK_THROWS_WITH(importBytes(" \n"), containsText("données.txt is empty"));
    CHECK_THROWS_WITH(importBytes("ch1,ch2\n"), containsText("holds no samples"));
    CHECK_THROWS_WITH(importBytes("X [s],EMG 1 [V]\n", kiloHertz), containsText("holds no samples"));
    CHECK_THROWS_WITH(importBytes("\x01\x02\x03 a \x04\x05 b"), containsText("does not read"));
}

TEST_CASE("Tables beyond the limits are refused") {
    const auto wideRow = [](int) { return "1" + replaced(std::string(512, 'x'), "x", ",-1"); };
    CHECK_THROWS_WITH(importBytes(rows(3, wideRow), kiloHertz), containsText("513 channels"));
    CHECK_THROWS_WITH(importBytes(std::string(2'000'000, '1'), kiloHertz), containsText("line 1 is longer"));
    CHECK_THROWS_WITH(importBytes(clean, {.rateHz = 1e9}), containsText("outside the limits"));
    CHECK_THROWS_WITH(importBytes("ch1\n" + rows(700'000, [](int) { return "1"; }), {.rateHz = 1}),
                      containsText("168 hours"));
    CHECK_THROWS_WITH(
        importBytes("ch1,label\n" + rows(200, [](int i) { return "1,g" + std::to_string(i); }), kiloHertz),
        containsText("different labels"));
}

TEST_CASE("A number that may hold a group of thousands is asked about, unless others settle it") {
    CHECK_THROWS_WITH(importBytes("ch1;ch2\n987;5\n1.023;6\n", kiloHertz),
                      containsText("line 3") && containsText("--decimal"));
    CHECK(valuesOf(importBytes("ch1;ch2\n987;5\n1.023;6\n", {.rateHz = 1000, .decimalMark = DecimalMark::comma})) ==
          Values{987, 5, 1023, 6});
    CHECK(valuesOf(importBytes("ch1;ch2\n987;0,5\n1.023;6\n", kiloHertz)) == Values{987, 0.5F, 1023, 6});
    CHECK_THAT(questionOn(importBytes("ch1;ch2\n1.023;2.500\n", kiloHertz), Topic::decimalMark).text,
               containsText("is taken to have three decimals"));
    CHECK(valuesOf(importBytes("ch1\n1,5\n2,25\n", kiloHertz)) == Values{1.5F, 2.25F});
    CHECK(valuesOf(importBytes("1,5\n2,25\n", kiloHertz)) == Values{1, 5, 2, 25});
}

TEST_CASE("A guessed code page is asked about, and can be given") {
    const std::string cyrillic = "ch1,label\n1,\xEF\xEE\xEA\xEE\xE9\n2,\xEA\xF3\xEB\xE0\xEA\n";
    CHECK_FALSE(questionOn(importBytes(cyrillic, kiloHertz), Topic::encoding).text.empty());
    const ImportResult told = importBytes(cyrillic, {.rateHz = 1000, .encoding = "windows-1251"});
    CHECK(told.recording.info.spans == Spans{{0, 1, "покой"}, {1, 2, "кулак"}});
    CHECK(told.questions.empty());
}

TEST_CASE("Time, index, sync and motion columns are no channels, with or without names") {
    const ImportResult named = importBytes("Sample,Time (s),Biceps (mV),Index finger [µV],accX,gyro_z,Sync,Force (N)\n"
                                           "1,0,2,3,0,0,0,0\n2,0.0005,4,5,0,0,1,0\n");
    checkValues(named, {2e-3, 3e-6, 4e-3, 5e-6});
    CHECK(named.recording.info.channels[1].unit == "V");
    CHECK(named.recording.info.rateHz == 2000);

    const ImportResult bare = importBytes(rows(200, [](int i) {
        return std::to_string(i) + ' ' + std::to_string(i * 0.002) + "  " + noise(i) + " 0 " + noise(i + 1) + ' ' +
               std::to_string(i / 100);
    }));
    CHECK(bare.recording.info.channels.size() == 3);
    CHECK(bare.recording.info.rateHz == 500);
    CHECK(questionOn(bare, Topic::labelColumn).choices == Names{"column 6"});
    CHECK_THAT(questionOn(bare, Topic::channels).text, containsText("column 3, column 4, column 5"));
}

TEST_CASE("A column's values tell a finger called Index from a counter, and an angle from EMG") {
    const auto lively = [](int i) { return noise(i) + ',' + noise(i + 50); };
    CHECK(namesOf(importBytes("Thumb,Index\n" + rows(200, lively), kiloHertz)) == Names{"Thumb", "Index"});
    const ImportResult log =
        importBytes(rows(200, [&](int i) { return lively(i) + ',' + std::to_string(-i / 20); }), kiloHertz);
    CHECK(namesOf(log) == Names{"ch1", "ch2"});
    CHECK_THAT(questionOn(log, Topic::channels).text, containsText("of its 3 columns"));
}

TEST_CASE("Channels are chosen by name or number, in the order given") {
    const std::string text = "a,b (mV),c,d\n1,2000,3,4\n";
    CHECK(valuesOf(importBytes(text, {.rateHz = 1000, .channels = {"3-4", "B"}})) == Values{3, 4, 2});
    CHECK_THROWS_WITH(importBytes(text, {.rateHz = 1000, .channels = {"e"}}), containsText("no column \"e\""));
    CHECK_THROWS_WITH(importBytes(text, {.rateHz = 1000, .channels = {"a", "1"}}), containsText("twice"));
}

TEST_CASE("Headings of numbers, of two rows and behind a comment sign are understood") {
    CHECK(valuesOf(importBytes(",0,1\n0,0.5,2\n1,1.5,3\n", kiloHertz)) == Values{0.5F, 2, 1.5F, 3});
    checkValues(importBytes("t\tleft\tright\nms\tmV\tmV\n0\t1\t2\n2\t3\t4\n"), {1e-3, 2e-3, 3e-3, 4e-3});
    checkValues(importBytes("左（mV）\n1\n2\n", kiloHertz), {1e-3, 2e-3});
    CHECK(namesOf(importBytes("# left right\n1 2\n3 5\n", kiloHertz)) == Names{"left", "right"});
}

TEST_CASE("The rate comes from a title or an even time column, and is otherwise asked for") {
    CHECK(importBytes("Sampling rate: 2 kHz\nch1\n1\n2\n").recording.info.rateHz == 2000);
    const auto stamped = [](const std::function<double(int)>& time, const std::string& heading = "time") {
        return heading + ",ch1\n" +
               rows(3000, [&](int i) { return QString::number(time(i), 'f', 4).toStdString() + ',' + noise(i); });
    };
    const RecordingInfo rounded = importBytes(stamped([](int i) { return i / 2048.0; })).recording.info;
    CHECK(rounded.rateHz == 2048);
    CHECK(rounded.gaps.empty());

    const RecordingInfo lossy =
        importBytes(stamped([](int i) { return (i < 2500 ? i : i + 7) / 1000.0; })).recording.info;
    REQUIRE(lossy.gaps.size() == 1);
    CHECK(lossy.gaps[0].sample == 2500);
    CHECK(lossy.gaps[0].lostSamples == 7);

    CHECK_THROWS_WITH(importBytes(stamped([](int i) { return (i - i % 8) * 0.004 + i % 8 * 1e-4; })),
                      containsText("uneven"));
    CHECK_THROWS_WITH(importBytes(stamped([](int i) { return i * 2.0; })),
                      containsText("no unit") && containsText("500"));
    CHECK(importBytes(stamped([](int i) { return i * 2.0; }, "time_ms")).recording.info.rateHz == 500);
    CHECK(importBytes("min\tCH1\n0\t1\n0.0001\t2\n0.0002\t3\n").recording.info.rateHz ==
          Approx(1 / 0.006).epsilon(1e-5));
    CHECK_THROWS_AS(importBytes(clean), QuestionError);
}

TEST_CASE("Repetitions that a file does not number are counted, and rest shares those of the gestures") {
    const std::string text = "ch1,class\n1,0\n1,1\n1,0\n1,2\n1,0\n1,1\n1,0\n1,2\n1,9\n";
    CHECK_FALSE(questionOn(importBytes(text, kiloHertz), Topic::gestureNames).text.empty());
    const ImportResult named =
        importBytes(text, {.rateHz = 1000, .gestureNames = {{"0", "Rest"}, {"1", "HO"}, {"9", ""}}});
    CHECK(named.recording.info.spans == Spans{{0, 1, "rest", 1},
                                              {1, 2, "HO", 1},
                                              {2, 3, "rest", 1},
                                              {3, 4, "2", 1},
                                              {4, 5, "rest", 2},
                                              {5, 6, "HO", 2},
                                              {6, 7, "rest", 2},
                                              {7, 8, "2", 2}});
    CHECK_THAT(importBytes(text, {.rateHz = 1000, .gestureNames = {{"1", "2"}}}).notes.at(0),
               containsText("\"1\" and \"2\" become one gesture"));
    CHECK(importBytes("ch1,label,rep\n1,HO,0\n1,HO,1\n", kiloHertz).recording.info.spans ==
          Spans{{0, 1, "HO", 1}, {1, 2, "HO", 2}});
}

TEST_CASE("A long import reports rising progress and can be cancelled") {
    const ScratchFolder folder;
    const auto path = folder.write("long.csv", "ch1\n" + rows(100'000, [](int) { return "12345"; }));
    std::vector<double> fractions;
    openRecording(path, kiloHertz, Progress([&](double fraction, auto&) { fractions.push_back(fraction); }));
    CHECK(fractions.size() > 5);
    CHECK(std::ranges::is_sorted(fractions));
    CHECK(fractions.back() == 1);

    std::stop_source stop;
    const Progress cancelling([&](double fraction, auto&) { fraction > 0.3 && stop.request_stop(); }, stop.get_token());
    CHECK_THROWS_AS(openRecording(path, kiloHertz, cancelling), Cancelled);
}

TEST_CASE("Samples beyond the memory's share go to a file and come back from anywhere") {
    Values values(300);
    std::iota(values.begin(), values.end(), 0.0F);
    importing::Spool spool(3, 100 * sizeof(float));
    spool.append(std::span(values).first(150));
    spool.append(std::span(values).subspan(150));
    for (const SampleIndex start : {0, 30, 90}) {
        Values read(30);
        spool.read(start, read);
        CHECK(read == Values(values.begin() + 3 * start, values.begin() + 3 * start + 30));
    }
}
