#include "core/parts/kernels.h"

#include "core/base/error.h"
#include "core/runtime/autoregression.h"
#include "core/runtime/bands.h"
#include "core/runtime/detail.h"
#include "core/runtime/dimension.h"
#include "core/runtime/fluctuation.h"
#include "core/runtime/fuzzy.h"
#include "core/runtime/linear.h"
#include "core/runtime/machines.h"
#include "core/runtime/neighbours.h"
#include "core/runtime/network.h"
#include "core/runtime/spectrum.h"
#include "core/runtime/student.h"
#include "core/runtime/time_domain.h"
#include "core/runtime/wavelets.h"

#define KERNEL(name, module)                                                                                           \
    KernelInfo {                                                                                                       \
#name, #module, &runtime::name##Kernel                                                                         \
    }

namespace flexor {
namespace {

// clang-format off
constexpr KernelInfo kernels[] = {
    KERNEL(affine, linear),
    KERNEL(scale, linear),
    KERNEL(select, linear),
    KERNEL(softmax, linear),
    KERNEL(bands, bands),
    KERNEL(detail, detail),
    KERNEL(student, student),
    KERNEL(timeDomain, time_domain),
    KERNEL(radial, machines),
    KERNEL(duels, machines),
    KERNEL(wavelet, wavelets),
    KERNEL(bandShare, wavelets),
    KERNEL(dimension, dimension),
    KERNEL(fluctuation, fluctuation),
    KERNEL(autoregression, autoregression),
    KERNEL(varyingAutoregression, autoregression),
    KERNEL(spectrum, spectrum),
    KERNEL(shortTimeSpectrum, spectrum),
    KERNEL(network, network),
    KERNEL(neighbours, neighbours),
    KERNEL(rules, fuzzy),
    KERNEL(clusters, fuzzy),
};
// clang-format on

} // namespace

std::span<const KernelInfo> allKernels() {
    return kernels;
}

const KernelInfo& findKernel(std::string_view name) {
    for (const auto& info : kernels) {
        if (info.name == name) {
            return info;
        }
    }
    throw Error(Text::tr("This version of Flexor has no step \"%1\". Update Flexor.").with(name));
}

} // namespace flexor
