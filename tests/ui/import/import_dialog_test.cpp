#include "core/base/files.h"
#include "core/hdf5/hdf5.h"
#include "core/import/importer.h"
#include "core/recording/session_file.h"
#include "core/subjects/subject_library.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/ui/support/driver.h"
#include "ui/import/import_dialog.h"
#include "ui/page/sitting.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QWheelEvent>

#include <cmath>

using namespace flexor;
using namespace flexor::test;

namespace {

struct Clinic {
    ScratchFolder scratch;
    Sitting sitting{scratch / "library"};
    std::filesystem::path session;

    Clinic() { sitting.setSubject(std::make_shared<Subject>(sitting.library().add({.code = "P01"}))); }

    void import(const std::filesystem::path& path, const std::function<void(QWidget*)>& answer) {
        const auto keep = [this](const std::filesystem::path& imported, const auto&) { session = imported; };
        withDialog([&] { openImportDialog(nullptr, sitting, {path}, keep); }, answer);
    }

    std::size_t sessionCount() const { return sitting.library().files("P01", SubjectFiles::sessions).size(); }
};

/// Three channels whose strength follows the column "phase", which is 0, 1 or 2.
std::string table(int rows) {
    std::string text = "flexor,extensor,spare,phase\n";
    for (int row = 0; row < rows; ++row) {
        const int phase = row / 500 % 3;
        for (int channel = 1; channel <= 3; ++channel) {
            text += std::to_string(std::lround(std::sin(row * row * channel) * (phase == channel ? 200 : 10))) + ',';
        }
        text += std::to_string(phase) + '\n';
    }
    return text;
}

} // namespace

TEST_CASE("The import dialog asks for the rate, and stores the chosen channels and labels", "[threads]") {
    Clinic clinic;
    int announced = 0;
    QObject::connect(&clinic.sitting, &Sitting::subjectFilesChanged, [&] { ++announced; });
    clinic.import(clinic.scratch.write("Jane Doe.csv", table(3000)), [](QWidget* dialog) {
        waitForText(dialog, "does not state its sample rate");
        CHECK_FALSE(find<QPushButton>(dialog, "accept")->isEnabled());
        screenshot(dialog, "import-question");
        type(dialog, "rate", "500,5");
        choose(dialog, "labelColumn", "phase");
        waitForText(dialog, "labelled repetitions: 6");
        choose(dialog, "channels", "spare");
        press(find(dialog, "channels"), Qt::Key_Space);
        waitForText(dialog, "2 channels");
        choose(dialog, "importTabs", "Gestures");
        choose(dialog, "gesture_0", "Rest");
        choose(dialog, "gesture_2", "Leave unlabelled");
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(findWidget(dialog, "gesture_0"), &wheel);
        choose(dialog, "unit", "mV");
        waitForText(dialog, "labelled repetitions: 4");
        screenshot(dialog, "import-answered");
        click(dialog, "accept");
    });

    const RecordingInfo info = openSession(clinic.session).info;
    CHECK(announced == 1);
    CHECK(clinic.sessionCount() == 1);
    CHECK(info.rateHz == 500.5);
    CHECK(info.subjectCode == "P01");
    CHECK(info.channels == std::vector<Channel>{{"flexor", "V"}, {"extensor", "V"}});
    CHECK(info.spans ==
          std::vector<Span>{{0, 500, "rest", 1}, {500, 1000, "1", 1}, {1500, 2000, "rest", 2}, {2000, 2500, "1", 2}});
    CHECK(toUtf8(clinic.session.filename()).find("Doe") == std::string::npos);
    CHECK(readFile(clinic.session).find("Jane Doe") == std::string::npos);
}

TEST_CASE("The import dialog names an unreadable row and offers to leave it out", "[threads]") {
    Clinic clinic;
    clinic.import(clinic.scratch.write("a.csv", "time_s,ch1\n0,1\n0.001,2\n0.002,nan\n0.003,4\n"), [](QWidget* dialog) {
        waitForText(dialog, "line 4");
        CHECK_FALSE(find<QPushButton>(dialog, "accept")->isEnabled());
        click(dialog, "skipBadRows");
        click(dialog, "accept");
    });
    const Recording recording = openSession(clinic.session);
    CHECK(recording.read(0, recording.info.sampleCount) == std::vector<float>{1, 2, 4});
    CHECK(recording.info.gaps.size() == 1);
}

