#include "core/base/files.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/ui/support/driver.h"
#include "ui/common/saving.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/plots/trace_history.h"
#include "ui/plots/trace_plot.h"

#include <QSvgRenderer>
#include <QTableWidget>

#include <cmath>
#include <random>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("Columns hold the extremes of their samples, however the samples came in") {
    std::mt19937 random(GENERATE(1U, 2U, 3U));
    TraceHistory history(2, 500);
    std::vector<float> all;
    for (int round = 0; round < 60; ++round) {
        std::vector<float> block(2 * (random() % (round % 10 == 0 ? 1200 : 50)));
        std::ranges::generate(block, [&] { return static_cast<float>(random() % 1000); });
        all.insert(all.end(), block.begin(), block.end());
        history.append(block);

        const SampleIndex step = round < 30 ? 4 : 10;
        const TraceColumns& columns = history.columns(400, static_cast<int>(400 / step));
        std::vector<ValueRange> expected;
        const SampleIndex first = (std::max<SampleIndex>(0, history.end() - 400) + step - 1) / step * step;
        for (SampleIndex start = first; start + step <= history.end(); start += step) {
            for (const SampleIndex channel : {0, 1}) {
                ValueRange range{1000, -1};
                for (SampleIndex sample = start; sample < start + step; ++sample) {
                    const float value = all[static_cast<std::size_t>(2 * sample + channel)];
                    range = {std::min(range.low, value), std::max(range.high, value)};
                }
                expected.push_back(range);
            }
        }
        REQUIRE(columns.firstSample == static_cast<double>(first));
        REQUIRE(columns.extremes == expected);
    }
}

TEST_CASE("A spike of one sample in a hundred thousand is drawn, at its time and in its lane") {
    TracePlot plot("Traces");
    plot.resize(600, 300);
    plot.setChannels({{"a"}, {"b"}}, 1000);
    std::vector<float> values(200'000);
    values[2 * 25'000 + 1] = 1;
    values[10] = NAN;
    plot.showBlock(values, 100);
    plot.show();
    const QImage image = plot.canvas()->grab().toImage();
    const auto inked = [&](double heightShare) {
        std::vector<double> times;
        for (int x = 0; x < image.width(); ++x) {
            if (image.pixelColor(x, qRound(heightShare * image.height())) == theme::accent) {
                times.push_back(plot.timeAt(x / image.devicePixelRatio()));
            }
        }
        return times;
    };
    CHECK(inked(0.12).empty());
    REQUIRE_FALSE(inked(0.62).empty());
    for (const double timeS : inked(0.62)) {
        CHECK(timeS == Approx(125).margin(0.5));
    }
}

TEST_CASE("A faulty channel does not set the scale of the others") {
    const ScratchFolder folder;
    TracePlot plot("Traces");
    plot.resize(400, 200);
    plot.setChannels({{"loose", "V"}, {"good", "V"}}, 100);
    plot.showBlock(std::vector<float>{2, 0.001F, -2, -0.001F});
    const auto picture = [&](const char* name) { return savedBy([&] { savePictureAs(&plot); }, folder / name); };
    CHECK_THAT(picture("all.svg"), containsText("±2 V") && !containsText("±1 mV"));
    plot.setFaulty({true, false});
    CHECK_THAT(picture("apart.svg"), containsText("±2 V") && containsText("±1 mV"));
}

TEST_CASE("Volts are shown with a prefix and other units as they are") {
    CHECK(toStd(formatAmplitude(5e-5, "V")) == "50 µV");
    CHECK(toStd(formatAmplitude(0.001, "V")) == "1 mV");
    CHECK(toStd(formatAmplitude(2.5, "V")) == "2.5 V");
    CHECK(toStd(formatAmplitude(32768, "")) == "32768");
}

TEST_CASE("A plot saves as PNG and as SVG, and refuses another suffix") {
    const ScratchFolder folder;
    TracePlot plot("Traces");
    plot.resize(400, 200);
    plot.setChannels({{"<i>Biceps</i>", "V"}}, 100);
    plot.showBlock(std::vector<float>{0, 1, -1, 0});
    withFile([&] { savePictureAs(&plot); }, folder / "plot");
    waitUntilIdle();
    CHECK(QImage(toQt(folder / "plot.png")).size() == QSize(800, 400));
    CHECK_THAT(savedBy([&] { savePictureAs(&plot); }, folder / "plot.svg"), containsText("&lt;i&gt;Biceps"));
    CHECK(QSvgRenderer(toQt(folder / "plot.svg")).isValid());
    std::string said;
    withFile([&] { said = withAnswer([&] { savePictureAs(&plot); }, "accept"); }, folder / "plot.doc");
    CHECK_THAT(said, containsText(".png or .svg"));
}

TEST_CASE("A table saves as CSV in which numbers stay numbers and text is no formula") {
    const ScratchFolder folder;
    QTableWidget table(1, 2);
    table.setHorizontalHeaderLabels({"a, b", "c"});
    table.setVerticalHeaderLabels({"row"});
    table.setItem(0, 0, new QTableWidgetItem("-1.5"));
    table.setItem(0, 1, new QTableWidgetItem("=1+1"));
    const auto save = [&] { saveTableAs(&table, "Table", rowsOf(&table)); };
    CHECK(savedBy(save, folder / "table.csv") == ",\"a, b\",c\nrow,-1.5,'=1+1\n");
    table.setItem(0, 1, new QTableWidgetItem("Zoë"));
    CHECK(savedBy(save, folder / "marked.csv").starts_with("\xEF\xBB\xBF"));
}
