#include "ui/page/sitting.h"

#include "core/base/clock.h"
#include "core/sitting/quick_check.h"
#include "core/subjects/subject_library.h"
#include "devices/host/acquisition.h"

#include <QTimer>

namespace flexor {

Sitting::Sitting(const std::filesystem::path& libraryFolder)
    : library_(std::make_unique<SubjectLibrary>(libraryFolder)),
      status_(std::make_unique<DeviceStatus>(DeviceStatus{.state = DeviceState::stopped})) {
    auto* timer = new QTimer(this);
    timer->setInterval(100);
    connect(timer, &QTimer::timeout, this, &Sitting::poll);
    connect(this, &Sitting::acquisitionChanged, timer,
            [this, timer] { acquisition_ ? timer->start() : timer->stop(); });
    connect(this, &Sitting::recordingFinished, this, &Sitting::subjectFilesChanged, Qt::QueuedConnection);
    connect(this, &Sitting::recordingRequested, this,
            [this](const GestureRequest& request) { recordingAwaited_ = !request.isForModelInUse(); });
}

Sitting::~Sitting() {
    if (acquisition_) {
        acquisition_->stop();
    }
}

bool Sitting::setSubject(std::shared_ptr<const Subject> subject) {
    if (subject && subject_ && subject->code == subject_->code) {
        if (*std::exchange(subject_, subject) != *subject) {
            emit subjectDetailsChanged();
        }
        return true;
    }
    if (!subject && !subject_) {
        return true;
    }
    if (mayChangeSubject_ && !mayChangeSubject_()) {
        return false;
    }
    // First, so that no page ever sees one person's model beside another's name.
    setModel({}, {});
    subject_ = std::move(subject);
    startTime_ = timestampNow();
    passedChecks_.clear();
    recordingAwaited_ = false;
    emit subjectChanged();
    return true;
}

void Sitting::setAcquisition(std::shared_ptr<Acquisition> acquisition) {
    if (acquisition_) {
        acquisition_->stop();
    }
    acquisition_ = acquisition;
    *status_ = {.state = acquisition ? DeviceState::connecting : DeviceState::stopped};
    const bool hadStream = std::exchange(stream_, nullptr) != nullptr;
    emit acquisitionChanged();
    if (hadStream) {
        emit streamChanged();
    }
    emit deviceStatusChanged();
    if (acquisition) {
        acquisition->start();
    }
}

bool Sitting::connected() const {
    return stream_ && !status_->over();
}

void Sitting::setChannels(std::vector<Channel> channels) {
    if (stream_ && channels.size() == stream_->channels.size() && channels != stream_->channels) {
        auto stream = std::make_shared<RecordingInfo>(*stream_);
        stream->channels = std::move(channels);
        stream_ = stream;
        emit streamChanged();
    }
}

void Sitting::setRecording(bool recording) {
    recordingAwaited_ = false;
    if (std::exchange(recording_, recording) != recording) {
        emit recordingChanged(recording);
    }
}

void Sitting::setModel(std::shared_ptr<const Model> model, std::filesystem::path path) {
    if (model != model_ || path != modelPath_) {
        if (path != modelPath_) {
            earlierModel_ = model ? model_ : nullptr;
            earlierModelPath_ = modelPath_;
        }
        model_ = std::move(model);
        modelPath_ = std::move(path);
        emit modelChanged();
    }
}

bool Sitting::quickCheckDue() const {
    if (!model_) {
        return false;
    }
    const auto passed = passedChecks_.find(model_->classifier->id);
    return quickCheckIsDue(*model_->classifier, startTime_, passed != passedChecks_.end() ? passed->second : "");
}

void Sitting::noteCheckPassed() {
    passedChecks_[model_->classifier->id] = timestampNow();
}

void Sitting::poll() {
    const DeviceStatus before = std::exchange(*status_, acquisition_->status());
    const auto info = acquisition_->info();
    const bool opened = info && !stream_;
    if (opened) {
        stream_ = std::make_shared<RecordingInfo>(info->recording);
        emit streamChanged();
    }
    const bool warningsChanged = before.rateWarning.empty() != status_->rateWarning.empty() ||
                                 before.slowWarning.empty() != status_->slowWarning.empty();
    if (opened || warningsChanged || before.state != status_->state || before.message != status_->message ||
        before.gapCount != status_->gapCount) {
        emit deviceStatusChanged();
    }
}

} // namespace flexor
