// What the pages share: the subject, the device, the model, and their requests of each other. UI thread.
#pragma once

#include "core/recording/recording.h"
#include "core/sitting/gesture_request.h"

#include <QObject>

#include <filesystem>
#include <functional>

namespace flexor {

class Acquisition;
class SubjectLibrary;
struct DeviceStatus;
struct Model;
struct Subject;

enum class PageId { subjects, signalCheck, record, train, practise, exporting };

class Sitting : public QObject {
    Q_OBJECT
public:
    /// Touches no file.
    explicit Sitting(const std::filesystem::path& libraryFolder);
    ~Sitting() override;

    const SubjectLibrary& library() const { return *library_; }

    /// Null until one is chosen.
    std::shared_ptr<const Subject> subject() const { return subject_; }
    /// Another subject (or null) drops the model, unless a page objects: then nothing changes and this returns false.
    /// With the current subject's code it only updates the details.
    bool setSubject(std::shared_ptr<const Subject> subject);
    /// For the window, which asks its pages.
    void setSubjectGuard(std::function<bool()> mayChange) { mayChangeSubject_ = std::move(mayChange); }

    /// Null while no device is connected.
    std::shared_ptr<Acquisition> acquisition() const { return acquisition_; }
    /// Stops the one before, announces this one so that pages can subscribe, and then starts it.
    void setAcquisition(std::shared_ptr<Acquisition> acquisition);
    /// As of the last poll, a tenth of a second ago at most. Without a device its state is `stopped`.
    const DeviceStatus& deviceStatus() const { return *status_; }
    /// The device is open and has not ended, though it may be reconnecting. stream() is then not null.
    bool connected() const;
    /// The device's rate, channels and settings, with the muscle names and kinds that the user gave.
    /// Null until the device is open.
    std::shared_ptr<const RecordingInfo> stream() const { return stream_; }
    /// As many as the device has.
    void setChannels(std::vector<Channel> channels);

    bool recording() const { return recording_; }
    /// While it is on, the bar says so and the device and its channels cannot be changed.
    void setRecording(bool recording);

    /// Null until one is trained or opened.
    std::shared_ptr<const Model> model() const { return model_; }
    const std::filesystem::path& modelPath() const { return modelPath_; }
    void setModel(std::shared_ptr<const Model> model, std::filesystem::path path);
    /// The model that was in use before this one, for this subject and since Flexor started, if its file is still
    /// there.
    bool hasEarlierModel() const { return earlierModel_ != nullptr; }
    void useEarlierModel() { setModel(earlierModel_, earlierModelPath_); }
    void forgetEarlierModel() { earlierModel_.reset(); }

    /// Whether the model in use was neither made in this sitting nor has passed a quick check in it.
    bool quickCheckDue() const;
    void noteCheckPassed();
    /// A page has asked for a recording, which has not started yet.
    bool recordingAwaited() const { return recordingAwaited_; }

    void goTo(PageId page) { emit pageRequested(page); }

signals:
    void subjectChanged();
    void subjectDetailsChanged();
    void acquisitionChanged();
    /// stream() has appeared, gone or changed.
    void streamChanged();
    /// The state, its message, the number of gaps, or whether there is a warning.
    void deviceStatusChanged();
    void recordingChanged(bool recording);
    void modelChanged();
    void pageRequested(flexor::PageId page);

    // Any page emits these.

    /// A session, model, test result, quick check or note of the current subject was added, changed or removed.
    void subjectFilesChanged();
    /// The window turns to the Record page.
    void recordingRequested(const flexor::GestureRequest& request);
    /// The session is complete on disk. subjectFilesChanged() follows by itself.
    void recordingFinished(const std::filesystem::path& session, const flexor::GestureRequest& request);
    /// The window turns to the Train page, which chooses these sessions.
    void trainingRequested(const std::vector<std::filesystem::path>& sessions);
    /// The window turns to the Signals page, which replays this file as the device.
    void replayRequested(const std::filesystem::path& file);

private:
    void poll();

    std::unique_ptr<SubjectLibrary> library_;
    std::shared_ptr<const Subject> subject_;
    std::function<bool()> mayChangeSubject_;
    std::shared_ptr<Acquisition> acquisition_;
    std::unique_ptr<DeviceStatus> status_;
    std::shared_ptr<const RecordingInfo> stream_;
    bool recording_ = false;
    std::shared_ptr<const Model> model_;
    std::filesystem::path modelPath_;
    std::shared_ptr<const Model> earlierModel_;
    std::filesystem::path earlierModelPath_;
    std::string startTime_;                           ///< when the subject was chosen
    std::map<std::string, std::string> passedChecks_; ///< their times, by the classifier's id
    bool recordingAwaited_ = false;
};

} // namespace flexor
