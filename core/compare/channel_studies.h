// The studies that vary the channels. Any thread.
#pragma once

#include "core/compare/studies.h"

namespace flexor {

/// The best subset of each size: among all subsets where that is quick, else by forward selection.
Comparison studyChannels(const StudyRequest& request, const Progress& progress);

/// The surface channels against the intramuscular ones.
Comparison studyElectrodes(const StudyRequest& request, const Progress& progress);

/// Of studyChannels(): the candidate with the fewest channels that is within one point of the best.
std::size_t fewestNearBest(const Comparison& comparison);

} // namespace flexor
