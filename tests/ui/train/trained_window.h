// The window with a subject who has sessions and a model, for tests of what follows recording.
#pragma once

#include "core/coach/analysis.h"
#include "tests/support/planted.h"
#include "tests/ui/support/test_window.h"

namespace flexor::test {

class TrainedWindow : public TestWindow {
public:
    TrainedWindow() { addSubject(); }

    std::filesystem::path addSession(const Recording& recording);

    /// Connects a simulator that does not wait for the clock, and records from it.
    void recordSimulator(const std::string& protocol = "basic");

    /// Presses the button, by default the Train page's own, and waits for the results of a new model.
    void train(const QString& button = "train");

    /// By how much the page in view is too wide for a full-HD screen at 200 % scale.
    int overflowAtDoubleScale();

    std::vector<std::filesystem::path> files(SubjectFiles kind) { return sitting().library().files("P01", kind); }
};

} // namespace flexor::test
