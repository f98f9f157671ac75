// Finds the channels that carry no signal, and leaves them out. Any thread.
#pragma once

#include "core/training/dataset.h"

namespace flexor {

/// The channels in use, as places in the input, that are flat through much of some recording.
std::vector<int> deadChannels(const Dataset& dataset);

/// Takes the dead channels out of `channels`, with a note for each; false if there are none. Throws if all are dead.
bool dropDeadChannels(Dataset& dataset, std::vector<int>& channels, const std::string& source);

} // namespace flexor
