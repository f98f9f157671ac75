#include "core/quality/quality.h"

#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "core/quality/frame_meter.h"

#include <cmath>
#include <deque>
#include <limits>

namespace flexor {
namespace {

// Frames are half a second long.
constexpr std::size_t fewestFrames = 3;
constexpr std::size_t judgedFrames = 6;
constexpr std::size_t rememberedFrames = 120;

// Ratios of power, set above what sound channels reach in public laboratory recordings.
constexpr double humOverMuscle = 100;
constexpr double movementOverMuscle = 400;
constexpr double faultOverContraction = 5;
constexpr double contractionOverRest = 25;
constexpr double noiseOverNeighbours = 150;
constexpr double noiseOverNeighboursInNarrowBand = 400;
constexpr double neighboursOverFlat = 2500;
constexpr double steadyOverQuietest = 1.8;

/// Below this rate the band is so narrow that a steady contraction looks as white as noise.
constexpr double wideBandRateHz = 500;
constexpr double leastWhiteness = 0.65;

constexpr double twinCorrelation = 0.998;
constexpr double leastFaultyShare = 0.1;

/// What one channel has done lately.
struct History {
    std::deque<FrameMeasures> recent;
    std::deque<double> musclePowers; ///< for longer
    std::size_t constantFrames = 0;
    std::size_t frames = 0;
    double hissPower = INFINITY; ///< at which the channel was found noisy, for as long as that verdict holds

    void add(const FrameMeasures& frame) {
        recent.push_back(frame);
        musclePowers.push_back(frame.musclePower);
        if (recent.size() > judgedFrames) {
            recent.pop_front();
        }
        if (musclePowers.size() > rememberedFrames) {
            musclePowers.pop_front();
        }
        constantFrames = frame.constant ? constantFrames + 1 : 0;
        ++frames;
    }

    std::vector<double> lately(double FrameMeasures::*measure) const {
        return mapped(recent, [&](const auto& frame) { return frame.*measure; });
    }

    double quietestLately() const { return std::ranges::min(lately(&FrameMeasures::musclePower)); }
    double quietestEver() const { return std::ranges::min(musclePowers); }

    /// The strongest contraction in memory; infinite if none was seen, as there is then nothing to compare with.
    double contraction() const {
        const double strongest = std::ranges::max(musclePowers);
        const bool seen = quietestEver() > 0 && strongest > contractionOverRest * quietestEver();
        return seen ? strongest : std::numeric_limits<double>::infinity();
    }

    /// White and steady, like an amplifier's hiss and unlike a muscle.
    bool hisses(std::size_t fewest = judgedFrames) const {
        return recent.size() >= fewest && median(lately(&FrameMeasures::whiteness)) > leastWhiteness &&
               median(lately(&FrameMeasures::musclePower)) < steadyOverQuietest * quietestLately();
    }

    std::size_t count(const auto& test) const { return static_cast<std::size_t>(std::ranges::count_if(recent, test)); }
};

} // namespace

struct QualityMonitor::State {
    std::vector<Channel> channels;
    double rateHz;
    FrameMeter meter;
    std::vector<History> histories{channels.size()};
    std::vector<float> latest = std::vector<float>(channels.size());
    std::vector<float> frame{};
    std::vector<ChannelQuality> verdicts{channels.size()};
    Spectrum spectrum{};

    /// The median of `powers` over the other live channels of the same sort; 0 if there are none.
    double neighbours(std::size_t channel, std::span<const double> powers) const {
        std::vector<double> others;
        for (std::size_t other = 0; other < channels.size(); ++other) {
            if (other != channel && powers[other] > 0 && channels[other].unit == channels[channel].unit &&
                channels[other].electrode == channels[channel].electrode) {
                others.push_back(powers[other]);
            }
        }
        return others.empty() ? 0 : median(others);
    }

    bool constant(std::size_t channel) const {
        const History& history = histories[channel];
        // Some envelope electrodes give exactly one value at rest, so only one that never moves is flat.
        const bool envelope = channels[channel].kind == SignalKind::envelope;
        const bool stuckAtLimit = history.recent.back().clipped;
        return !stuckAtLimit && history.constantFrames >= (envelope ? std::min(history.frames, rememberedFrames) : 2);
    }

    ChannelQuality judge(std::size_t channel, double neighboursLately, double neighboursEver) const {
        const History& history = histories[channel];
        const double loudest = std::ranges::max(history.lately(&FrameMeasures::musclePower));
        if (constant(channel) || (history.hisses() && loudest * neighboursOverFlat < neighboursEver)) {
            return {Verdict::flat};
        }
        if (history.count([](const auto& one) { return one.clipped; }) >= 2) {
            return {Verdict::clipping};
        }
        // A disturbance counts once it dwarfs the signal beside it, or exceeds the channel's own contractions.
        const double ceiling = faultOverContraction * history.contraction();

        for (std::size_t mains = 0; mains < mainsFrequenciesHz.size(); ++mains) {
            if (history.count([&](const auto& one) {
                    return one.humPower[mains] > one.humPower[1 - mains] &&
                           one.humPower[mains] > std::min(ceiling, humOverMuscle * one.musclePower);
                }) >= 2) {
                return {.verdict = Verdict::hum, .mainsHz = mainsFrequenciesHz[mains]};
            }
        }
        if (history.count([](const auto& one) { return one.slowPower > movementOverMuscle * one.musclePower; }) >= 1 ||
            history.count([ceiling](const auto& one) { return one.slowPower > ceiling; }) >= 2) {
            return {Verdict::movement};
        }
        const double overNeighbours = rateHz < wideBandRateHz ? noiseOverNeighboursInNarrowBand : noiseOverNeighbours;
        // A contraction hides the hiss but does not mend it, so the verdict stays until the channel has been quieter.
        if (history.quietestLately() > history.hissPower / 2) {
            return {Verdict::noisy};
        }
        if (history.hisses(fewestFrames) && neighboursLately > 0 &&
            history.quietestLately() > overNeighbours * neighboursLately) {
            return {Verdict::noisy};
        }
        const std::size_t twin = history.recent.back().twin;
        if (history.count([twin](const auto& one) {
                return one.twin == twin && one.twinCorrelation > twinCorrelation;
            }) == history.recent.size()) {
            return {.verdict = Verdict::duplicate, .twin = twin};
        }
        return {Verdict::good};
    }

