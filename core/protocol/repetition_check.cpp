#include "core/protocol/repetition_check.h"

#include "core/base/message.h"
#include "core/base/quantile.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace flexor {
namespace {

// Set so that the public recordings, whose repetitions their authors accepted, are seldom flagged.
constexpr float leastRiseAboveRest = 1.25F;
constexpr double latestOnsetS = 1.2;
constexpr float idleShare = 0.25F; // of the hold's own strength
constexpr float weakShare = 0.35F; // of its siblings' strength
constexpr float leastOddDistance = 0.3F;
constexpr float oddFactor = 3;
constexpr float restlessRise = 3;
constexpr float restlessShare = 0.4F; // of a typical gesture's strength
constexpr float flatShare = 1e-3F;
constexpr std::size_t mostSiblings = 12;

bool isRest(const HoldSummary& repetition) {
    return repetition.span.gesture == restGesture;
}

/// By how many times the most active channel exceeds its resting level.
float rise(std::span<const float> levels, std::span<const float> quiet) {
    float most = 0;
    for (std::size_t channel = 0; channel < levels.size(); ++channel) {
        most = std::max(most, levels[channel] > 0 ? levels[channel] / std::max(quiet[channel], 1e-30F) : 0);
    }
    return most;
}

/// How far apart two patterns of levels are, whatever their strength: the spread of the channels' log ratios.
float patternDistance(std::span<const float> first, std::span<const float> second) {
    float sum = 0;
    float squares = 0;
    float count = 0;
    for (std::size_t channel = 0; channel < first.size(); ++channel) {
        if (first[channel] > 0 && second[channel] > 0) {
            const float ratio = std::log(first[channel] / second[channel]);
            sum += ratio;
            squares += ratio * ratio;
            ++count;
        }
    }
    return count < 2 ? 0 : std::sqrt(std::max(squares - sum * sum / count, 0.F) / (count - 1));
}

/// The faults that show without another repetition to compare with.
std::optional<RepetitionFault> ownFault(const HoldSummary& repetition, const StrengthScale& strengthOf) {
    if (repetition.clippedChannel) {
        return RepetitionFault::clipped;
    }
    if (isRest(repetition) || strengthOf.quiet().empty()) {
        return std::nullopt;
    }
    const auto& frames = repetition.frames;
    std::vector<float> strengths;
    std::vector<float> rises;
    for (std::size_t frame = 0; frame < frames.rows(); ++frame) {
        strengths.push_back(strengthOf(frames.row(frame)));
        rises.push_back(rise(frames.row(frame), strengthOf.quiet()));
    }
    // Single frames are noisier than a median, so they must rise further to count as a contraction.
    const bool clear = quantile(rises, 0.8) > 2 * leastRiseAboveRest;
    if (!clear) {
        const bool silent = rise(repetition.steady, strengthOf.quiet()) < leastRiseAboveRest;
        return silent ? std::optional(RepetitionFault::missed) : std::nullopt;
    }
    const float idle = idleShare * quantile(strengths, 0.8);
    const auto idleWithin = [&](std::size_t from, std::size_t to) {
        return from < to && quantile({strengths.data() + from, strengths.data() + to}, 0.8) < idle;
    };
    const auto count = strengths.size();
    const auto onset = std::max(static_cast<std::size_t>(latestOnsetS / repetition.frameS), count / 3);
    if (onset < count && idleWithin(onset / 2, onset)) {
        return RepetitionFault::late;
    }
    return idleWithin(count - count * 2 / 5, count) ? std::optional(RepetitionFault::letGo) : std::nullopt;
}

bool isUnlike(const HoldSummary& repetition, std::span<const HoldSummary* const> siblings) {
    std::vector<float> toSiblings;
    std::vector<float> amongSiblings;
    for (std::size_t at = 0; at < siblings.size(); ++at) {
        toSiblings.push_back(patternDistance(repetition.steady, siblings[at]->steady));
        for (std::size_t other = 0; other < at; ++other) {
            amongSiblings.push_back(patternDistance(siblings[at]->steady, siblings[other]->steady));
        }
    }
    return !amongSiblings.empty() &&
           std::ranges::min(toSiblings) > std::max(leastOddDistance, oddFactor * median(amongSiblings));
}

std::optional<RepetitionFault> faultAmong(const HoldSummary& repetition, std::span<const HoldSummary* const> siblings,
                                          const StrengthScale& strengthOf) {
    std::vector<float> strengths;
    for (const auto* sibling : siblings) {
        strengths.push_back(strengthOf(sibling->steady));
    }
    // The lower quartile, so that one overdone repetition does not make the others look weak.
    if (strengthOf(repetition.steady) < weakShare * quantile(strengths, 0.25)) {
        return RepetitionFault::weak;
    }
    return isUnlike(repetition, siblings) ? std::optional(RepetitionFault::unlike) : std::nullopt;
}

/// A channel that all but vanished for a fifth of this hold, though it worked throughout another.
std::optional<std::size_t> flatChannelOf(const HoldSummary& repetition, std::span<const float> floors) {
    for (std::size_t channel = 0; channel < floors.size(); ++channel) {
        if (quantile(repetition.frames.column(channel), 0.2) < flatShare * floors[channel]) {
            return channel;
        }
    }
    return std::nullopt;
}

/// For each raw channel, the highest level that it never fell below during a hold.
std::vector<float> floorsOf(std::span<const HoldSummary> repetitions, std::span<const Channel> channels) {
    std::vector<float> floors(channels.size());
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        for (std::size_t index = 0; channels[channel].kind == SignalKind::raw && index < repetitions.size(); ++index) {
            floors[channel] = std::max(floors[channel], std::ranges::min(repetitions[index].frames.column(channel)));
        }
    }
    return floors;
}

