// A recording as the rest of Flexor sees it: what it holds, and its samples on demand. Copies share the samples.
#pragma once

#include "core/signal/channel.h"

#include <filesystem>
#include <map>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace flexor {

/// The gesture that moves nothing.
inline constexpr std::string_view restGesture = "rest";

/// One repetition of one gesture: samples `start` up to, but not including, `end`.
struct Span {
    SampleIndex start = 0;
    SampleIndex end = 0;
    std::string gesture{};
    int repetition = 1;
    bool excluded = false;   ///< kept in the file but left out of training and evaluation
    std::string condition{}; ///< what the protocol varied, such as the arm's position or the effort
    bool operator==(const Span&) const = default;
};

/// Samples are missing just before `sample`. Nothing stands in for them.
struct Gap {
    SampleIndex sample = 0;
    std::optional<SampleIndex> lostSamples{}; ///< empty if the device could not tell
    std::string reason{};
    bool operator==(const Gap&) const = default;
};

struct RecordingInfo {
    double rateHz = 0;
    std::vector<Channel> channels{};
    SampleIndex sampleCount = 0;
    std::vector<Span> spans{}; ///< in order, never overlapping, already corrected for `delayMs`
    std::vector<Gap> gaps{};   ///< in order
    std::string device{};      ///< a device's id, or "import"
    std::map<std::string, std::string> settings{};
    double delayMs = 0; ///< by which the device delays the signal
    bool simulated = false;
    std::string protocolJson{};
    std::string startTime{}; ///< ISO 8601 in UTC, empty if unknown
    std::string subjectCode{};
    bool operator==(const RecordingInfo&) const = default;

    double durationS() const { return static_cast<double>(sampleCount) / rateHz; }
};

/// Unfiltered samples in memory or in a file. Any thread may read, several at once.
class SampleSource {
public:
    virtual ~SampleSource() = default;

    /// Fills `values` with whole samples from `start` on, channels interleaved. The range must exist.
    virtual void read(SampleIndex start, std::span<float> values) const = 0;
};

struct Recording {
    std::string name{}; ///< for messages
    RecordingInfo info{};
    std::shared_ptr<const SampleSource> samples{};
    std::filesystem::path file{}; ///< set by openSession()

    /// Samples `start` up to `end`, channels interleaved. Throws if the recording has no such range.
    std::vector<float> read(SampleIndex start, SampleIndex end) const;
};

/// A recording that holds `values` (channels interleaved) in memory; sets the sample count from them.
Recording recordingInMemory(std::string name, RecordingInfo info, std::vector<float> values);

} // namespace flexor
