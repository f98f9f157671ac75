#include "core/base/error.h"
#include "tests/support/catch.h"
#include "tests/ui/support/driver.h"
#include "ui/common/task.h"

#include <future>
#include <thread>

using namespace flexor;
using namespace flexor::test;

namespace {

void workUntilCancelled(const Progress& progress) {
    for (;;) {
        progress.stage(0, 1, "Sorting").report(0.5);
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

} // namespace

TEST_CASE("A task works on another thread and delivers on the UI thread", "[threads]") {
    Task task;
    std::thread::id worker;
    std::thread::id receiver;
    task.start([](const Progress&) { return std::this_thread::get_id(); },
               [&](std::thread::id id) {
                   worker = id;
                   receiver = std::this_thread::get_id();
               });
    REQUIRE(waitUntil([&] { return !task.running(); }));
    CHECK(receiver == std::this_thread::get_id());
    CHECK(worker != receiver);
}

TEST_CASE("What a task throws comes back as a message", "[threads]") {
    Task task;
    QString message;
    QObject::connect(&task, &Task::failed, [&](const QString& text) { message = text; });
    task.start([](const Progress&) { throw Error("No disk."); }, [] { FAIL_CHECK("delivered"); });
    REQUIRE(waitUntil([&] { return !task.running(); }));
    CHECK(message.toStdString() == "No disk.");
}

TEST_CASE("The task bar shows the stage, cancels, and goes", "[threads]") {
    QWidget window;
    Task task;
    const TaskBar bar(&task, &window);
    window.show();
    bool cancelled = false;
    QObject::connect(&task, &Task::cancelled, [&] { cancelled = true; });
    task.start(workUntilCancelled, [] {});
    waitForText(&window, "Sorting");
    click(&window, "cancelTask");
    CHECK(waitUntil([&] { return cancelled; }));
    CHECK_FALSE(bar.isVisible());
}

TEST_CASE("Work that is slow to stop shows as being cancelled", "[threads]") {
    QWidget window;
    Task task;
    const TaskBar bar(&task, &window);
    window.show();
    std::promise<void> release; // after the task, so that its end frees the work before the task waits for it
    task.start([released = release.get_future().share()](const Progress&) { released.wait(); }, [] {});
    click(&window, "cancelTask");
    CHECK_NOTHROW(waitForText(&window, "Cancelling…"));
}

TEST_CASE("An overtaken or destroyed task delivers nothing", "[threads]") {
    std::vector<int> delivered;
    const auto note = [&](int value) { delivered.push_back(value); };
    {
        Task task;
        task.start([](const Progress&) { return 1; }, note);
        task.start([](const Progress&) { return 2; }, note);
        REQUIRE(waitUntil([&] { return !task.running(); }));
        task.start(workUntilCancelled, [&] { note(3); });
        task.start([](const Progress&) { return 4; }, note);
    }
    waitUntil([] { return false; }, 0.05);
    CHECK(delivered == std::vector{2});
}
