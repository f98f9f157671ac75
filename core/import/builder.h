// Takes one file's samples, labels and gaps from a format's reader, within the limits. One thread.
#pragma once

#include "core/base/message.h"
#include "core/import/bad_rows.h"
#include "core/import/source.h"
#include "core/import/timing.h"

#include <cmath>
#include <set>

namespace flexor::importing {

/// Takes whole samples, channels interleaved.
using SampleSink = std::function<void(std::span<const float>)>;

/// Beyond this a number is an instrument's code for overflow, and its square would overflow a float.
constexpr float largestValue = 1e15F;

inline bool isMeasurement(float value) {
    return std::abs(value) <= largestValue;
}

/// The repetition of a span whose file gives none.
constexpr int unnumbered = -1;

class Builder {
public:
    /// `scales` turn each channel's numbers into the stored unit. A preview stops at `wantedSamples`.
    Builder(const Enquiry& enquiry, RecordingInfo info, std::vector<double> scales, SampleSink sink,
            std::optional<SampleIndex> wantedSamples);

    SampleIndex count() const { return info_.sampleCount; }
    bool full() const { return wantedSamples_ && count() >= *wantedSamples_; }

    /// Where the next sample's values go, one per channel. They count once keepSample() is called.
    float* nextSample() { return block_.data() + filled_; }
    void keepSample() {
        ++info_.sampleCount;
        filled_ += scales_.size();
        if (filled_ == block_.size()) {
            flush();
        }
    }

    /// Keeps a sample of a binary file. One that is not finite is left out.
    void keepSampleIfFinite(SampleIndex indexInFile);

    /// Marks a gap for rows that cannot be read. Whether the import may do without them is settled at the end.
    void leaveOut(BadRows rows);
    const BadRows& badRows() const { return badRows_; }

    /// Labels the samples from the next one on; an empty text ends the label.
    void label(const std::string& text, int repetition = unnumbered);

    /// Samples are missing before the next one.
    void gap(std::optional<SampleIndex> lostSamples, const Message& reason);

    /// Marks a gap if the next sample's time stamp or number shows one.
    void followStamp(GapFinder& gaps, std::optional<double> stamp);

    RecordingInfo finish();

private:
    void flush();

    const Enquiry& enquiry_;
    RecordingInfo info_;
    std::vector<double> scales_;
    SampleSink sink_;
    std::optional<SampleIndex> wantedSamples_;
    std::vector<float> block_;
    std::size_t filled_ = 0;
    Span open_;
    std::set<std::string> labels_;
    BadRows badRows_;
    SampleIndex lastLeftOutAt_ = -1;
};

/// Labels that a file lists apart from its samples, in order and not overlapping.
class Timeline {
public:
    explicit Timeline(std::vector<Span> spans) : spans_(std::move(spans)) {}

    /// Call before each of the file's samples.
    void labelAt(SampleIndex indexInFile, Builder& builder);

private:
    std::vector<Span> spans_;
    std::size_t next_ = 0;
};

} // namespace flexor::importing
