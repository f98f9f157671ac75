#include "core/recording/journal.h"

#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/platform.h"
#include "core/recording/journal_format.h"
#include "core/recording/session_file.h"
#include "core/recording/session_layout.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <condition_variable>
#include <random>
#include <thread>

namespace flexor {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr auto journalSuffix = ".journal";
constexpr auto flushInterval = 200ms;

/// Left free on the disk: for labels, HDF5's own structures and whatever else the computer writes meanwhile.
constexpr double reserveBytes = 16 << 20;

/// A session is this much larger than its samples at most, and needs its room while the journal still exists.
constexpr double sessionOverhead = 1.01;

std::uintmax_t systemFreeSpace(const fs::path& folder) {
    std::error_code unknown;
    return fs::space(folder, unknown).available; // the largest number if the system cannot tell
}

std::string randomId() {
    std::random_device random;
    std::string id;
    for (int digit = 0; digit < 32; ++digit) {
        id += "0123456789abcdef"[random() % 16];
    }
    return id;
}

} // namespace

struct Journal::State {
    void write(const std::string& bytes) {
        std::error_code error(flushError.exchange(0), std::system_category());
        if (!error) {
            error = file.append(bytes);
            unflushed = true;
        }
        if (error == std::errc::no_space_on_device || error == std::errc::file_too_large) {
            refuseFullDisk();
        }
        if (error) {
            throw Error(Message("%1 cannot be written: %2.").with(session, error.message()));
        }
        writtenBytes += static_cast<double>(bytes.size());
    }

    [[noreturn]] void refuseFullDisk() const {
        throw DiskFull(Message("The disk of %1 is full, so recording has stopped. Free some space.").with(session));
    }

    double sampleBytes() const { return static_cast<double>(count) * static_cast<double>(channels * sizeof(float)); }

    double spareBytes() const {
        return static_cast<double>(freeSpace(folder)) - sampleBytes() * sessionOverhead - reserveBytes;
    }

    void flushUntilStopped(const std::stop_token& stop) {
        std::mutex mutex;
        std::condition_variable_any timer;
        std::unique_lock held(mutex);
        for (bool last = false; !last;) {
            last = stop.stop_requested();
            const auto due = std::chrono::steady_clock::now() + flushInterval;
            if (unflushed.exchange(false)) {
                if (const auto error = file.flush()) {
                    flushError = error.value();
                }
            }
            timer.wait_until(held, stop, due, [] { return false; });
        }
    }

    fs::path session;
    fs::path folder;
    FreeSpace freeSpace;
    std::size_t channels = 0;
    double rateHz = 0;
    SampleIndex count = 0;
    double writtenBytes = 0;
    std::vector<Span> spans;
    platform::LockedFile file;
    std::atomic<bool> unflushed = false;
    std::atomic<int> flushError = 0;
    std::jthread flusher; ///< so that a slow flush holds up no write; last, so that it stops first
};

Journal::Journal(const fs::path& session, const RecordingInfo& info, FreeSpace freeSpace)
    : state_(std::make_unique<State>()) {
    RecordingInfo setup = info;
    setup.sampleCount = 0;
    setup.spans.clear();
    setup.gaps.clear();
    requireValid(session, setup);
    State& state = *state_;
    state.session = session;
    state.folder = fs::absolute(session).parent_path();
    state.freeSpace = freeSpace ? std::move(freeSpace) : systemFreeSpace;
    state.channels = info.channels.size();
    state.rateHz = info.rateHz;

    // The journal takes its name already locked and with its header, so recovery never meets half of a start.
    const PendingFile pending(session, IfExists::refuse);
    if (secondsLeft() < 1) {
        throw DiskFull(Message("%1 cannot be recorded: the disk is full. Free some space.").with(session));
    }
    std::error_code error = state.file.open(pending.path(), platform::Access::append);
    if (!error) {
        state.write(journal::headerBytes(setup, randomId()));
        error = state.file.flush();
    }
    if (!error) {
        error = platform::renameFile(pending.path(), journalPath(session), false);
    }
    if (error == std::errc::file_exists) {
        throw Error(Message("%1 is being recorded, or was cut off and waits for flexor-cli recover. Choose another "
                            "name.")
                        .with(session));
    }
    if (error) {
        throw Error(Message("%1 cannot be written: %2.").with(session, error.message()));
    }
    platform::flushFolder(state.folder);
    setSpans(info.spans);
    state.flusher = std::jthread([&state](const std::stop_token& stop) { state.flushUntilStopped(stop); });
}

Journal::~Journal() = default;

