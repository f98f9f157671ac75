// Names a faulty channel while a recording is being set up, and is hidden while there is none. UI thread.
#pragma once

#include "ui/common/widgets.h"

#include <QTimer>

#include <memory>

namespace flexor {

class BlockQueue;
class QualityMonitor;
class Sitting;
struct RecordingInfo;

class ElectrodeWarning : public StatusLabel {
    Q_OBJECT
public:
    explicit ElectrodeWarning(Sitting& sitting);
    ~ElectrodeWarning() override;

    /// Call again whenever the sitting's stream or the device's state has changed.
    void setWatching(bool watching);

private:
    void judge();

    Sitting& sitting_;
    std::shared_ptr<const RecordingInfo> stream_; ///< null unless it is being watched
    std::shared_ptr<BlockQueue> blocks_;
    std::unique_ptr<QualityMonitor> monitor_;
    QTimer timer_;
};

} // namespace flexor
