#include "tests/ui/train/trained_window.h"

#include "core/recording/session_file.h"
#include "devices/live/guided_recording.h"
#include "ui/common/widgets.h"

#include <QScrollArea>
#include <QScrollBar>

namespace flexor::test {

std::filesystem::path TrainedWindow::addSession(const Recording& recording) {
    const auto path = sitting().library().newFile("P01", SubjectFiles::sessions);
    writeSession(path, recording);
    emit sitting().subjectFilesChanged();
    return path;
}

void TrainedWindow::recordSimulator(const std::string& protocol) {
    const auto path = sitting().library().newFile("P01", SubjectFiles::sessions);
    const auto device = std::make_shared<Acquisition>(loadDevices().find("simulator"), SettingValues{{"fast", "true"}});
    GuidedRecording recording(device, {.file = path, .protocol = loadProtocol(protocol), .subjectCode = "P01"});
    device->start();
    if (!waitUntil([&] { return recording.snapshot().saved; })) {
        throw std::runtime_error("Nothing was recorded: " + recording.snapshot().message);
    }
    device->stopAndWait();
    emit sitting().subjectFilesChanged();
    connectDevice("simulator", {{"fast", "true"}});
}

int TrainedWindow::overflowAtDoubleScale() {
    const QSize usual = size();
    resize(960, 500);
    waitUntil([] { return false; }, 0.1);
    screenshot(this, "narrow-" + page(currentPage())->objectName());
    const int overflow = test::find<QScrollArea>(page(currentPage()), "pageScroll")->horizontalScrollBar()->maximum();
    resize(usual);
    return overflow;
}

void TrainedWindow::train(const QString& button) {
    const auto before = sitting().model();
    Page* page = open(PageId::train);
    click(page, button);
    if (!waitUntil([&] { return sitting().model() != before || page->banner()->isVisible(); }) ||
        sitting().model() == before) {
        throw std::runtime_error("No model was trained:\n" + shownText(page));
    }
}

} // namespace flexor::test
