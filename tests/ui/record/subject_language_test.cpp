#include "core/base/language.h"
#include "core/base/ranges.h"
#include "devices/live/guided_recording.h"
#include "tests/support/catch.h"
#include "tests/ui/support/clipping.h"
#include "tests/ui/support/driver.h"
#include "ui/common/strings.h"
#include "ui/record/subject_view.h"
#include "ui/shell/window_language.h"

#include <QLabel>
#include <QScopeGuard>

using namespace flexor;
using namespace flexor::test;

namespace {

bool hasSubjectLanguages() {
    return contains(availableLanguages(Reader::subject), "es");
}

RecordingSnapshot snapshotAt(const Cue& cue) {
    RecordingSnapshot snapshot;
    snapshot.phase = RecordingPhase::cueing;
    snapshot.cue = snapshot.next = cue;
    return snapshot;
}

} // namespace

TEST_CASE("The subject's language does not depend on the window's") {
    SKIP_UNLESS(hasSubjectLanguages(), "Flexor was built without its translations");
    CHECK_FALSE(contains(availableLanguages(Reader::clinician), "es"));
    QObject owner;
    const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
    const bool germanWindow = GENERATE(false, true);
    REQUIRE(installTranslation(QLocale(germanWindow ? "de" : "en"), translationFolders(), &owner) == germanWindow);
    const std::string windowsName = germanWindow ? "Hand schließen" : "Hand close";
    const auto nameIn = [](const char* language) { return Audience{language}.gesture(gestureFor("HC")).name; };
    CHECK(nameIn("es") == "Cerrar la mano");
    CHECK(nameIn("de") == "Hand schließen");
    CHECK(nameIn("en") == "Hand close");
    CHECK(nameIn("") == windowsName);
    CHECK(gestureName("HC") == windowsName);
    CHECK(Audience{"es", true}.gesture(gestureFor("HC")).instruction == "Con su mano fantasma: Cierre el puño.");

    CHECK(Audience{"es"}.gesture(gestureFor("HC"), builtInGestures()).name == "Cerrar la mano");
    CHECK(Audience{"es"}.gesture(gestureFor("HC+FP")).name == "Cerrar la mano + Pronación");

    const Gesture own{.id = "cup", .name = "Point", .instruction = "Make a fist."};
    CHECK(Audience{"es"}.gesture(own) == own);
}

TEST_CASE("Every cue fits the subject's view on a small laptop in every language, and none stays English") {
    SKIP_UNLESS(hasSubjectLanguages(), "Flexor was built without its translations");
    const std::string language = GENERATE("de", "es");
    Protocol protocol = loadProtocol("arm-positions");
    protocol.repetitions = 1;
    protocol.gestures = mapped(builtInGestures(), [](const Gesture& gesture) { return gesture.id; });
    std::vector<RecordingSnapshot> snapshots = mapped(cuesOf(protocol), snapshotAt);
    for (const auto phase : {RecordingPhase::starting, RecordingPhase::paused, RecordingPhase::interrupted,
                             RecordingPhase::complete, RecordingPhase::finished}) {
        snapshots.emplace_back().phase = phase;
    }
    SubjectView english;
    SubjectView view;
    english.setProtocol(protocol, {"en", true, true});
    view.setProtocol(protocol, {language, true, true});
    view.resize(850, 520); // its share of the Record page at 1366x768
    view.show();
    const auto englishLabels = english.findChildren<QLabel*>();
    const auto labels = view.findChildren<QLabel*>();
    for (const RecordingSnapshot& snapshot : snapshots) {
        english.showState(snapshot, {});
        view.showState(snapshot, {});
        REQUIRE_THAT(clippedTexts(&view), Catch::Matchers::Equals(std::vector<std::string>()));
        for (qsizetype at = 0; at < labels.size(); ++at) {
            const std::string text = toStd(labels[at]->text());
            CAPTURE(text);
            const bool sameWord = language == "de" && (text == "Pronation" || text == "Supination");
            REQUIRE((text.empty() || sameWord || labels[at]->text() != englishLabels[at]->text()));
            REQUIRE((text.empty() || labels[at]->font().pixelSize() >= 12));
        }
    }
    view.showState(snapshotAt({.gesture = "side", .condition = "elbow-bent"}), {});
    screenshot(&view, "cue-" + toQt(language));
}
