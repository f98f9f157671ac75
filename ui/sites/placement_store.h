// The current subject's placement and photo, read and written in the background and in order. UI thread.
#pragma once

#include "core/sites/placement.h"

#include <QImage>
#include <QObject>

#include <functional>
#include <future>

namespace flexor {

class Sitting;
class Task;

class PlacementStore : public QObject {
    Q_OBJECT
public:
    PlacementStore(Sitting& sitting, QObject* parent);
    /// Waits for what is being saved.
    ~PlacementStore() override;

    /// False without a subject, and unless their placement has been read: one that could not be is never replaced.
    bool ready() const { return ready_; }
    const Placement& placement() const { return placement_; }
    /// Null if there is none.
    const QImage& photo() const { return photo_; }

    void setPlacement(Placement placement);
    /// Keeps a smaller copy, without what the camera noted in the file, such as where it was.
    void takePhoto(const std::filesystem::path& file);
    void removePhoto();

signals:
    void changed();
    void failed(const QString& message);

private:
    void load();
    void save(std::function<void(const SubjectLibrary&, const std::string&)> work);

    Sitting& sitting_;
    bool ready_ = false;
    Placement placement_;
    QImage photo_;
    Task* reading_;
    std::shared_future<void> saved_; // the latest save, which waits for the one before
};

} // namespace flexor
