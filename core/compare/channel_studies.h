// The studies that vary the channels. Any thread.
#pragma once

#include "core/compare/studies.h"

namespace flexor {

/// The best subset of each size: among all subsets where that is quick, else by forward selection.
Comparison studyChannels(const StudyRequest& request, const Progress& progress);

/// The surface channels against the intramuscular ones.
Comparison studyElectrodes(const StudyRequest& request, const Progress& progress);

} // namespace flexor
