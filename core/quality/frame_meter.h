// What half a second of each channel looks like, in the measures that the verdicts rest on. One thread at a time.
#pragma once

#include "core/quality/quality.h"

#include <array>

namespace flexor {

inline constexpr std::array mainsFrequenciesHz{50, 60};

/// Powers are in the channel's unit squared. They stay 0 for an envelope, and at rates too low to hold raw EMG.
struct FrameMeasures {
    bool constant = false;
    bool clipped = false;
    double musclePower = 0;           ///< from 20 to 450 Hz, mains lines aside
    double slowPower = 0;             ///< up to 12 Hz, where muscles have next to none
    std::array<double, 2> humPower{}; ///< by which each mains frequency's lines stand above their surroundings
    double whiteness = 0;             ///< the top of the band against its bottom: about 1 for noise, less for EMG
    std::size_t twin = 0;             ///< the earlier channel that is most alike
    double twinCorrelation = 0;
};

class FrameMeter {
public:
    FrameMeter(std::vector<Channel> channels, double rateHz);
    ~FrameMeter();

    std::size_t frameSamples() const { return window_.size(); }

    /// Takes one frame of finite values, channels interleaved.
    std::vector<FrameMeasures> measure(std::span<const float> frame);

    /// Of the frame measured last.
    const Spectrum& spectrum() const { return spectrum_; }

private:
    struct Transform;
    std::vector<double> densityOf(std::span<const double> values);

    std::vector<Channel> channels_;
    double rateHz_;
    std::vector<double> window_;
    std::unique_ptr<Transform> transform_;
    Spectrum spectrum_;
};

} // namespace flexor