    void completeFrame() {
        const auto measures = meter.measure(frame);
        frame.clear();
        std::vector<double> lately;
        std::vector<double> ever;
        for (std::size_t channel = 0; channel < channels.size(); ++channel) {
            histories[channel].add(measures[channel]);
            lately.push_back(histories[channel].quietestLately());
            ever.push_back(histories[channel].quietestEver());
        }
        const std::size_t frames = histories.front().frames;
        for (std::size_t channel = 0; frames >= fewestFrames && channel < channels.size(); ++channel) {
            verdicts[channel] = judge(channel, neighbours(channel, lately), neighbours(channel, ever));
            History& history = histories[channel];
            history.hissPower = verdicts[channel].verdict == Verdict::noisy
                                    ? std::min(history.hissPower, history.quietestLately())
                                    : INFINITY;
        }

        if (frames == 1) {
            spectrum = meter.spectrum();
        }
        const float weight = 1 / static_cast<float>(std::min<std::size_t>(frames, 4));
        for (std::size_t at = 0; at < spectrum.density.values.size(); ++at) {
            spectrum.density.values[at] += weight * (meter.spectrum().density.values[at] - spectrum.density.values[at]);
        }
    }
};

QualityMonitor::QualityMonitor(std::vector<Channel> channels, double rateHz)
    : state_(new State{channels, rateHz, FrameMeter(channels, rateHz)}) {}

QualityMonitor::~QualityMonitor() = default;

bool QualityMonitor::push(std::span<const float> values) {
    State& state = *state_;
    const std::size_t channels = state.channels.size();
    bool judged = false;
    for (; channels > 0 && values.size() >= channels; values = values.subspan(channels)) {
        for (std::size_t channel = 0; channel < channels; ++channel) {
            state.latest[channel] = std::isfinite(values[channel]) ? values[channel] : state.latest[channel];
        }
        state.frame.insert(state.frame.end(), state.latest.begin(), state.latest.end());
        if (state.frame.size() == state.meter.frameSamples() * channels) {
            state.completeFrame();
            judged = true;
        }
    }
    return judged;
}

void QualityMonitor::markGap() {
    state_->frame.clear();
}

const std::vector<ChannelQuality>& QualityMonitor::verdicts() const {
    return state_->verdicts;
}

const Spectrum& QualityMonitor::spectrum() const {
    return state_->spectrum;
}

std::vector<ChannelQuality> assessRecording(const Recording& recording, const Progress& progress) {
    const RecordingInfo& info = recording.info;
    QualityMonitor monitor(info.channels, info.rateHz);
    const auto frameSamples = static_cast<SampleIndex>(FrameMeter({}, info.rateHz).frameSamples());
    std::vector<std::map<Verdict, std::pair<double, ChannelQuality>>> tallies(info.channels.size());
    double judged = 0;
    auto gap = info.gaps.begin();
    for (SampleIndex start = 0; start < info.sampleCount;) {
        for (; gap != info.gaps.end() && gap->sample <= start; ++gap) {
            monitor.markGap();
        }
        const SampleIndex end =
            std::min({start + frameSamples, info.sampleCount, gap != info.gaps.end() ? gap->sample : info.sampleCount});
        if (monitor.push(recording.read(start, end)) && monitor.verdicts().front().verdict != Verdict::checking) {
            ++judged;
            for (std::size_t channel = 0; channel < tallies.size(); ++channel) {
                auto& [frames, latest] = tallies[channel][monitor.verdicts()[channel].verdict];
                ++frames;
                latest = monitor.verdicts()[channel];
            }
        }
        start = end;
        progress.report(static_cast<double>(end) / static_cast<double>(info.sampleCount));
    }

    std::vector<ChannelQuality> result(tallies.size());
    for (std::size_t channel = 0; channel < tallies.size(); ++channel) {
        // In the order of Verdict, so `good` comes first and any lasting fault then takes its place.
        for (const auto& [verdict, tally] : tallies[channel]) {
            const double share = tally.first / judged;
            const bool restingEnvelope =
                verdict == Verdict::flat && info.channels[channel].kind == SignalKind::envelope && share < 0.5;
            if (verdict == Verdict::good || (share >= leastFaultyShare && !restingEnvelope &&
                                             (!result[channel].faulty() || share > result[channel].share))) {
                result[channel] = tally.second;
                result[channel].share = share;
            }
        }
    }
    return result;
}

} // namespace flexor
