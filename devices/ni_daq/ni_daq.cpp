// The device "ni-daq": any analog EMG amplifier on a National Instruments DAQ.
#include "core/base/message.h"
#include "devices/common/analog_input.h"

#include <QObject>

namespace flexor::drivers {

class NiDaqPlugin : public QObject, public AnalogPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_DEVICE_IID)
    Q_INTERFACES(flexor::plugin::DevicePlugin flexor::plugin::ChoosingPlugin flexor::plugin::LoggingPlugin)

public:
    plugin::Description describe() const override {
        return {"ni-daq", Message("National Instruments DAQ"),
                Message("Any EMG amplifier with analog outputs, wired to an NI device."),
                joined({analogSettings(1000, "default"), {analogChannelsSetting()}, signalSettings()})};
    }
};

} // namespace flexor::drivers

#include "ni_daq.moc"
