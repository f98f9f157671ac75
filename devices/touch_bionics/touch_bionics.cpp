// The device "touch-bionics". The electrodes are analog parts, so this is the NI driver with their usual set-up.
#include "core/base/message.h"
#include "devices/common/analog_input.h"

#include <QObject>

namespace flexor::drivers {

class TouchBionicsPlugin : public QObject, public AnalogPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_DEVICE_IID)
    Q_INTERFACES(flexor::plugin::DevicePlugin flexor::plugin::ChoosingPlugin flexor::plugin::LoggingPlugin)

public:
    plugin::Description describe() const override {
        return {"touch-bionics", Message("Touch Bionics electrodes"),
                Message("Prosthetic electrodes with a built-in amplifier, wired to an NI device."),
                joined({signalSettings(), analogSettings(1000, "rse"), {analogChannelsSetting()}})};
    }
};

} // namespace flexor::drivers

#include "touch_bionics.moc"
