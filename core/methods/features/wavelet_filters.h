// The mother wavelets, as filter banks. Any thread.
#pragma once

#include <string>
#include <vector>

namespace flexor {

std::vector<std::string> waveletNames();

/// Four filters of one length: low and high for decomposition, then low and high for reconstruction.
std::vector<float> waveletFilters(const std::string& name);

} // namespace flexor
