// What the published features share in describing themselves. Any thread.
#pragma once

#include "core/parts/parts.h"

namespace flexor {

/// A column for each kind of each channel, channel after channel, named "<kind> <channel>". A kind's family is its
/// place in `kinds`.
std::vector<FeatureColumn> columnsOf(const FeatureContext& context, std::span<const FeatureColumn> kinds);

/// `rate_hz`: faster recordings are thinned towards this rate, so that a level or a lag means what it did in a paper.
ParameterInfo workingRateParameter();

/// How many neighbouring samples are averaged into one, by the part's `rate_hz`.
int thinningOf(const Part& part, const FeatureContext& context);

/// Throws an Error that names the part, unless the window holds this many samples.
void requireSamples(const Part& part, int samples, int fewest);

} // namespace flexor
