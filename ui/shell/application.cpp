#include "ui/shell/application.h"

#include "core/base/resources.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

#include <clocale>

namespace flexor {

void prepareApplication() {
    QCoreApplication::setApplicationName("Flexor");
    QCoreApplication::setApplicationVersion(toQt(programVersion()));
    // Qt has adopted the user's locale, in which C libraries would read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    applyTheme();
}

bool installTranslation(const QLocale& locale, const std::vector<std::string>& folders, QObject* owner) {
    const auto install = [&](const QString& name, const QString& folder) {
        auto translator = std::make_unique<QTranslator>(owner);
        return translator->load(locale, name, "_", folder) && QCoreApplication::installTranslator(translator.release());
    };
    for (const std::string& folder : folders) {
        if (install("flexor", toQt(folder))) {
            install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
            return true;
        }
    }
    return false;
}

} // namespace flexor
