// The list of devices to connect to, and the dialog for a device's settings. UI thread.
#pragma once

#include "devices/host/catalogue.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;

namespace flexor {

class StatusLabel;

struct OfferedDevice {
    Device device;
    plugin::Availability availability;
};

class DeviceChooser : public QWidget {
    Q_OBJECT
public:
    DeviceChooser();

    void setDevices(std::vector<OfferedDevice> devices);
    /// Null if there is none of that id.
    const Device* find(const std::string& id) const;
    /// Falls back on the first, which is the simulator.
    void select(const std::string& id);

signals:
    void connectRequested(const flexor::Device& device);
    void settingsRequested(const flexor::Device& device);
    void checkRequested(const flexor::Device& device);

private:
    const OfferedDevice* selected() const;
    void showSelected();

    std::vector<OfferedDevice> devices_;
    QListWidget* list_;
    QLabel* name_;
    QLabel* summary_;
    StatusLabel* remedy_;
    QPushButton* connect_;
    QPushButton* settings_;
    QPushButton* check_;
};

/// Empty if the user cancels. The dialog's "accept" button says that it connects.
std::optional<SettingValues> askDeviceSettings(QWidget* parent, const Device& device, const SettingValues& values);

} // namespace flexor
