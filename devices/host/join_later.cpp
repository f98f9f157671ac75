#include "devices/host/join_later.h"

#include "core/base/files.h"

#include <QCoreApplication>

#include <future>
#include <mutex>
#include <utility>
#include <vector>

namespace flexor {
namespace {

std::mutex mutex;
std::vector<std::future<void>> joining; // each waits for its thread when it is destroyed

void joinAll() {
    std::unique_lock lock(mutex);
    const auto last = std::exchange(joining, {});
    lock.unlock();
}

} // namespace

void joinLater(std::thread thread) {
    if (QCoreApplication::instance() == nullptr || QCoreApplication::closingDown()) {
        return thread.join();
    }
    const std::scoped_lock lock(mutex);
    if (joining.empty()) {
        qAddPostRoutine(joinAll);
    }
    std::erase_if(joining,
                  [](const auto& one) { return one.wait_for(std::chrono::seconds(0)) == std::future_status::ready; });
    joining.push_back(std::async(std::launch::async, &std::thread::join, std::move(thread)));
}

void limitTimeToExit(int exitCode) {
    std::thread([exitCode] {
        constexpr int patienceInTenthsOfS = 50;
        for (int idle = 0; idle < patienceInTenthsOfS; idle = PendingFile::anyOpen() ? 0 : idle + 1) {
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
        }
        std::_Exit(exitCode);
    }).detach();
}

} // namespace flexor
