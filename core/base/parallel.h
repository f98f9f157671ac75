// Spreads independent jobs over the processor's cores. Any thread.
#pragma once

#include "core/base/progress.h"

#include <cstddef>
#include <functional>

namespace flexor {

/// Calls job(0) to job(count - 1), reports the share done, and rethrows the failure of the lowest index.
/// Called from within a job, it runs on that job's thread alone.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& job, const Progress& progress = {});

} // namespace flexor