void Journal::append(std::span<const float> values) {
    State& state = *state_;
    if (values.size() % state.channels != 0) {
        throw Error(Message("%1 cannot be written: a sample lacks some of its channels.").with(state.session));
    }
    const auto isBad = [](float value) { return !std::isfinite(value); };
    const std::size_t most = journal::recordValues / state.channels * state.channels;
    while (!values.empty()) {
        std::span<const float> piece = values.first(std::min(values.size(), most));
        values = values.subspan(piece.size());
        const auto samples = static_cast<SampleIndex>(piece.size() / state.channels);
        if (static_cast<double>(state.count + samples) / state.rateHz > limits::durationS) {
            throw Error(Message("%1 has reached the longest duration that a session may have.").with(state.session));
        }
        if (state.spareBytes() < static_cast<double>(piece.size_bytes()) * (1 + sessionOverhead)) {
            state.refuseFullDisk();
        }
        std::vector<float> mended;
        if (const auto bad = std::find_if(piece.begin(), piece.end(), isBad); bad != piece.end()) {
            const SampleIndex at = state.count + (bad - piece.begin()) / static_cast<SampleIndex>(state.channels);
            state.write(journal::gapRecord({at, 0, Message("The device sent values that are not numbers.")}));
            mended.assign(piece.begin(), piece.end());
            std::replace_if(mended.begin(), mended.end(), isBad, 0.0F);
            piece = mended;
        }
        state.write(journal::samplesRecord(state.count, piece));
        state.count += samples;
    }
}

void Journal::addGap(std::optional<SampleIndex> lostSamples, const std::string& reason) {
    state_->write(journal::gapRecord({state_->count, lostSamples, reason}));
}

void Journal::setSpans(const std::vector<Span>& spans) {
    const std::vector<Span>& known = state_->spans;
    std::string bytes = spans.size() < known.size() ? journal::spanRecord(spans.size(), 0, nullptr) : std::string();
    for (std::size_t index = 0; index < spans.size(); ++index) {
        if (index >= known.size() || spans[index] != known[index]) {
            bytes += journal::spanRecord(spans.size(), index, &spans[index]);
        }
    }
    if (!bytes.empty()) {
        state_->write(bytes);
        state_->spans = spans;
    }
}

SampleIndex Journal::sampleCount() const {
    return state_->count;
}

double Journal::secondsLeft() const {
    const State& state = *state_;
    // Small blocks make the journal larger than its samples, by a share that shows after a second.
    const double journalOverhead =
        static_cast<double>(state.count) < state.rateHz ? 1 : state.writtenBytes / state.sampleBytes();
    const double bytesPerS = state.rateHz * static_cast<double>(state.channels * sizeof(float));
    return std::max(0.0, state.spareBytes() / (bytesPerS * (journalOverhead + sessionOverhead)));
}

fs::path Journal::finish(const Progress& progress) {
    state_->flusher = {};
    try {
        fs::path written = journal::complete(state_->session, progress).session;
        state_->file.close();
        return written;
    } catch (...) {
        state_->file.close();
        throw;
    }
}

void Journal::discard() {
    state_->flusher = {};
    std::error_code ignored;
    fs::remove(journalPath(state_->session), ignored);
    state_->file.close();
}

fs::path journalPath(const fs::path& session) {
    return fs::path(session) += journalSuffix;
}

bool isBeingRecorded(const fs::path& session) {
    return platform::LockedFile().open(journalPath(session), platform::Access::read) ==
           std::errc::device_or_resource_busy;
}

std::vector<fs::path> unfinishedSessions(const fs::path& folder) {
    std::vector<fs::path> sessions;
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(folder, ignored)) {
        if (entry.path().extension() == journalSuffix) {
            sessions.push_back(fs::path(entry.path()).replace_extension());
        }
    }
    std::sort(sessions.begin(), sessions.end());
    return sessions;
}

Recovery recoverSession(const fs::path& session, const Progress& progress) {
    const fs::path journal = journalPath(session);
    platform::LockedFile lock;
    std::error_code error;
    if (fs::exists(journal, error)) {
        requireReadableFile(journal);
        // The wait is for a process that was just killed and has yet to die.
        error = lock.open(journal, platform::Access::read, 1s);
    }
    if (error == std::errc::device_or_resource_busy) {
        throw Error(Message("%1 is being recorded by a running Flexor. Stop the recording there.").with(session));
    }
    if (std::error_code ignored; !fs::exists(journal, ignored)) {
        const RecordingInfo info = openSession(session).info;
        return {session, true, info.durationS(), info.spans.size(), {}};
    }
    if (error) {
        throw Error(Message("%1 cannot be read: %2.").with(journal, error.message()));
    }
    return journal::complete(session, progress);
}

} // namespace flexor
