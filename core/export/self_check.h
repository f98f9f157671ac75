// The vectors with which an export checks itself on the device. Any thread.
#pragma once

#include "core/model/model.h"

namespace flexor {

/// What the runtime's self-test compares with: the owning twin of runtime::CheckVectors.
struct SelfCheck {
    std::uint32_t checksum = 0;
    std::vector<float> amplitudes{};
    std::vector<float> features{};
    std::vector<float> tolerances{};
    Table examples{};
};

SelfCheck selfCheckOf(const Model& model);

} // namespace flexor
