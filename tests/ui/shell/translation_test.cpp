#include "core/base/files.h"
#include "core/protocol/gesture.h"
#include "tests/support/catch.h"
#include "tests/ui/support/collecting.h"
#include "tests/ui/support/test_window.h"
#include "ui/common/strings.h"
#include "ui/shell/window_language.h"

#include <QRegularExpression>
#include <QScopeGuard>

using namespace flexor;
using namespace flexor::test;

TEST_CASE("With every collected string translated, no page shows a word of English") {
    SKIP_UNLESS(canCollectStrings(), "Qt's lupdate and lrelease are not installed");
    const ScratchFolder folder;
    const auto source = folder / "flexor_de.ts";
    collectStrings({&source, 1}, folder.path());
    // A plural, and a Message that is declared as a variable.
    CHECK_THAT(readFile(source), containsText("<source>%n gaps</source>") && containsText("<source>PNG picture"));
    const QString marked =
        toQt(readFile(source))
            .replace(
                QRegularExpression(
                    R"(<source>([^<]*)</source>((?:\s*<\w*comment>[^<]*</\w*comment>)*)\s*<translation[^>]*>(?=<))"),
                R"(<source>\1</source>\2<translation>«\1»)");
    writeFile(source, toStd(marked), IfExists::replace);
    compileTranslation(source);

    QObject owner;
    const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
    CHECK_FALSE(installTranslation(QLocale(QLocale::French), {toUtf8(folder.path())}, &owner));
    REQUIRE(installTranslation(QLocale(QLocale::German), {toUtf8(folder.path())}, &owner));
    CHECK(gestureName("HO") == "«Hand open»");

    TestWindow window;
    const auto checkPages = [&] {
        for (const PageId page : {PageId::subjects, PageId::signalCheck, PageId::record, PageId::train,
                                  PageId::practise, PageId::exporting}) {
            window.open(page);
            QString rest = toQt(shownText(&window));
            CHECK_THAT(toStd(rest), containsText("«Signals»"));
            for (const QRegularExpression translated("«[^«»]*»"); rest.contains(translated);) {
                rest.remove(translated);
            }
            // What is left may be numbers, units, codes and the program's name.
            CAPTURE(toStd(rest));
            CHECK_FALSE(rest.remove("Flexor").contains(QRegularExpression("[a-z]{3}")));
        }
    };
    checkPages();
    window.addSubject();
    window.connectDevice();
    checkPages();
}
