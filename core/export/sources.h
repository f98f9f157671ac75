// The text of an export's source files. Any thread.
#pragma once

#include "core/model/model.h"

namespace flexor {

/// Contents by path, with "/" between folders.
using ExportFiles = std::map<std::string, std::string>;

/// What the runtime's self-test compares with: the owning twin of runtime::TestVectors.
struct SelfTest {
    std::uint32_t checksum = 0;
    std::vector<float> amplitudes{};
    std::vector<float> features{};
    std::vector<float> tolerances{};
    Table examples{};
};

SelfTest selfTestOf(const Model& model);

/// The two parts of `flexor_state`.
struct StateSize {
    std::size_t objectBytes = 0;
    std::size_t floats = 0;
};

StateSize stateSizeOf(const Model& model);

/// The runtime's files that the model needs, and no others.
ExportFiles runtimeFilesOf(const Model& model);

/// `flexor_model.h` and `model.cpp`. Whatever a user typed appears in them only escaped, or reduced to A-Z and 0-9.
std::string modelHeaderOf(const Model& model);
std::string modelSourceOf(const Model& model);

} // namespace flexor