RepetitionFlag flagFor(RepetitionFault fault, const HoldSummary& repetition, std::span<const Channel> channels,
                       std::size_t flatChannel = 0) {
    switch (fault) {
    case RepetitionFault::flat:
        return {fault, Message("Flat electrode"),
                Message("%1 gave no signal. Check its electrode and cable.").with(channels[flatChannel].name)};
    case RepetitionFault::clipped:
        return {fault, Message("Clipped"),
                (isRest(repetition)
                     ? Message("%1 is too large to measure even at rest. Check its electrode, or lower the gain.")
                     : Message("%1 was too strong to measure. Ask for less force, or lower the gain."))
                    .with(channels[repetition.clippedChannel.value_or(0)].name)};
    case RepetitionFault::missed:
        return {fault, Message("Missed"),
                Message("The muscles stayed at rest. If the subject did try, check the electrodes.")};
    case RepetitionFault::late:
        return {fault, Message("Late"), Message("The movement began late. Start as soon as the hand on screen moves.")};
    case RepetitionFault::letGo:
        return {fault, Message("Let go early"), Message("The muscles relaxed too soon. Hold until \"Relax\" shows.")};
    case RepetitionFault::weak:
        return {fault, Message("Weak"), Message("It was much weaker than the others. Aim for the marked zone.")};
    case RepetitionFault::unlike:
        return {fault, Message("Unlike the others"),
                Message("Other muscles were used than in the other repetitions. Was it the right gesture?")};
    case RepetitionFault::notRelaxed:
        break;
    }
    return {fault, Message("Not relaxed"), Message("The muscles were working during rest. Let the arm go loose.")};
}

} // namespace

StrengthScale::StrengthScale(std::span<const HoldSummary> repetitions, std::vector<float> quiet)
    : quiet_(std::move(quiet)) {
    const auto channels = repetitions.empty() ? quiet_.size() : repetitions.front().steady.size();
    Table resting{channels};
    Table lowest{channels};
    std::vector<float> typical(channels);
    for (const auto& repetition : repetitions) {
        resting.append(repetition.before);
        for (std::size_t channel = 0; channel < channels; ++channel) {
            lowest.values.push_back(std::ranges::min(repetition.frames.column(channel)));
        }
        if (isRest(repetition)) {
            resting.append(repetition.steady);
        }
        std::ranges::transform(typical, repetition.steady, typical.begin(), std::plus());
    }
    if (resting.rows() > 0) {
        quiet_.resize(channels);
    }
    for (std::size_t channel = 0; channel < channels; ++channel) {
        if (resting.rows() > 0) {
            // A subject may be tense while told to rest, but rest cannot lie far above the quiet moments of the holds.
            quiet_[channel] =
                std::min(quantile(resting.column(channel), 0.25), 2 * quantile(lowest.column(channel), 0.25));
        }
        const float level =
            repetitions.empty() ? quiet_[channel] : typical[channel] / static_cast<float>(repetitions.size());
        weights_.push_back(level > 0 ? 1 / (level * static_cast<float>(channels)) : 0);
    }
}

float StrengthScale::operator()(std::span<const float> levels) const {
    float strength = 0;
    for (std::size_t channel = 0; channel < weights_.size(); ++channel) {
        strength += weights_[channel] * (levels[channel] - (quiet_.empty() ? 0 : quiet_[channel]));
    }
    return std::max(strength, 0.F);
}

std::vector<std::optional<RepetitionFlag>> checkRepetitions(std::span<const HoldSummary> repetitions,
                                                            std::span<const Channel> channels) {
    const StrengthScale strengthOf(repetitions);
    std::vector<std::optional<RepetitionFlag>> flags(repetitions.size());
    std::map<std::pair<std::string, std::string>, std::vector<std::size_t>> families;
    std::vector<float> gestureStrengths;
    const std::vector<float> floors = floorsOf(repetitions, channels);
    for (std::size_t at = 0; at < repetitions.size(); ++at) {
        const auto& repetition = repetitions[at];
        if (repetition.span.excluded) {
            continue;
        }
        if (const auto channel = flatChannelOf(repetition, floors)) {
            flags[at] = flagFor(RepetitionFault::flat, repetition, channels, *channel);
            continue;
        }
        if (const auto fault = ownFault(repetition, strengthOf)) {
            flags[at] = flagFor(*fault, repetition, channels);
            continue;
        }
        families[{repetition.span.gesture, repetition.span.condition}].push_back(at);
        if (!isRest(repetition)) {
            gestureStrengths.push_back(strengthOf(repetition.steady));
        }
    }
    const float restless = restlessShare * median(gestureStrengths);
    for (const auto& [name, members] : families) {
        for (std::size_t place = 0; place < members.size(); ++place) {
            const auto& repetition = repetitions[members[place]];
            // Its neighbours in time: in a long sitting the muscles drift, and that is no fault.
            std::vector<const HoldSummary*> siblings;
            const auto first = place - std::min(place, mostSiblings / 2);
            for (auto other = first; other < std::min(members.size(), first + mostSiblings + 1); ++other) {
                if (other != place) {
                    siblings.push_back(&repetitions[members[other]]);
                }
            }
            std::optional<RepetitionFault> fault;
            if (!isRest(repetition)) {
                fault = faultAmong(repetition, siblings, strengthOf);
            } else if (rise(repetition.steady, strengthOf.quiet()) > restlessRise &&
                       strengthOf(repetition.steady) > restless) {
                fault = RepetitionFault::notRelaxed;
            }
            if (fault) {
                flags[members[place]] = flagFor(*fault, repetition, channels);
            }
        }
    }
    return flags;
}

} // namespace flexor
