// The time stamps of samples that a computer stamped when it got them. Late is not lost: a sender that stalls and then
// catches up has lost nothing. Any thread.
#pragma once

#include "core/recording/recording.h"

namespace flexor::importing {

/// The seconds from one sample to the next, whatever a few gaps add. Not above 0 if the stamps do not rise.
double typicalStepS(std::span<const double> stampsS);

/// Where the stamps fall behind the count of samples and stay behind, or start again. The gaps have no reason.
std::vector<Gap> lastingJumps(std::span<const double> stampsS, double stepS);

/// Takes back the lateness that later samples show, so that the stamps rise.
void removeLateness(std::span<double> stampsS, double stepS);

} // namespace flexor::importing
