// Outcome results that are not in the library yet. Any thread.
#pragma once

#include "core/subjects/store.h"

#include <deque>
#include <mutex>

namespace flexor {

class UnsavedResults {
public:
    void add(OutcomeResult result) {
        const std::scoped_lock lock(mutex_);
        results_.push_back(std::move(result));
    }

    /// Stores each of them once. If that throws, those not yet stored stay here for the next call.
    void store(const SubjectLibrary& library) {
        const std::scoped_lock lock(mutex_);
        for (; !results_.empty(); results_.pop_front()) {
            storeOutcomeResult(results_.front(), library);
        }
    }

private:
    std::mutex mutex_;
    std::deque<OutcomeResult> results_;
};

} // namespace flexor
