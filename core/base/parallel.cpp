#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <utility>
#include <vector>

namespace flexor {
namespace {

thread_local bool sharingCores = false;

} // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& job, const Progress& progress) {
    const std::size_t threads = sharingCores ? 1 : std::min<std::size_t>(count, std::thread::hardware_concurrency());
    std::vector<std::exception_ptr> failures(count);
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    const auto work = [&] {
        const bool before = std::exchange(sharingCores, sharingCores || threads > 1);
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                progress.throwIfCancelled();
                job(index);
                progress.report(static_cast<double>(++done) / static_cast<double>(count));
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;
            }
        }
        sharingCores = before;
    };
    {
        std::vector<std::jthread> others;
        while (others.size() + 1 < threads) {
            others.emplace_back(work);
        }
        work();
    }
    for (const auto& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

} // namespace flexor
