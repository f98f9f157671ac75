#include "core/base/clock.h"

#include "core/base/message.h"

#include <QDateTime>
#include <QLocale>

namespace flexor {

std::string timestampNow() {
    return QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
}

std::string localTime(const std::string& time) {
    const QDateTime moment = QDateTime::fromString(QString::fromStdString(time), Qt::ISODate).toLocalTime();
    return moment.isValid()
               ? QLocale().toString(moment, QString::fromStdString(Message("d MMM yyyy, HH:mm"))).toStdString()
               : "–";
}

double hoursSince(const std::string& time) {
    const QDateTime moment = QDateTime::fromString(QString::fromStdString(time), Qt::ISODate);
    return static_cast<double>(moment.secsTo(QDateTime::currentDateTimeUtc())) / 3600;
}

} // namespace flexor
