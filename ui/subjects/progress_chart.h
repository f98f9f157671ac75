// One group of a subject's results, with a point for each visit. UI thread.
#pragma once

#include "core/subjects/progress.h"
#include "ui/plots/plot.h"

namespace flexor {

class ProgressChart : public Plot {
public:
    /// Its dates span those of `all`, so that charts beside each other line up.
    ProgressChart(const ProgressGroup& group, std::span<const ProgressGroup> all);
};

} // namespace flexor
