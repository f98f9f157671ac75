// Checks a device, and shows the text that its owner can send. UI thread.
#pragma once

#include "devices/host/catalogue.h"

#include <QDialog>

class QPlainTextEdit;
class QPushButton;

namespace flexor {

class StatusLabel;
class Task;

class DeviceCheckDialog : public QDialog {
    Q_OBJECT
public:
    /// Starts the check. Closing the dialog cancels it.
    DeviceCheckDialog(QWidget* parent, Device device, SettingValues settings);

private:
    void start();

    Device device_;
    SettingValues settings_;
    Task* task_;
    StatusLabel* summary_;
    QPlainTextEdit* text_;
    QPushButton* again_;
    QPushButton* copy_;
    QPushButton* save_;
};

} // namespace flexor
