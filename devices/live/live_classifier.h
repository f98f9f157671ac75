// Runs a model on a connected device, on a thread of its own, and outcome tests with it. Any thread may call it.
#pragma once

#include "core/model/controller.h"
#include "core/outcome/virtual_subject.h"
#include "devices/host/acquisition.h"

namespace flexor {

struct LiveState {
    std::int64_t steps = 0;
    SampleIndex end = 0;
    ControlCommand command{runtime::noGesture, 0, 0, ControlStatus::starting, -1};
    std::vector<float> scores{};
    std::vector<float> features{};
    std::vector<float> levels{};
    std::optional<OutcomeView> test{};
    bool ended = false;    ///< the device has stopped, or see `failure`
    std::string failure{}; ///< why classifying stopped, if not because the device did
};

/// Gets each command, the count of samples that it rests on, and when the last of those was taken.
using CommandWatcher = std::function<void(const ControlCommand&, SampleIndex, std::chrono::steady_clock::time_point)>;

class LiveClassifier {
public:
    /// `stream` describes the open device. Throws an Error that names the difference if the model does not fit it.
    /// `watcher` is called on the live thread with every step, and with the status `starting` after a gap.
    LiveClassifier(std::shared_ptr<Acquisition> acquisition, const Model& model, const RecordingInfo& stream,
                   CommandWatcher watcher = {});
    /// Waits for the block in hand, never for the device.
    ~LiveClassifier();

    /// As of the latest step.
    LiveState state() const;

    void setSettings(const ControlSettings& settings);

    /// A virtual subject takes the test by itself. `gestures` are the model's.
    void startTest(OutcomeRun run, std::vector<Gesture> gestures);

    /// The trials so far, whether the test has finished or not. Empty if there was no test.
    std::optional<OutcomeResult> endTest();

private:
    void work(const std::stop_token& stop);
    void classify(const Block& block);
    void take(const ControlStep& step);
    void steerSubject(int intent, SampleIndex fromSample);

    std::shared_ptr<Acquisition> acquisition_;
    double rateHz_;
    bool simulated_;
    bool twoSites_;
    Controller controller_;
    CommandWatcher watcher_;
    std::shared_ptr<BlockQueue> queue_;
    std::optional<SampleIndex> expected_;

    mutable std::mutex mutex_;
    LiveState state_;
    std::optional<ControlSettings> newSettings_;
    std::optional<OutcomeRun> run_;
    std::vector<Gesture> gestures_;
    VirtualSubject virtualSubject_;
    std::optional<std::pair<int, double>> intent_; ///< the gesture and the effort that were last cued

    std::jthread thread_; // last, so that it is joined before the rest goes
};

} // namespace flexor
