// The fixtures here are written by openpyxl and XlsxWriter, in tests/reference/format_fixtures.py.
#include "tests/core/import/formats/samples.h"

using namespace flexor;
using namespace flexor::test;

namespace {

ImportResult importSheet(const std::string& rows) {
    const ScratchFolder folder;
    writeWorkbook(folder / "a.xlsx", "<x:worksheet xmlns:x='x'><x:sheetData>" + rows + "</x:sheetData></x:worksheet>");
    return importFiles({folder / "a.xlsx"}, {.rateHz = 200});
}

} // namespace

TEST_CASE("A sheet gives its numbers wherever the table starts, with or without the cells' addresses") {
    CHECK(rc::check([] {
        const int channels = anyFrom(1, 4);
        const int samples = anyFrom(2, 60);
        const bool addressed = anyFrom(0, 1) == 1;
        const int left = addressed ? anyFrom(0, 30) : 0;
        const int top = anyFrom(1, 5);
        std::string rows;
        for (int sample = -1; sample < samples; ++sample) {
            const std::string number = std::to_string(top + sample + 1);
            rows += addressed ? "<row r='" + number + "'>" : "<row>";
            for (int channel = 0; channel < channels; ++channel) {
                const int column = left + channel;
                const std::string letters = std::string(column < 26 ? "" : "A") + static_cast<char>('A' + column % 26);
                const std::string value = formatNumber(countAt(sample, channel) * 1.001);
                rows += (addressed ? "<c r='" + letters + number + "'" : "<c") +
                        (sample < 0           ? " t='s'><v>0</v></c>"
                         : anyFrom(0, 9) == 0 ? " t='inlineStr'><is><t>" + value + "</t></is></c>"
                                              : "><f>1+1</f><v>" + value + "</v></c>");
            }
            rows += "</row>";
        }
        const ImportResult result = importSheet(rows);
        RC_ASSERT(hasValues(result, countsOf(samples, channels, 1.001)));
        RC_ASSERT(namesOf(result)[0] == "EMG");
    }));
}

TEST_CASE("A workbook's sheet of EMG is found beside notes, with its names, units, rate and labels") {
    const ImportResult result = importFiles({testFile("fixtures/formats/notes_first.xlsx")}, {});
    CHECK(hasValues(result, countsOf(40, 2, 0.125e-6)));
    CHECK(namesOf(result) == Names{"EMG \"flexor\", left (µV)", "EMG 2 (µV)"});
    CHECK(result.recording.info.rateHz == 1000);
    CHECK(result.recording.info.spans == Spans{{0, 25, "rest"}, {25, 35, "hand, open"}});
    CHECK(questionOn(result, Topic::variable).choices == Names{"Data", "Notes"});
}

TEST_CASE("Of two sheets of samples one is asked for, and a vendor's export is known in a workbook too") {
    const auto path = testFile("fixtures/formats/two_sheets.xlsx");
    CHECK_THROWS_WITH(importFiles({path}, {}), containsText("holds Monday, Tuesday. Which"));
    const ImportResult result = importFiles({path}, {.variable = "tuesday"});
    CHECK(hasValues(result, countsOf(40, 2, 1e-3)));
    CHECK(result.format == "LabChart in an Excel workbook");
}

TEST_CASE("A note or a result beside a sheet's table costs no sample") {
    std::string rows;
    for (int sample = 0; sample < 40; ++sample) {
        rows += "<row><c><v>" + std::to_string(countAt(sample, 0)) + "</v></c>" +
                (sample == 1 ? "<c r='D2' t='str'><v>RMS</v></c><c><v>6.5</v></c>" : "") + "</row>";
    }
    CHECK(hasValues(importSheet(rows), countsOf(40, 1)));
}

TEST_CASE("A sheet with a whole line of CSV in each row is read as that CSV") {
    const auto row = [](const std::string& text) { return "<row><c t='str'><v>" + text + "</v></c></row>"; };
    checkValues(importSheet(row("EMG1;EMG2") + row("1,5;2") + row("-3;4,25")), {1.5, 2, -3, 4.25});
}

TEST_CASE("A workbook's bad cell is named by its row, and damage by its part") {
    const std::string good = "<row><c><v>1.5</v></c></row><row><c><v>2</v></c></row>";
    CHECK_THROWS_WITH(importSheet(good + good + "<row r='9'><c t='e'><v>#DIV/0!</v></c></row>" + good),
                      containsText("a.xlsx, line 9") && containsText("#DIV/0!"));
    CHECK_THROWS_WITH(importSheet(good + "<row>"), containsText("xl/a.xml cannot be read"));
    CHECK_THROWS_WITH(importSheet("<row r='2000000'/>"), containsText("damaged"));
    CHECK_THROWS_WITH(importSheet("<row><c t='s'><v>2</v></c></row>"), containsText("damaged"));
    CHECK(rc::check([] { survivesDamage(readFile(testFile("fixtures/formats/notes_first.xlsx"))); }));
}
