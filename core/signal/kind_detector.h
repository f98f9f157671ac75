// Tells envelopes from raw EMG by their samples. Every rule is a ratio, so none assumes a unit. One thread at a time.
#pragma once

#include "core/base/message.h"
#include "core/signal/channel.h"

#include <deque>
#include <span>

namespace flexor {

/// Among a recording's settings if it has envelopes that neither its file nor the user named as such.
inline constexpr const char* recognisedKindSetting = "recognised_kind";

/// An envelope rests near zero, rises smoothly with a contraction and comes down again. Raw EMG swings about its
/// resting level, wherever a converter's offset puts that. At rest the two look alike, so it takes a contraction.
class KindDetector {
public:
    KindDetector(std::size_t channels, double rateHz);

    /// Whole samples, channels interleaved. Only the last three minutes are kept.
    void push(std::span<const float> values);

    /// Whether further samples would displace the first ones.
    bool full() const;

    /// For each channel, what it carries, or nothing if its samples do not tell yet.
    std::vector<std::optional<SignalKind>> kinds() const;

    /// A tenth of a second of one channel.
    struct Frame {
        float mean = 0;
        float deviation = 0;
    };

private:
    void finishFrame();

    std::size_t sampleStep_; ///< a frame needs only some of a fast signal's samples
    std::size_t frameSamples_;
    std::size_t untilNext_ = 0;
    std::vector<float> gathered_;
    std::vector<std::deque<Frame>> frames_; ///< for each channel
};

/// The names of the channels that are marked as raw although `kinds` has them as envelopes.
std::vector<std::string> unmarkedEnvelopes(std::span<const Channel> channels,
                                           std::span<const std::optional<SignalKind>> kinds);

} // namespace flexor
