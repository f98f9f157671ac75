// A session described without its samples, for lists, reports and a model's sources. Any thread.
#pragma once

#include "core/recording/recording.h"

namespace flexor {

struct FileSummary {
    std::filesystem::path file{};
    std::string time{};  ///< ISO 8601 in UTC
    std::string title{}; ///< the name of the protocol, imported file, pipeline or test
    bool simulated = false;
    std::string problem{}; ///< why the file cannot be read; then only `file` and `time` are set
    bool operator==(const FileSummary&) const = default;
};

struct SessionSummary : FileSummary {
    RecordingInfo info{};
    std::string fingerprint{}; ///< of the samples, so a renamed copy is still known; lists leave it out
    bool operator==(const SessionSummary&) const = default;

    // Both leave out the repetitions that are excluded.
    std::vector<std::string> gestures() const; ///< in the order of first appearance
    std::size_t repetitions() const;
};

/// What a model keeps of a session that it learnt from: the file's name, the start time, the device and the
/// fingerprint.
SessionSummary sourceOf(const Recording& recording);

} // namespace flexor
