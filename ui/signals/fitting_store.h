// The current subject's fitting, read and written in the background and in order. UI thread.
#pragma once

#include "core/quality/fitting.h"

#include <QObject>
#include <QThreadPool>

namespace flexor {

class Sitting;

/// A replay's file is one person's, so it passes to nobody else and is never the device to start from.
inline constexpr auto replayDeviceId = "replay";

/// A subject without a fitting starts from the device that this library used last, but with no one else's muscles.
class FittingStore : public QObject {
    Q_OBJECT
public:
    explicit FittingStore(Sitting& sitting);

    const Fitting& fitting() const { return fitting_; }
    DeviceFitting of(const std::string& device) const;

    /// Also makes it the device used last, unless it is a replay.
    void remember(const std::string& device, const DeviceFitting& fitting);

signals:
    void loaded();
    void failed(const QString& message);

private:
    void load();
    void save();
    void inBackground(std::function<void()> work);

    Sitting& sitting_;
    Fitting fitting_;
    std::string code_;
    int changes_ = 0;    // tells a load that it has been overtaken
    QThreadPool thread_; // last, so that it is waited for first
};

} // namespace flexor
