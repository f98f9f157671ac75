#include "tests/ui/support/test_window.h"

#include "core/subjects/subject_library.h"
#include "devices/host/acquisition.h"

#include <QCoreApplication>

namespace flexor::test {

TestWindow::TestWindow() : MainWindow(scratch / "library") {
    resize(1366, 700); // what a task bar and a title bar leave of 1366 by 768
    show();
    activateWindow();
    QCoreApplication::processEvents();
}

Page* TestWindow::open(PageId id) {
    click(this, "rail_" + page(id)->objectName().remove("Page"));
    return page(id);
}

void TestWindow::addSubject(const std::string& code) {
    sitting().setSubject(std::make_shared<Subject>(sitting().library().add({.code = code})));
}

void TestWindow::connectDevice(const std::string& id, const std::map<std::string, std::string>& settings) {
    sitting().setAcquisition(std::make_shared<Acquisition>(loadDevices().find(id), settings));
    if (!waitUntil([this] { return sitting().stream() || sitting().deviceStatus().over(); }) || !sitting().stream()) {
        throw std::runtime_error(id + " did not connect: " + sitting().deviceStatus().message);
    }
}

} // namespace flexor::test
