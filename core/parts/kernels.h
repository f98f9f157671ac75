// The engine's kernels by the names that model files store. Any thread.
#pragma once

#include "core/runtime/kernel.h"

#include <span>
#include <string_view>

namespace flexor {

struct KernelInfo {
    std::string_view name;   ///< the kernel is `flexor::runtime::<name>Kernel`
    std::string_view module; ///< declared in `core/runtime/<module>.h`, defined in the .cpp beside it
    const runtime::Kernel* kernel;
};

std::span<const KernelInfo> allKernels();

/// Throws if this version of Flexor has no such kernel.
const KernelInfo& findKernel(std::string_view name);

} // namespace flexor
