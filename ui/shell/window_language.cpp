#include "ui/shell/window_language.h"

#include "core/base/language.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLibraryInfo>
#include <QPushButton>
#include <QSettings>
#include <QTranslator>

namespace flexor {
namespace {

constexpr auto languageKey = "language";

QSettings windowSettings() {
    return {QSettings::IniFormat, QSettings::UserScope, "Flexor", "window"};
}

} // namespace

QLocale windowLocale() {
    const QString chosen = windowSettings().value(languageKey).toString();
    return chosen.isEmpty() ? QLocale::system() : QLocale(chosen);
}

bool installTranslation(const QLocale& locale, const std::vector<std::string>& folders, QObject* owner) {
    QLocale::setDefault(locale);
    const auto install = [owner](const QString& name, const std::vector<std::string>& places) {
        return std::ranges::any_of(places, [&](const std::string& folder) {
            auto translator = std::make_unique<QTranslator>(owner);
            return translator->load(name, toQt(folder)) && QCoreApplication::installTranslator(translator.release());
        });
    };
    for (QString language : locale.uiLanguages()) {
        language.replace('-', '_');
        if (install("flexor_" + language, folders)) {
            install("qtbase_" + language, {toStd(QLibraryInfo::path(QLibraryInfo::TranslationsPath))});
            return true;
        }
        // English has no file, so Qt's own search would pass over it to the user's second language.
        if (QLocale(language).language() == QLocale::English) {
            break;
        }
    }
    return false;
}

void chooseWindowLanguage(QWidget* window) {
    QDialog dialog(window);
    dialog.setWindowTitle(toQt(Message("Language")));
    dialog.setMinimumWidth(480);
    auto* choice = makeChoice("windowLanguage", dialog.windowTitle());
    choice->addItem(toQt(Message("The same as this computer")), QString());
    for (const std::string& language : availableLanguages(Reader::clinician)) {
        choice->addItem(toQt(languageName(language)), toQt(language));
    }
    choice->setCurrentIndex(std::max(0, choice->findData(windowSettings().value(languageKey).toString())));
    auto* restart = makeButton(toQt(Message("Restart Flexor now")), "restart", ButtonRole::primary);
    auto* later = makeButton(toQt(Message("At the next start")), "accept");
    auto* cancel = makeButton(toQt(Message("Cancel")), "reject");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (auto* button : {restart, later, cancel}) {
        buttons->addWidget(button);
    }
    auto* layout = new QVBoxLayout(&dialog);
    layout->setSpacing(12);
    layout->addWidget(makeLabel(toQt(
        Message("The language of the window and the report. Each subject can have their own, in their details."))));
    layout->addWidget(choice);
    layout->addWidget(makeLabel(
        toQt(Message("The translations are machine-made and unreviewed. The manual is in English.")), TextRole::muted));
    layout->addLayout(buttons);
    QObject::connect(restart, &QPushButton::clicked, &dialog, [&] { dialog.done(restartExitCode); });
    QObject::connect(later, &QPushButton::clicked, &dialog, &QDialog::accept);
    QObject::connect(cancel, &QPushButton::clicked, &dialog, &QDialog::reject);

    const int answer = dialog.exec();
    if (answer != QDialog::Rejected) {
        windowSettings().setValue(languageKey, choice->currentData());
    }
    if (answer == restartExitCode) {
        // Closing asks about unfinished work first, and would otherwise end the program with 0.
        QApplication::setQuitOnLastWindowClosed(false);
        if (window->close()) {
            QApplication::exit(restartExitCode);
        }
        QApplication::setQuitOnLastWindowClosed(true);
    }
}

} // namespace flexor