TEST_CASE("The import dialog offers the readings of a folder's names, counts the gestures and merges two",
          "[threads]") {
    Clinic clinic;
    std::filesystem::create_directory(clinic.scratch / "in");
    for (const std::string name : {"0_0", "0_1", "0_2", "1_0", "1_1", "1_2"}) {
        clinic.scratch.write("in/gesture_" + name + ".csv", table(400));
    }
    clinic.import(clinic.scratch / "in", [](QWidget* dialog) {
        type(dialog, "rate", "1000");
        waitForText(dialog, "gives 3 gestures (0, 1, 2), each with 2 repetitions");
        waitForText(dialog, "2.4 s");
        CHECK_FALSE(find<QPushButton>(dialog, "accept")->isEnabled());
        screenshot(dialog, "import-names");
        choose(dialog, "namePattern", "gesture_{repetition}_{gesture}");
        waitForText(dialog, "repetitions: 0 (2), 1 (2), 2 (2).");
        choose(dialog, "importTabs", "Gestures");
        choose(dialog, "gesture_2", "1");
        waitForText(dialog, "repetitions: 0 (2), 1 (4).");
        screenshot(dialog, "import-counts");
        click(dialog, "accept");
    });
    CHECK(repetitionCounts(openSession(clinic.session).info) == std::map<std::string, int>{{"0", 2}, {"1", 4}});
}

TEST_CASE("The import dialog lists what it left out, and a column with holes can be unticked", "[threads]") {
    Clinic clinic;
    std::string text = "EMG 1,EMG 2,Force (N)\n";
    for (int row = 0; row < 3000; ++row) {
        const std::string value = formatNumber(std::sin(row * row));
        text += value + ',' + (row < 500 ? value : "") + ",5\n";
    }
    clinic.import(clinic.scratch.write("a.csv", text), [](QWidget* dialog) {
        type(dialog, "rate", "1000");
        waitForText(dialog, "0.5 s");
        waitForText(dialog, "Force (N), left out");
        waitForText(dialog, "2500 of the 3000 rows");
        CHECK_FALSE(isShown(dialog, "skipBadRows"));
        screenshot(dialog, "import-holes");
        choose(dialog, "channels", "EMG 2");
        press(find(dialog, "channels"), Qt::Key_Space);
        waitForText(dialog, "3.0 s");
        click(dialog, "accept");
    });
    CHECK(openSession(clinic.session).info.sampleCount == 3000);
}

TEST_CASE("The import dialog says why a file is no recording, and Cancel stores nothing", "[threads]") {
    Clinic clinic;
    clinic.import(clinic.scratch.write("letter.txt", "Dear colleague\nno numbers here\n"), [](QWidget* dialog) {
        waitForText(dialog, "letter.txt holds no samples");
        CHECK_FALSE(find<QPushButton>(dialog, "accept")->isEnabled());
        click(dialog, "reject");
    });
    CHECK(clinic.session.empty());
    CHECK(clinic.sessionCount() == 0);
}

TEST_CASE("An import that is cancelled half way leaves no file, and can be started again", "[threads]") {
    Clinic clinic;
    clinic.import(clinic.scratch.write("a.csv", table(3000)), [&](QWidget* dialog) {
        type(dialog, "rate", "10,000");
        waitForText(dialog, "0.3 s");
        {
            const auto held = hdf5::lock(); // keeps the import from finishing before it is cancelled
            click(dialog, "accept");
            click(dialog, "cancelTask");
        }
        REQUIRE(waitUntil([&] { return isShown(dialog, "reject"); }));
        CHECK(std::filesystem::is_empty(clinic.sitting.library().folderOf("P01") / "sessions"));
        click(dialog, "accept");
    });
    CHECK(clinic.sessionCount() == 1);
    clinic.import(clinic.scratch / "a.csv", [](QWidget* dialog) {
        waitForText(dialog, "imported for P01 before");
        click(dialog, "reject");
    });
}

TEST_CASE("The import dialog shows a session's own channels, and whose it was", "[threads]") {
    Clinic clinic;
    clinic.import(testFile("fixtures/v1/session.h5"), [](QWidget* dialog) {
        waitForText(dialog, "recorded for subject P001");
        CHECK(find<QListWidget>(dialog, "channels")->item(0)->text() == "Flexor carpi");
        CHECK(find<QComboBox>(dialog, "unit")->lineEdit()->placeholderText() == "V, from the file");
        CHECK_FALSE(findWidget(dialog, "unit")->isEnabled());
        screenshot(dialog, "import-session");
        click(dialog, "accept");
    });
    CHECK(openSession(clinic.session).info.subjectCode == "P01");
}

TEST_CASE("The import dialog previews a vendor's file without being told anything", "[threads]") {
    const auto file = sharedFile("formats/biopatrec/a.mat");
    SKIP_UNLESS(file, "the vendors' files are not here");
    Clinic clinic;
    clinic.import(*file, [](QWidget* dialog) {
        waitForText(dialog, "180.0 s");
        screenshot(dialog, "import-vendor");
        click(dialog, "accept");
    });
    CHECK(openSession(clinic.session).info.spans.size() == 60);
}
