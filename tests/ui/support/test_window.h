// The real window, shown at a small laptop's size on a scratch library.
#pragma once

#include "core/subjects/subject_library.h"
#include "tests/support/folders.h"
#include "tests/ui/support/driver.h"
#include "ui/shell/main_window.h"

#include <map>

namespace flexor::test {

/// A base only so that the folder outlives the window.
struct WindowFiles {
    ScratchFolder scratch; ///< the library is its folder "library"
};

class TestWindow : public WindowFiles, public MainWindow {
public:
    TestWindow();

    /// Clicks the rail, and returns the page.
    Page* open(PageId id);

    // Short cuts past the Subjects and Signals pages, for tests of the others.
    void addSubject(const std::string& code = "P01");
    /// Returns once the device is open.
    void connectDevice(const std::string& id = "simulator", const std::map<std::string, std::string>& settings = {});
};

} // namespace flexor::test
