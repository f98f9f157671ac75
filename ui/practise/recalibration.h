// The quick check of an older model and its recalibration, each from one short repetition of every gesture. UI thread.
#pragma once

#include "core/sitting/gesture_request.h"
#include "ui/page/next_step.h"

#include <QObject>

#include <filesystem>
#include <optional>
#include <set>

namespace flexor {

class Banner;
class Sitting;
class Task;
struct QuickCheck;

class Recalibration : public QObject {
    Q_OBJECT
public:
    Recalibration(Sitting& sitting, Banner* banner, QObject* parent);

    /// Turns to the Record page, and comes back by itself with the recording.
    void begin(RecordingPurpose purpose);

    /// Offers the check once, if the model is from an earlier sitting.
    void offerCheck();

    Task* task() const { return task_; }

    /// What a check that failed calls for, until that is done or the model changes.
    const std::optional<NextStep>& nextStep() const { return nextStep_; }

signals:
    void nextStepChanged();

private:
    void check(const std::filesystem::path& session);
    void showVerdict(const QuickCheck& check, const std::filesystem::path& session);
    void setNextStep(std::optional<NextStep> step);
    void askToAdapt(const std::filesystem::path& session);
    void adapt(const std::filesystem::path& session);

    Sitting& sitting_;
    Banner* banner_;
    Task* task_;
    std::set<std::filesystem::path> offered_;
    std::optional<NextStep> nextStep_;
};

} // namespace flexor
