#include "core/base/clock.h"

#include <QDateTime>

namespace flexor {

std::string timestampNow() {
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
}

} // namespace flexor
