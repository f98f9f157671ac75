#include "ui/page/device_warning.h"

#include "devices/host/acquisition.h"
#include "ui/common/strings.h"
#include "ui/page/sitting.h"

#include <QStringList>

namespace flexor {

DeviceWarning::DeviceWarning(Sitting& sitting, Use use) {
    setObjectName("deviceWarning");
    setWordWrap(true);
    hide();
    connect(&sitting, &Sitting::deviceStatusChanged, this, [this, &sitting, use] {
        const DeviceStatus& status = sitting.deviceStatus();
        QStringList lines{toQt(status.rateWarning), use == Use::control ? toQt(status.slowWarning) : QString()};
        lines.removeAll(QString());
        setStatus(Status::warning, lines.join('\n'));
        setVisible(!lines.isEmpty());
    });
}

} // namespace flexor
