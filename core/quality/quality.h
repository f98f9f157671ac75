// Each channel's verdict, live or for a whole recording, with its remedy. Every rule is a ratio, so none assumes a
// unit. One thread at a time for each monitor.
#pragma once

#include "core/base/progress.h"
#include "core/base/table.h"
#include "core/recording/recording.h"

namespace flexor {

/// The faults are in the order in which they are tried, because an earlier one also looks like some later ones.
enum class Verdict { checking, good, flat, clipping, hum, movement, noisy, duplicate };

struct ChannelQuality {
    Verdict verdict = Verdict::checking;
    int mainsHz = 0;      ///< for hum: 50 or 60
    std::size_t twin = 0; ///< for a duplicate: the earlier channel that it copies
    double share = 1;     ///< of a whole recording's time for which the verdict held
    bool operator==(const ChannelQuality&) const = default;

    bool faulty() const { return verdict > Verdict::good; }
};

/// A few words, such as "Mains hum (50 Hz)". `channels` are all of them.
std::string verdictText(const ChannelQuality& quality, std::span<const Channel> channels);

/// What to do about it, in a sentence or two; empty unless it is faulty.
std::string remedyText(const ChannelQuality& quality, const Channel& channel);

struct Spectrum {
    double stepHz = 0;
    Table density{}; ///< unit² per Hz: a row for each frequency from 0 Hz on, a column for each channel
};

/// Judges the last three seconds, twice a second.
class QualityMonitor {
public:
    QualityMonitor(std::vector<Channel> channels, double rateHz);
    ~QualityMonitor();

    /// Whole samples, channels interleaved. Returns whether there are new verdicts and a new spectrum.
    bool push(std::span<const float> values);

    /// Samples are missing before the next ones, so the jump to them is no artefact.
    void markGap();

    const std::vector<ChannelQuality>& verdicts() const;

    /// Averaged over about two seconds; without rows before the first verdicts.
    const Spectrum& spectrum() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Each channel's commonest fault, if it held for a tenth of the time or more. Under 1.5 s gives `checking`.
std::vector<ChannelQuality> assessRecording(const Recording& recording, const Progress& progress = {});

} // namespace flexor
