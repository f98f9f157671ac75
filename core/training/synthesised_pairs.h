// Examples of gestures that move two joints, mixed from recordings of their parts. Any thread.
#pragma once

#include "core/training/dataset.h"

namespace flexor {

/// Adds the pairs among the dataset's gestures, with a note, unless one of its gestures is a pair already. Their
/// windows are learnt from and never tested on. Each of their repetitions has the place and number of its first part's.
void addSynthesisedPairs(Dataset& dataset, std::span<const Recording> recordings, const Progress& progress = {});

} // namespace flexor
