#include "ui/common/captions.h"

#include "core/subjects/subject_library.h"
#include "ui/common/strings.h"

#include <QCoreApplication>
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

QString withSessionTimes(QString message, std::span<const std::filesystem::path> sessions) {
    for (const auto& path : sessions) {
        const QString name = QCoreApplication::translate("flexor", "Session %1").arg(localTime(timeOfFile(path)));
        message.replace(toQt(path), name).replace(toQt(path.filename()), name);
    }
    return message;
}

} // namespace flexor
