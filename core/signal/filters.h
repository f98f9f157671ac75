// Designs the causal filters, and runs them with the engine's own code. One thread at a time for each Filter.
#pragma once

#include "core/signal/channel.h"

#include <span>
#include <vector>

namespace flexor {

/// Second-order sections, five coefficients each: b0, b1, b2, a1, a2.
using Sections = std::vector<float>;

/// Butterworth, as SciPy's `butter(order, ...)`. A `lowHz` of 0 gives a low-pass, a `highHz` of 0 a high-pass.
Sections butterworth(int order, double lowHz, double highHz, double rateHz);

/// As SciPy's `iirnotch`, with a quality of centreHz / widthHz.
Sections notch(double centreHz, double widthHz, double rateHz);

/// The highest corner that a filter may have at this rate.
double highestCornerHz(double rateHz);

/// 20 to 450 Hz, or as much of that as the rate allows.
Sections emgBand(double rateHz);

/// Filters block after block as if they were one. Values that are not finite count as the value before them.
class Filter {
public:
    enum class Start { fromZero, fromFirstValue };

    Filter(Sections sections, std::size_t channels, Start start = Start::fromFirstValue);

    /// As above from the first value, but envelope channels pass unchanged.
    Filter(Sections sections, std::span<const Channel> channels);

    /// In place; channels interleaved.
    void process(std::span<float> values);

private:
    Sections sections_;
    std::vector<bool> bypassed_;
    std::vector<float> offsets_;
    std::vector<float> latest_;
    std::vector<float> state_;
    bool started_;
};

} // namespace flexor
