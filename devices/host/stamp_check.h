// Finds losses in a sender's time stamps. One thread at a time.
#pragma once

#include "devices/host/loss_finder.h"
#include "devices/stamping_plugin.h"

namespace flexor {

/// Most senders stamp a chunk when they push it, so their stamps jump whenever they are late. Some count them from the
/// device's clock. As long as stamps are that exact, a single missing sample shows.
class StampCheck {
public:
    explicit StampCheck(double rateHz) : rateHz_(rateHz), finder_(LossFinder::Clock::stamps, rateHz) {}

    /// The blocks that have been judged. `uneven` holds for stamps that are not exact.
    std::vector<Block> take(const Block& block, std::span<const double> stampsS, const LossFinder::Limits& uneven);

    /// Nothing will follow.
    std::vector<Block> finish();

private:
    double stepAt(double stampS);
    LossFinder::Limits limitsNow(const LossFinder::Limits& uneven) const;

    double rateHz_;
    LossFinder finder_;
    std::optional<double> lastStampS_;
    double elapsedSamples_ = 0; ///< the sender's clock in sample periods, without the stamps' rounding errors
    bool lastStepped_ = false;
    bool jitters_ = false;
};

} // namespace flexor
