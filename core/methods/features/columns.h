// What the published features share in describing themselves. Any thread.
#pragma once

#include "core/methods/method.h"

namespace flexor {

/// A column for each kind of each channel, channel after channel, named "<kind> <channel>", which is the same in every
/// language. A kind's family is its place in `kinds`.
std::vector<FeatureColumn> columnsOf(const FeatureContext& context, std::span<const FeatureColumn> kinds);

/// `rate_hz`: faster recordings are decimated towards this rate, so that a level or a lag means what it did in a paper.
ParameterInfo workingRateParameter();

/// How many neighbouring samples are averaged into one, by the method's `rate_hz`.
int decimationOf(const Method& method, const FeatureContext& context);

/// Throws an Error that names the method, unless the window holds this many samples.
void requireSamples(const Method& method, int samples, int fewest);

} // namespace flexor
