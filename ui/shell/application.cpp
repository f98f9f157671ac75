#include "ui/shell/application.h"

#include "core/base/resources.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QCoreApplication>

#include <clocale>

namespace flexor {

void prepareApplication() {
    QCoreApplication::setApplicationName("Flexor");
    QCoreApplication::setApplicationVersion(toQt(programVersion()));
    // Qt has adopted the user's locale, in which C libraries would read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    applyTheme();
}

} // namespace flexor
