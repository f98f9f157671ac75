// A recording's features as CSV, for analysis elsewhere. Any thread.
#pragma once

#include "core/methods/method.h"

namespace flexor {

/// Hands `write` the header and then a line for each window, in pieces, so that memory stays small. Gesture and
/// repetition are filled where a window lies wholly inside a span that is not excluded; features that are not finite
/// are left empty. `channels` count from 0, and none means all. Returns what was adapted.
Notes writeFeatureTable(const Recording& recording, const Pipeline& pipeline, std::vector<int> channels,
                        const std::function<void(std::string_view)>& write, const Progress& progress = {});

} // namespace flexor
