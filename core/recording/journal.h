// Recording that survives a crash: samples go to a journal beside the session's name, and become the session at the
// end. One thread at a time calls a Journal; the functions are for any thread.
#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/recording/recording.h"

#include <filesystem>
#include <limits>

namespace flexor {

/// As a span's end: the gesture is still being held. It ends where the next span starts or the recording ends.
inline constexpr SampleIndex stillOpen = std::numeric_limits<SampleIndex>::max();

/// Warn the user when Journal::secondsLeft() is below this.
inline constexpr double diskWarningS = 15 * 60;

/// The recording must stop here. All that came before is kept: call Journal::finish(), for which room was left.
class DiskFull : public Error {
public:
    using Error::Error;
};

class Journal {
public:
    /// The free bytes on the disk of a folder. Empty means the system's answer.
    using FreeSpace = std::function<std::uintmax_t(const std::filesystem::path&)>;

    /// Refuses if the session or an unfinished journal of it exists. Of `info`, the sample count is ignored.
    Journal(const std::filesystem::path& session, const RecordingInfo& info, FreeSpace freeSpace = {});

    /// Without finish() or discard(), the journal stays for recoverSession().
    ~Journal();

    /// Whole samples, channels interleaved. On return they survive a kill, and a thread of the journal's own flushes
    /// them to the disk itself within 0.2 s. NaN and infinity are stored as 0, behind a gap.
    /// Throws DiskFull or another Error; either way finish() keeps what came before.
    void append(std::span<const float> values);

    /// Samples are missing before the next one appended.
    void addGap(std::optional<SampleIndex> lostSamples, const std::string& reason);

    /// All spans so far, whenever one starts, ends or changes; only the difference is written. They count appended
    /// samples, may reach past the last one, and are cut to fit the recording and each other.
    void setSpans(const std::vector<Span>& spans);

    SampleIndex sampleCount() const;

    /// For how long the disk can take samples and still hold the finished session.
    double secondsLeft() const;

    /// Writes the session, removes the journal and returns the session's path: the one asked for, unless a file has
    /// taken that name meanwhile. If it throws, the journal stays.
    std::filesystem::path finish(const Progress& progress = {});

    /// Removes the journal and all that it holds.
    void discard();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// "SESSION.h5.journal"
std::filesystem::path journalPath(const std::filesystem::path& session);

/// Whether a running program, this one included, is writing or completing the session's journal.
bool isBeingRecorded(const std::filesystem::path& session);

/// The sessions in a folder that have a journal, whether cut off or being recorded. Sorted.
std::vector<std::filesystem::path> unfinishedSessions(const std::filesystem::path& folder);

struct Recovery {
    std::filesystem::path session{};
    bool wasComplete = false; ///< there was nothing to do
    double durationS = 0;
    std::size_t spanCount = 0;
    std::filesystem::path damagedJournal{}; ///< where the journal was kept, if it had damage before its last record
};

/// Completes a recording that was cut off; may itself be cut off and run again. Refuses one that is being recorded.
Recovery recoverSession(const std::filesystem::path& session, const Progress& progress = {});

} // namespace flexor
