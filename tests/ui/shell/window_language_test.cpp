#include "core/base/language.h"
#include "core/base/ranges.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"
#include "ui/common/strings.h"
#include "ui/shell/window_language.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTranslator>

using namespace flexor;
using namespace flexor::test;

namespace {

struct InGerman {
    QObject owner;
    bool installed = installTranslation(QLocale(QLocale::German), translationFolders(), &owner);
    ~InGerman() { QLocale::setDefault(QLocale::c()); }
};

} // namespace

TEST_CASE("The clinician's language is chosen on the rail, and kept for the next start") {
    SKIP_UNLESS(contains(availableLanguages(Reader::clinician), "de"), "Flexor was built without its translations");
    TestWindow window;
    const auto answer = [&](const QString& language, const QString& button) {
        withDialog([&] { click(&window, "rail_language"); },
                   [&](QWidget* dialog) {
                       choose(dialog, "windowLanguage", language);
                       click(dialog, button);
                   });
    };
    answer("Deutsch", "accept");
    CHECK(windowLocale().language() == QLocale::German);
    answer("English", "reject");
    CHECK(windowLocale().language() == QLocale::German);
    answer("this computer", "accept");
    CHECK(windowLocale() == QLocale::system());
}

TEST_CASE("Where Qt's translations are not installed, as on Windows, Flexor's own cover its buttons and menus") {
    QTranslator own;
    SKIP_UNLESS(own.load(":/resources/translations/flexor_de.qm"), "Flexor was built without its translations");
    const auto qtTexts = [] {
        QLineEdit line;
        QPlainTextEdit box;
        QStringList texts;
        for (const QMenu* menu : {line.createStandardContextMenu(), box.createStandardContextMenu()}) {
            for (const QAction* action : menu->actions()) {
                texts << action->text().section('\t', 0, 0);
            }
        }
        const QDialogButtonBox buttons(QDialogButtonBox::Cancel | QDialogButtonBox::Yes | QDialogButtonBox::Close);
        for (const QAbstractButton* button : buttons.buttons()) {
            texts << button->text();
        }
        texts.removeAll(QString());
        return texts << QKeySequence(Qt::CTRL | Qt::Key_1).toString(QKeySequence::NativeText);
    };
    const QStringList english = qtTexts();
    QCoreApplication::installTranslator(&own);
    for (const QString& text : qtTexts()) {
        CAPTURE(toStd(text));
        CHECK_FALSE(english.contains(text));
    }
}

TEST_CASE_METHOD(InGerman, "German reaches Qt's own buttons, dates and decimal marks") {
    SKIP_UNLESS(installed, "Flexor was built without its translations");
    CHECK(toStd(QDialogButtonBox(QDialogButtonBox::Cancel).button(QDialogButtonBox::Cancel)->text()) == "Abbrechen");
    CHECK(std::string(percent(0.935, 1)) == "93,5 %");
    CHECK_THAT(localTime("2026-05-15T12:00:00Z"), containsText("15. Mai 2026"));
}
