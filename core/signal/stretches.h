// Walks through a recording as a filter must see it: afresh after each gap. Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

namespace flexor {

/// Calls `begin(firstSample)` at the start and after each gap, and `use` with that stretch's samples in blocks.
void forEachStretch(const Recording& recording, const std::function<void(SampleIndex)>& begin,
                    const std::function<void(std::span<const float>)>& use, const Progress& progress = {});

} // namespace flexor
