#include "core/hdf5/hdf5.h"
#include "tests/support/catch.h"
#include "tests/ui/train/trained_window.h"

#include <QApplication>
#include <QTimer>

using namespace flexor;
using namespace flexor::test;

namespace {

enum class Job { training, comparing, reporting };

/// Subject P01 has one model, and a job is under way that cannot end before finish(): it waits for the lock on HDF5.
struct BusyWindow : TrainedWindow {
    explicit BusyWindow(Job job) {
        sitting().library().add({.code = "P02"});
        addSession(plantedRecording({.gestures = {"rest", "HO", "HC"}, .repetitions = 2, .channels = 3}));
        train();
        busyPage = open(job == Job::reporting ? PageId::exporting : PageId::train);
        waitUntilIdle();
        disk = hdf5::lock();
        if (job == Job::training) {
            click(this, "train");
        } else if (job == Job::comparing) {
            choose(this, "trainTabs", "Socket");
            click(this, "compare");
        } else {
            withDialog([this] { click(this, "exportReport"); },
                       [this](QWidget* dialog) { withFile([&] { click(dialog, "accept"); }, report); });
        }
    }

    void finish() {
        disk.unlock();
        waitUntilIdle();
    }

    bool hasResult() {
        return files(SubjectFiles::models).size() > 1 || isShown(busyPage, "comparisonTable") ||
               std::filesystem::exists(report);
    }

    Page* busyPage = nullptr;
    std::filesystem::path report = scratch / "report.pdf";
    std::unique_lock<std::recursive_mutex> disk;
};

} // namespace

TEST_CASE("Cancel ends a job without a result, and says so", "[threads]") {
    BusyWindow window(GENERATE(Job::training, Job::comparing, Job::reporting));
    click(window.busyPage, "cancelTask");
    window.finish();
    CHECK_THAT(shownText(window.busyPage), containsText("ancelled."));
    CHECK_FALSE(window.hasResult());
}

TEST_CASE("Closing the window during a job asks first, and going on gives the result", "[threads]") {
    BusyWindow window(GENERATE(Job::training, Job::comparing, Job::reporting));
    CHECK_THAT(withAnswer([&] { window.close(); }, "reject"), containsText("Stop"));
    CHECK(window.isVisible());
    window.finish();
    CHECK(window.hasResult());
    CHECK(window.close());
}

TEST_CASE("A window that is closed during a job leaves no result", "[threads]") {
    BusyWindow window(GENERATE(Job::training, Job::comparing, Job::reporting));
    withAnswer([&] { window.close(); }, "accept");
    CHECK_FALSE(window.isVisible());
    window.finish();
    CHECK_FALSE(window.hasResult());
}

TEST_CASE("Choosing another subject during a job asks first, and nothing of the job reaches either subject",
          "[threads]") {
    BusyWindow window(GENERATE(Job::training, Job::comparing, Job::reporting));
    waitForText(window.open(PageId::subjects), "P02");
    withAnswer([&] { choose(&window, "subjects", "P02"); }, "reject");
    CHECK(window.sitting().subject()->code == "P01");
    withAnswer([&] { choose(&window, "subjects", "P02"); }, "accept");
    CHECK(window.sitting().subject()->code == "P02");
    window.finish();
    waitForText(window.open(PageId::train), "Nothing to train on yet");
    CHECK_FALSE(window.sitting().model());
    CHECK_FALSE(isShown(window.busyPage, "banner"));
    CHECK_FALSE(window.hasResult());
}

TEST_CASE("A subject who is deleted during a job stays deleted", "[threads]") {
    BusyWindow window(GENERATE(Job::training, Job::comparing, Job::reporting));
    Page* subjects = window.open(PageId::subjects);
    std::string asked;
    QTimer agreeing;
    QObject::connect(&agreeing, &QTimer::timeout, [&] {
        if (const QWidget* question = QApplication::activeModalWidget()) {
            asked += shownText(question);
            click(question, "accept");
        }
    });
    agreeing.start(5);
    click(subjects, "deleteSubject");
    CHECK_THAT(asked, containsText("Delete subject P01?") && containsText("Stop"));
    window.finish();
    waitForText(subjects, "has been deleted");
    CHECK_FALSE(std::filesystem::exists(window.sitting().library().folderOf("P01")));
    CHECK_FALSE(window.sitting().model());
    CHECK_FALSE(isShown(window.busyPage, "banner"));
}
