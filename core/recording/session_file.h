// The session file, as docs/files.md describes it. Any thread; a writer belongs to one thread at a time.
#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

#include <filesystem>

namespace flexor {

inline constexpr int sessionFormatVersion = 1;

/// Reads and checks all but the samples, which stay in the file until they are asked for. Refuses by name a file that
/// is missing, unfinished, damaged, foreign, newer or a model.
Recording openSession(const std::filesystem::path& path);

/// Writes a session piece by piece. Until finish() there is no file of that name, and none is ever overwritten.
class SessionWriter {
public:
    SessionWriter(const std::filesystem::path& path, std::size_t channelCount);
    ~SessionWriter();

    /// Whole samples, channels interleaved, in pieces of any size. Refuses NaN and infinity.
    void append(std::span<const float> values);

    /// Sets `info.sampleCount` itself. Refuses an `info` that openSession() would.
    void finish(RecordingInfo info);

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// In bounded memory.
void writeSession(const std::filesystem::path& path, const Recording& recording, const Progress& progress = {});

/// Changes a session's labels in one step, and nothing else in it. Refuses if the file's labels are no longer
/// `expected`, because someone else has changed them. Takes as long as copying the file.
void replaceSpans(const std::filesystem::path& path, const std::vector<Span>& expected, const std::vector<Span>& spans);

/// Calls `use(firstSample, values)` for one block of a megabyte or so after another, and reports the share done.
void forEachBlock(const Recording& recording, const std::function<void(SampleIndex, std::span<const float>)>& use,
                  const Progress& progress = {});

} // namespace flexor
