#include "ui/shell/other_windows.h"

#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>

namespace flexor {

void noticeOtherWindows(const std::filesystem::path& libraryFolder, Banner* banner) {
    const auto takeLock = [folder = toQt(libraryFolder)](const Progress&) {
        const QByteArray name =
            QCryptographicHash::hash(QDir(folder).absolutePath().toUtf8(), QCryptographicHash::Sha1);
        // Not in the library, whose folder is made only with the first subject.
        auto lock = std::make_shared<QLockFile>(QDir::temp().filePath("flexor-" + name.toHex() + ".lock"));
        lock->setStaleLockTime(0); // stale only once its process has gone
        lock->tryLock();
        return lock;
    };
    (new Task(banner))->start(takeLock, [banner](const std::shared_ptr<QLockFile>& lock) {
        if (lock->isLocked()) {
            QObject::connect(banner, &QObject::destroyed, [lock] { lock->unlock(); });
        } else if (lock->error() == QLockFile::LockFailedError && banner->isHidden()) {
            banner->showMessage(Status::warning,
                                QCoreApplication::translate(
                                    "flexor::MainWindow", "Flexor is already open in another window. A recording that "
                                                          "is running there shows here only once it has ended."));
        }
    });
}

} // namespace flexor
