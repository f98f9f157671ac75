#include "core/methods/operators.h"

#include "core/base/error.h"
#include "core/runtime/autoregression.h"
#include "core/runtime/bands.h"
#include "core/runtime/dimension.h"
#include "core/runtime/envelope.h"
#include "core/runtime/fluctuation.h"
#include "core/runtime/fuzzy.h"
#include "core/runtime/linear.h"
#include "core/runtime/neighbours.h"
#include "core/runtime/perceptron.h"
#include "core/runtime/spectrum.h"
#include "core/runtime/student_t.h"
#include "core/runtime/svm.h"
#include "core/runtime/time_domain.h"
#include "core/runtime/two_site.h"
#include "core/runtime/waveform.h"
#include "core/runtime/wavelets.h"

// clang-format off
#define OPERATOR(storedName, symbol, module) {storedName, #symbol, #module, &runtime::symbol##Operator}

namespace flexor {
namespace {

constexpr OperatorInfo operators[] = {
    OPERATOR("affine", affine, linear),
    OPERATOR("scale", scale, linear),
    OPERATOR("select", select, linear),
    OPERATOR("softmax", softmax, linear),
    OPERATOR("bands", bands, bands),
    OPERATOR("detail", waveform, waveform),
    OPERATOR("envelope", envelope, envelope),
    OPERATOR("student", studentT, student_t),
    OPERATOR("timeDomain", timeDomain, time_domain),
    OPERATOR("radial", rbf, svm),
    OPERATOR("duels", oneAgainstOne, svm),
    OPERATOR("wavelet", wavelet, wavelets),
    OPERATOR("bandShare", bandShare, wavelets),
    OPERATOR("dimension", dimension, dimension),
    OPERATOR("fluctuation", fluctuation, fluctuation),
    OPERATOR("autoregression", autoregression, autoregression),
    OPERATOR("varyingAutoregression", varyingAutoregression, autoregression),
    OPERATOR("spectrum", spectrum, spectrum),
    OPERATOR("shortTimeSpectrum", shortTimeSpectrum, spectrum),
    OPERATOR("network", perceptron, perceptron),
    OPERATOR("neighbours", neighbours, neighbours),
    OPERATOR("rules", rules, fuzzy),
    OPERATOR("clusters", clusters, fuzzy),
    OPERATOR("twoSite", twoSite, two_site),
};
// clang-format on

} // namespace

std::span<const OperatorInfo> allOperators() {
    return operators;
}

const OperatorInfo& findOperator(std::string_view name) {
    for (const auto& info : operators) {
        if (info.storedName == name) {
            return info;
        }
    }
    throw Error(Message("This version of Flexor has no step \"%1\". Update Flexor.").with(name));
}

} // namespace flexor
