// LabChart's and BIOPAC's text, as their programs export it and as people save it again.
#include "tests/core/import/formats/samples.h"

#include <QString>

using namespace flexor;
using namespace flexor::test;
using namespace std::string_literals;

namespace {

using TextRows = std::vector<Names>;

/// Inside a property: the rows with any separator, decimal mark, quoting, padding, line end and encoding.
std::string savedAnyhow(TextRows rows) {
    const std::string separator = *rc::gen::element("\t"s, ","s, ";"s, "|"s);
    const std::string end = *rc::gen::element("\n"s, "\r\n"s, "\r"s);
    const bool decimalComma = separator != "," && anyFrom(0, 1) == 1;
    const bool quoted = anyFrom(0, 3) == 0;
    const std::size_t width = anyFrom(0, 1) == 0 ? 0 : std::ranges::max(mapped(rows, &Names::size));
    QString text;
    for (Names& row : rows) {
        row.resize(std::max(row.size(), width));
        for (std::string& cell : row) {
            std::ranges::replace(cell, '.', decimalComma ? ',' : '.');
            cell = quoted ? '"' + cell + '"' : cell;
        }
        text += QString::fromStdString(join(row, separator) + end);
    }
    const std::string wide(reinterpret_cast<const char*>(text.utf16()), 2 * static_cast<std::size_t>(text.size()));
    return *rc::gen::element(text.toStdString(), "\xEF\xBB\xBF" + text.toStdString(), text.toLatin1().toStdString(),
                             "\xFF\xFE" + wide);
}

Names cellsOfSample(int sample, int channels) {
    Names cells;
    for (int channel = 0; channel < channels; ++channel) {
        cells.push_back(formatNumber(countAt(sample, channel) * 0.0625));
    }
    return cells;
}

} // namespace

TEST_CASE("LabChart's text gives every row, its blocks, names, units and comments, however it was saved") {
    CHECK(rc::check([] {
        const int leading = anyFrom(0, 2);
        TextRows rows;
        for (int sample = 0; sample < 60; ++sample) {
            if (sample % 30 == 0) {
                rows.insert(rows.end(), {{"Interval=", "0.0005 s"},
                                         {"ExcelDateTime=", "4.5e+04", "01/01/2024 10:00:00"},
                                         {"DateFormat=", ""},
                                         {"ChannelTitle=", "Biceps", "Triceps", "Grip"},
                                         {"Range=", sample == 0 ? "500.0 µV" : "200.0 µV", "10.000 V", "10.000 V"},
                                         {"UnitName=", "*", "µV", "N"}});
            }
            Names& row = rows.emplace_back(cellsOfSample(sample, 3));
            const Names when{"01/01/2024", formatNumber(sample % 30 * 0.0005)};
            row.insert(row.begin(), when.end() - leading, when.end());
            if (sample == 10 || sample == 45) {
                row.push_back(sample == 10 ? "#* hand open " : "#2 rest");
            }
        }
        const std::string text = savedAnyhow(rows);
        const ImportResult result = importBytes(text, {.labelColumn = "comments"});
        const RecordingInfo& info = result.recording.info;
        RC_ASSERT(hasValues(result, countsOf(60, 2, 0.0625e-6)));
        RC_ASSERT(namesOf(result) == Names({"Biceps", "Triceps"}));
        RC_ASSERT(info.rateHz == 2000);
        RC_ASSERT(mapped(info.gaps, &Gap::sample) == std::vector<SampleIndex>{30});
        RC_ASSERT(mapped(info.spans, &Span::start) == std::vector<SampleIndex>({10, 45}));
        RC_ASSERT(info.spans[1].gesture == "rest");
        survivesDamage(text);
    }));
}

TEST_CASE("LabChart's text ends with a note before a block that differs, and names a header that does not fit") {
    const auto block = [](const std::string& range) {
        return "Interval=\t1 ms\nChannelTitle=\tEMG\nRange=\t" + range + "\n0\t1.5\n0.001\t2\n";
    };
    const ImportResult result = importBytes(block("2 mV") + block("10 V"));
    checkValues(result, {1.5e-3, 2e-3});
    CHECK(result.recording.info.rateHz == 1000);
    CHECK_THAT(remarksIn(result), containsText("line 6: this block has other"));
    CHECK_THROWS_WITH(importBytes("Interval=\t1 ms\nChannelTitle=\tA\tB\tC\n0\t1\n"), containsText("lists 3 channels"));
    CHECK_THROWS_WITH(importBytes("Interval=\t1 ms\nChannelTitle=\tA\n"), containsText("holds no samples"));
}

TEST_CASE("BIOPAC's text gives the raw EMG in volts and not its count of samples, however it was saved") {
    CHECK(rc::check([] {
        const bool alone = anyFrom(0, 1) == 1;
        const bool hasTime = anyFrom(0, 1) == 1;
        const int channels = alone ? 1 : 4;
        TextRows rows{{"C:\\trial.acq"},
                      {"0.5 msec/sample"},
                      {std::to_string(channels) + " channels"},
                      {"EMG (5 - 250 Hz w/notch)"},
                      {"µV"}};
        if (!alone) {
            rows.insert(rows.end(), {{"Trigger"}, {""}, {"Integrated EMG"}, {"mV-sec"}, {"Clench Force"}, {"kg"}});
        }
        const auto add = [&](const std::string& time, Names cells) {
            cells.resize(static_cast<std::size_t>(channels));
            cells.insert(cells.begin(), hasTime ? 1 : 0, time);
            cells.emplace_back();
            rows.push_back(cells);
        };
        add("min", {"CH1", "CH28", "CH40", "CH2"});
        if (anyFrom(0, 2) > 0) {
            add("", Names(4, anyFrom(0, 1) == 0 ? "40" : "40 samples"));
        }
        for (int sample = 0; sample < 40; ++sample) {
            add(formatNumber(sample / 120'000.0), cellsOfSample(sample, 4));
        }
        const std::string text = savedAnyhow(rows);
        const ImportResult result = importBytes(text);
        RC_ASSERT(hasValues(result, countsOf(40, 1, 0.0625e-6)));
        RC_ASSERT(namesOf(result) == Names{"EMG (5 - 250 Hz w/notch)"});
        RC_ASSERT(result.recording.info.rateHz == 2000);
        survivesDamage(text);
    }));
}

TEST_CASE("BIOPAC's older text has no heading, and a header that does not fit is named") {
    const std::string header = "trial.acq\n1 msec/sample\n2 channels\nEMG100C\nVolts\nEMG100C\nVolts\n";
    checkValues(importBytes(header + "0.5\t0.25\n1.5\t-2\n"), {0.5, 0.25, 1.5, -2});
    CHECK_THROWS_WITH(importBytes(header + "sec\tCH1\tCH2\tCH3\n0\t1\t2\t3\n"), containsText("lists 2 channels"));
}
