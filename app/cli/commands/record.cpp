#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/ranges.h"
#include "devices/live/guided_recording.h"

#include <atomic>
#include <csignal>
#include <utility>

namespace flexor::cli {
namespace {

constexpr double defaultPatienceS = 30;

std::atomic<bool> interruptRequested = false;

void onInterrupt(int number) {
    std::signal(number, onInterrupt); // Windows forgets a handler once it has run, and a second Ctrl-C would kill
    interruptRequested = true;
}

std::string cueLine(const Cue& cue, const Protocol& protocol) {
    std::string what = gestureName(cue.gesture, protocol.customGestures);
    if (!cue.condition.empty()) {
        what += " (" + cue.condition + ")";
    }
    switch (cue.kind) {
    case CueKind::getReady:
        return Message("Get ready: %1, repetition %2 of %3").with(what, cue.repetition, cue.repetitions);
    case CueKind::hold:
        return Message("HOLD for %1: %2").with(durationText(cue.durationS), what);
    case CueKind::longBreak:
        return Message("Break for %1. Next: %2").with(durationText(cue.durationS), what);
    case CueKind::relax:
        break;
    }
    return Message("Relax");
}

/// Says on standard error what has changed since it was last asked.
class Commentary {
public:
    Commentary(const RecordingRequest& request, bool fast) : request_(request), fast_(fast) {}

    void update(const RecordingSnapshot& snapshot, const Acquisition& acquisition) {
        const auto status = acquisition.status();
        const auto info = acquisition.info();
        if (info && info->replaySamples > 0 && request_.protocol) {
            say(replay_, Message("A replay follows no cues: it is recorded once through, with its own labels."));
        }
        if (!snapshot.over() && snapshot.phase != RecordingPhase::saving) {
            say(trouble_, snapshot.message.empty() && !status.over() ? status.message : snapshot.message);
        }
        if (snapshot.gapCount > std::exchange(gapCount_, snapshot.gapCount)) {
            note(Message("Gap %1: samples are missing. %2")
                     .with(snapshot.gapCount, status.lastGap.value_or(Gap{}).reason));
        }
        sayOnce(warnedOfDisk_, snapshot.diskWarning);
        sayOnce(warnedOfRate_, snapshot.rateWarning.empty() ? status.rateWarning : snapshot.rateWarning);
        sayOnce(warnedOfSlowness_, status.slowWarning);
        if (!fast_) {
            const bool cueing = snapshot.phase == RecordingPhase::cueing && snapshot.cue;
            say(cue_, cueing ? cueLine(*snapshot.cue, *request_.protocol) : "");
        }
    }

private:
    static void say(std::string& said, const std::string& line) {
        if (std::exchange(said, line) != line && !line.empty()) {
            note(line);
        }
    }

    static void sayOnce(bool& said, const std::string& line) {
        if (!line.empty() && !std::exchange(said, true)) {
            note(line);
        }
    }

    const RecordingRequest& request_;
    bool fast_;
    std::string cue_;
    std::string trouble_;
    std::string replay_;
    int gapCount_ = 0;
    bool warnedOfDisk_ = false;
    bool warnedOfRate_ = false;
    bool warnedOfSlowness_ = false;
};

void report(const RecordingSnapshot& snapshot, const StreamInfo& stream) {
    const RecordingInfo& info = stream.recording;
    printLine((info.simulated ? Message("%1: %2 s at %3 Hz; channels: %4, repetitions: %5, gaps: %6 (simulated)")
                              : Message("%1: %2 s at %3 Hz; channels: %4, repetitions: %5, gaps: %6"))
                  .with(snapshot.file, formatFixed(snapshot.recordedS, 1), info.rateHz, info.channels.size(),
                        snapshot.spans->size(), snapshot.gapCount));
}

void record(const Device& device, SettingValues settings, bool fast, const RecordingRequest& request) {
    const auto& declared = device.description.settings;
    if (fast && !contains(declared, "fast", &plugin::Setting::key)) {
        note(Message("%1 runs by its own clock, so --fast changes nothing.").with(device.description.name));
        fast = false;
    } else if (fast) {
        settings["fast"] = "true";
    }
    const auto acquisition = std::make_shared<Acquisition>(device, settings);
    { const PendingFile refusedBeforeTheDeviceStarts(request.file, IfExists::refuse); }

    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
    GuidedRecording recording(acquisition, request);
    acquisition->start();
    Commentary commentary(request, fast);
    for (bool over = false; !over;) {
        over = recording.wait(std::chrono::milliseconds(20));
        const auto snapshot = recording.snapshot();
        commentary.update(snapshot, *acquisition);
        if (interruptRequested) {
            recording.stop();
        }
        if (snapshot.phase == RecordingPhase::saving) {
            acquisition->stop();
        }
    }
    acquisition->stop();

    const auto snapshot = recording.snapshot();
    if (snapshot.saved) {
        report(snapshot, *acquisition->info());
    }
    if (snapshot.phase == RecordingPhase::failed) {
        throw Error(snapshot.saved ? Message("%1 What was recorded is in %2.").with(snapshot.message, snapshot.file)
                                   : snapshot.message);
    }
}

} // namespace

void recordCommand(Program program) {
    const auto command = program.add("record", "Record a session from a device. Ctrl-C ends it early and saves it");
    const auto& id = command.required<std::string>("--device", "The device's id; see the command `devices`");
    const auto& words = command.many<std::string>("--set", "A device setting as KEY=VALUE; see `devices ID`");
    const auto& protocol = command.optional<std::string>("--protocol", "The protocol to follow: an id or a JSON file");
    const auto& seconds = command.optional<double>("--seconds", "Record for this long, without cues");
    const auto& fast = command.flag("--fast", "Run the simulator or a replay without waiting on the clock");
    const auto& subject = command.optional<std::string>("--subject", "The subject's code, never a name");
    const auto& patience = command.optional<double>("--wait", "Seconds to wait for a lost device (30); 0 for ever");
    const auto& output = command.required<Path>("-o,--output", "The session to write");
    command.run([&] {
        if (protocol.has_value() == seconds.has_value()) {
            throw UsageError(Message("Give either --protocol or --seconds."));
        }
        if (!(seconds.value_or(1) > 0) || !(patience.value_or(0) >= 0)) {
            throw UsageError(Message("--seconds must be more than 0, and --wait cannot be negative."));
        }
        const auto catalogue = loadDevices();
        for (const auto& problem : catalogue.problems) {
            note(problem);
        }
        record(catalogue.find(id), parseAssignments(words), fast,
               {.file = output,
                .protocol = protocol ? std::optional(loadProtocol(*protocol)) : std::nullopt,
                .seconds = seconds.value_or(0),
                .subjectCode = subject.value_or(""),
                .patienceS = patience.value_or(defaultPatienceS),
                .onWrongRate = OnWrongRate::warn});
    });
}

} // namespace flexor::cli
