// Tells which repetitions went wrong, from the muscles' levels alone. No threshold assumes a unit. Any thread.
#pragma once

#include "core/base/table.h"
#include "core/recording/recording.h"

namespace flexor {

/// What is kept of one hold.
struct HoldSummary {
    Span span{};
    double effort = 0; ///< as in its cue
    double frameS = 0.1;
    Table frames{};              ///< each channel's level through the hold
    std::vector<float> steady{}; ///< each channel's median once the subject has had time to react
    std::vector<float> before{}; ///< the same for the unlabelled moment before it; empty if there was none
    std::optional<std::size_t> clippedChannel{};
};

enum class RepetitionFault { flat, clipped, missed, late, letGo, weak, unlike, notRelaxed };

struct RepetitionFlag {
    RepetitionFault fault = RepetitionFault::missed;
    std::string summary{}; ///< a word or two
    std::string advice{};  ///< what was seen and what to do
    bool operator==(const RepetitionFlag&) const = default;
};

/// Weighs the channels against each other, so that one number says how hard the subject is working.
class StrengthScale {
public:
    /// `quiet` stands in for the resting levels until a repetition shows them.
    explicit StrengthScale(std::span<const HoldSummary> repetitions, std::vector<float> quiet = {});

    /// Each channel's resting level; empty if the subject was never seen at rest.
    const std::vector<float>& quiet() const { return quiet_; }

    /// 0 at rest, and proportional to what the muscles add to that.
    float operator()(std::span<const float> levels) const;

private:
    std::vector<float> quiet_;
    std::vector<float> weights_;
};

/// An entry for each repetition, empty for a good or an excluded one. Later repetitions can show up an earlier one,
/// so call it again with each.
std::vector<std::optional<RepetitionFlag>> checkRepetitions(std::span<const HoldSummary> repetitions,
                                                            std::span<const Channel> channels);

} // namespace flexor
