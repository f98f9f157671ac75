// The current subject's fitting, read and written in the background and in order. UI thread.
#pragma once

#include "core/quality/fitting.h"

#include <QObject>

#include <future>

namespace flexor {

class Sitting;
class Task;

/// A replay's file is one person's, so it passes to nobody else and is never the device to start from.
inline constexpr auto replayDeviceId = "replay";

/// A subject without a fitting starts from the device that this library used last, but with no one else's muscles.
class FittingStore : public QObject {
    Q_OBJECT
public:
    explicit FittingStore(Sitting& sitting);

    /// Waits for what is being saved.
    ~FittingStore() override;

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

    Sitting& sitting_;
    Fitting fitting_;
    std::string code_;
    Task* loading_;
    std::shared_future<void> saved_; // the latest save, which waits for the one before
};

} // namespace flexor
