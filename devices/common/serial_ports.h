// The computer's serial ports, for the plugins that link Qt SerialPort. Any thread.
#pragma once

#include "devices/plugin.h"

#include <QSerialPortInfo>

namespace flexor::drivers {

/// By the names that people know: "/dev/ttyACM0", but "COM12" without the prefix that Windows has in its path.
inline std::vector<plugin::Choice> serialPortChoices() {
    std::vector<plugin::Choice> choices;
    for (const auto& port : QSerialPortInfo::availablePorts()) {
        const QString name = port.systemLocation().startsWith('/') ? port.systemLocation() : port.portName();
        choices.push_back({name.toStdString(), (port.portName() + ' ' + port.description()).trimmed().toStdString()});
    }
    return choices;
}

} // namespace flexor::drivers
