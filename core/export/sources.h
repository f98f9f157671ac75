// The text of an export's source files. Any thread.
#pragma once

#include "core/model/model.h"

namespace flexor {

/// Contents by path, with "/" between folders.
using ExportFiles = std::map<std::string, std::string>;

/// The two parts of `flexor_state`.
struct StateSize {
    std::size_t objectBytes = 0;
    std::size_t floats = 0;
};

StateSize stateSizeOf(const Classifier& classifier);

/// The runtime's files that the model needs, and no others.
ExportFiles runtimeFilesOf(const Classifier& classifier);

/// `flexor_model.h` and `model.cpp`. Whatever a user typed appears in them only escaped, or reduced to A-Z and 0-9.
std::string modelHeaderOf(const Classifier& classifier);
std::string modelSourceOf(const Model& model);

} // namespace flexor
