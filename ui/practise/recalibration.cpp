#include "ui/practise/recalibration.h"

#include "core/base/text.h"
#include "core/coach/plan.h"
#include "core/recording/session_file.h"
#include "core/training/recalibrate.h"
#include "ui/common/captions.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/shell/sitting.h"

#include <QDateTime>

#include <utility>

namespace flexor {

Recalibration::Recalibration(Sitting& sitting, Banner* banner, QObject* parent)
    : QObject(parent), sitting_(sitting), banner_(banner), task_(new Task(this)) {
    connect(task_, &Task::failed, banner, &Banner::showError);
    connect(task_, &Task::cancelled, this, [this] {
        banner_->showMessage(Status::neutral, tr("Cancelled. The model is as it was, and the recording is kept."));
    });
    connect(&sitting, &Sitting::modelChanged, this, [this, path = std::filesystem::path()]() mutable {
        // What was being worked out or said is about the model before.
        if (std::exchange(path, sitting_.modelPath()) != sitting_.modelPath()) {
            task_->abandon();
            banner_->clear();
        }
    });
    connect(&sitting, &Sitting::recordingFinished, this, [this](const auto& session, const GestureRequest& request) {
        if (request.purpose == RecordingPurpose::recalibration && sitting_.model()) {
            sitting_.goTo(PageId::practise);
            aim_ == Aim::check ? check(session) : adapt(session);
        }
    });
}

void Recalibration::begin(Aim aim) {
    aim_ = aim;
    offered_.insert(sitting_.modelPath());
    banner_->clear();
    emit sitting_.recordingRequested(
        {sitting_.model()->gestures, 1, RecordingPurpose::recalibration,
         aim == Aim::check ? tr("Each gesture once, to check that the model still fits.")
                           : tr("Each gesture once, to adapt the model to where the electrodes are today.")});
}

void Recalibration::offerCheck() {
    constexpr qint64 sittingS = qint64{3} * 3600;
    const std::string& created = sitting_.model()->createdTime;
    if (QDateTime::fromString(toQt(created), Qt::ISODate).secsTo(QDateTime::currentDateTimeUtc()) > sittingS &&
        offered_.insert(sitting_.modelPath()).second) {
        banner_->showMessage(
            Status::neutral,
            tr("This model is from %1, and electrodes never sit quite the same way twice.").arg(localTime(created)),
            tr("Check that it still fits"), [this] { begin(Aim::check); });
    }
}

void Recalibration::check(const std::filesystem::path& session) {
    task_->start([model = sitting_.model(),
                  session](const Progress& progress) { return checkFit(*model, openSession(session), progress); },
                 [this, session](const FitCheck& fit) {
                     banner_->showMessage(fit.fits ? Status::good : Status::warning, toQt(fit.verdict),
                                          fit.fits ? QString() : tr("Recalibrate with this recording"),
                                          [this, session] { adapt(session); });
                 });
}

void Recalibration::adapt(const std::filesystem::path& session) {
    const auto before = sitting_.model();
    task_->start(
        [before, session, library = sitting_.library(), code = sitting_.subject()->code](const Progress& progress) {
            Model model = recalibrate(*before, openSession(session), progress);
            progress.throwIfCancelled();
            return storeModel(std::move(model), library, code);
        },
        [this, before](const StoredModel& stored) {
            sitting_.setModel(stored.model, stored.path);
            emit sitting_.subjectFilesChanged();
            Notes notes = stored.model->notes;
            std::erase_if(notes, [&](const std::string& note) { return std::ranges::count(before->notes, note) > 0; });
            notes.insert(notes.begin(), toStd(tr("Recalibrated and saved as a new model. The earlier one is kept.")));
            banner_->showMessage(Status::good, toQt(join(notes, " ")));
        });
}

} // namespace flexor
