// Reads a recording block by block, for a filter. Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"
#include "core/signal/activity.h"

namespace flexor {

/// Calls `begin(firstSample)` at the start and after each gap, and `use` with the samples up to the next gap.
void forEachUnbrokenRun(const Recording& recording, const std::function<void(SampleIndex)>& begin,
                        const std::function<void(std::span<const float>)>& use, const Progress& progress = {});

Levels measureLevels(const Recording& recording, SampleIndex start, SampleIndex end, const Progress& progress = {});

} // namespace flexor
