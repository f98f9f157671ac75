// Where a replay is in its file, and the file's own label there. UI thread.
#pragma once

#include "core/protocol/gesture.h"
#include "devices/host/acquisition.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace flexor {

class ReplayLabels;
class Sitting;

class ReplayStrip : public QWidget {
    Q_OBJECT
public:
    /// Make it before a device is connected: a label comes only once, with its first sample.
    explicit ReplayStrip(Sitting& sitting);

    /// As of the decision that rests on `samples` of the stream. `gestures` name the custom ones.
    void showPosition(SampleIndex samples, std::span<const Gesture> gestures);

private:
    void watch();

    Sitting& sitting_;
    std::shared_ptr<ReplayLabels> labels_;
    std::shared_ptr<Acquisition::Watcher> watcher_;
    QLabel* label_;
    QLabel* position_;
    QProgressBar* bar_;
};

} // namespace flexor
