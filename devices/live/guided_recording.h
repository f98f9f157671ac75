// Records a device to a session file, following a protocol or for a fixed time, all counted in the device's samples.
// Any thread may call it. Only wait() and the destructor wait.
#pragma once

#include "core/protocol/cue_scheduler.h"
#include "devices/host/acquisition.h"

#include <filesystem>

namespace flexor {

/// What a protocol does about a real device whose measured rate is far from the stated one. To know, its first cue
/// waits until the rate has been measured.
enum class OnWrongRate {
    ignore, ///< and does not wait
    warn,
    pause, ///< and warns; resume() goes on regardless
};

struct RecordingRequest {
    std::filesystem::path file{}; ///< never overwritten

    /// A replay follows no cue, so for it a protocol means: once through, with the replay's own labels.
    std::optional<Protocol> protocol{};

    double seconds = 0; ///< without a protocol; 0 records until stop() or the end of a replay
    std::string subjectCode{};
    std::vector<Channel> channels{}; ///< if as many as the device's, these give the names, kinds and electrodes
    bool waitAtEnd = false;          ///< stay in `complete` until stop(), so that the last repetition can be redone too
    double patienceS = 0;            ///< end with a failure once the device has been lost for this long; 0 never does
    OnWrongRate onWrongRate = OnWrongRate::ignore;
};

enum class RecordingPhase {
    starting,    ///< no sample yet, or the rate is being measured
    cueing,      ///< see `cue`
    uncued,      ///< a fixed time or a replay
    paused,      ///< by pause(); samples are still stored, without a label
    interrupted, ///< waiting for the device; goes on by itself and repeats the repetition
    complete,    ///< see `waitAtEnd`
    saving,
    finished,
    failed, ///< see `message`; `saved` tells whether what there was has been kept
};

struct RecordingSnapshot : CueProgress {
    RecordingPhase phase = RecordingPhase::starting;
    double recordedS = 0;
    SampleIndex firstSample = 0; ///< the acquisition's index of the file's sample 0
    SampleIndex sampleCount = 0;
    int gapCount = 0;
    std::string message{};        ///< why it is interrupted or has failed
    std::string diskWarning{};    ///< empty while there is room
    std::string rateWarning{};    ///< see OnWrongRate
    std::filesystem::path file{}; ///< the one asked for, unless another file took that name meanwhile
    bool saved = false;           ///< the session file is there and whole
    std::shared_ptr<const std::vector<RecordedSpan>> spans{}; ///< never null; a new pointer whenever they change

    bool over() const { return phase == RecordingPhase::finished || phase == RecordingPhase::failed; }
};

class GuidedRecording {
public:
    /// Begins with the acquisition's next block, which is its first if it has not been started yet.
    GuidedRecording(std::shared_ptr<Acquisition> acquisition, RecordingRequest request);

    /// Stops, and waits for the file.
    ~GuidedRecording();
    GuidedRecording(const GuidedRecording&) = delete;
    GuidedRecording& operator=(const GuidedRecording&) = delete;

    /// Cheap enough for every frame.
    RecordingSnapshot snapshot() const;

    /// A repetition that is cut short by the pause is repeated after resume().
    void pause();
    void resume();

    /// Repeats the repetition whose hold began last.
    void redo();

    /// Repeats an earlier repetition next, without cutting another short. Its old span stays in the file, excluded.
    void redo(int holdIndex);

    /// Leaves out the repetition that is announced or being held; in a break or while relaxing, ends the wait.
    void skip();

    /// Ends the recording and saves it in the background.
    void stop();

    /// Returns whether it is over.
    bool wait(std::chrono::milliseconds timeout) const;

private:
    class Run;
    std::shared_ptr<Run> run_;
    std::shared_ptr<Acquisition::Watcher> watcher_;
    std::thread writer_;
};

} // namespace flexor
