// The platform calls' promises, with the standard library alone, so that they can be tried under Wine.
#include "core/base/platform.h"

#include <atomic>
#include <condition_variable>
#include <fstream>
#include <iostream>
#include <thread>

namespace {

namespace fs = std::filesystem;
using namespace flexor::platform;

int failures = 0;

void check(bool holds, const char* promise) {
    if (!holds) {
        std::cerr << "Broken: " << promise << '\n';
        ++failures;
    }
}

std::string wordIn(const fs::path& file) {
    std::string word;
    std::ifstream(file) >> word;
    return word;
}

void checkRenaming(const fs::path& folder) {
    std::ofstream(folder / "new") << "new";
    std::ofstream(folder / "old") << "old";
    check(!flushToDisk(folder / "new"), "a closed file can be flushed");
    check(renameFile(folder / "new", folder / "old", false) == std::errc::file_exists, "a taken name is reported");
    check(wordIn(folder / "old") == "old", "a file that may not be replaced is kept");

    std::ifstream scanner(folder / "new");
    const std::jthread closer([&scanner] {
        std::this_thread::sleep_for(std::chrono::milliseconds(200));
        scanner.close();
    });
    check(!renameFile(folder / "new", folder / "old", true), "a rename outlasts a reader that soon lets go");
    check(wordIn(folder / "old") == "new", "a file that may be replaced is");
}

void checkLocking(const fs::path& folder) {
    LockedFile writer;
    LockedFile other;
    check(other.open(folder / "journal", Access::read) == std::errc::no_such_file_or_directory,
          "reading makes no file");
    check(!writer.open(folder / "journal", Access::append) && !writer.append("one") && !writer.append("two") &&
              !writer.flush(),
          "a new file can be appended to");
    check(other.open(folder / "journal", Access::read) == std::errc::device_or_resource_busy, "a lock is exclusive");
    check(wordIn(folder / "journal") == "onetwo", "a locked file can be read");
    check(!renameFile(folder / "journal", folder / "moved", false), "a locked file can be renamed");
    writer.close();
    check(!other.open(folder / "moved", Access::read), "closing ends the lock");
    check(fs::remove(folder / "moved"), "a locked file can be removed");
}

/// Never returns if the standard library loses a wake-up: see _GLIBCXX_USE_POSIX_SEMAPHORE in Toolchain.cmake.
void checkStopping() {
    for (int round = 0; round < 200; ++round) {
        std::atomic<bool> waiting = false;
        const std::jthread thread([&waiting](const std::stop_token& stop) {
            std::mutex mutex;
            std::unique_lock lock(mutex);
            std::condition_variable_any().wait(lock, stop, [&waiting] {
                waiting = true;
                return false;
            });
        });
        while (!waiting) {
        }
    }
}

} // namespace

/// Works in a new folder below the current one.
int main() {
    const fs::path folder = u8"größe 手";
    fs::remove_all(folder);
    fs::create_directory(folder);
    checkRenaming(folder);
    checkLocking(folder);
    checkStopping();
    return failures == 0 ? 0 : 1;
}
