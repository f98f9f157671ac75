// The default pipeline's features.
#pragma once

#include "kernel.h"

namespace flexor::runtime {

/// The logarithm of each channel's amplitude in each band. Ints: bands, sections in a band. Floats: the sections.
extern const Kernel bandsKernel;

} // namespace flexor::runtime
