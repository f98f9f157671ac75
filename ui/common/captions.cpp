#include "ui/common/captions.h"

#include "core/subjects/subject_library.h"
#include "ui/common/strings.h"

#include <QDateTime>
#include <QLocale>

namespace flexor {

QString localTime(const std::string& time) {
    const QDateTime moment = QDateTime::fromString(toQt(time), Qt::ISODate).toLocalTime();
    return moment.isValid() ? QLocale().toString(moment, "d MMM yyyy, HH:mm") : QString("–");
}

QString subjectTitle(const Subject& subject) {
    return toQt(subject.name.empty() ? subject.code : subject.code + " · " + subject.name);
}

} // namespace flexor
