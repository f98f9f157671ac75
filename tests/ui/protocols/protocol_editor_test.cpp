#include "core/protocol/own_protocols.h"
#include "core/subjects/subject_library.h"
#include "tests/support/catch.h"
#include "tests/ui/support/test_window.h"

#include <QImage>
#include <QListWidget>
#include <QTableWidget>

using namespace flexor;
using namespace flexor::test;

namespace {

struct EditorWindow : TestWindow {
    EditorWindow() {
        addSubject();
        connectDevice("simulator", {{"channels", "1"}});
        open(PageId::record);
    }

    std::vector<StoredProtocol> stored() {
        std::vector<std::string> problems;
        return readProtocolFolder(protocolFolder(sitting().library().folder()), problems);
    }
};

void acceptAndWait(QWidget* dialog) {
    click(dialog, "accept");
    REQUIRE(waitUntil([&] { return !dialog->isVisible(); }));
}

} // namespace

TEST_CASE("The editor shows the total time, and its protocol can be changed and deleted") {
    EditorWindow window;
    withDialog([&] { click(&window, "newProtocol"); },
               [&](QWidget* dialog) {
                   waitForText(dialog, "Total time: 2 min 20 s");
                   type(dialog, "protocolName", "");
                   click(dialog, "accept");
                   waitForText(dialog, "Give the protocol a name");
                   type(dialog, "protocolName", "Basic");
                   click(dialog, "accept");
                   waitForText(dialog, "Another protocol has that name");
                   type(dialog, "protocolName", "<b>Mine</b>");
                   type(dialog, "repetitionCount", "2");
                   type(dialog, "holdSeconds", "6");
                   choose(dialog, "gestureOrder", "Random");
                   choose(dialog, "editorGestures", "Wrist flexion");
                   click(dialog, "moveEarlier");
                   click(dialog, "moveEarlier");
                   CHECK_THAT(withAnswer([&] { press(dialog, Qt::Key_Escape); }, "reject"), containsText("Discard"));
                   waitForText(dialog, "Total time: 2 min, for 12 holds");
                   screenshot(dialog, "protocol-editor");
                   acceptAndWait(dialog);
               });
    waitForText(&window, "In random order");
    CHECK(window.stored().at(0).protocol.name == "<b>Mine</b>");
    CHECK(window.stored().at(0).protocol.gestures == std::vector<std::string>{"rest", "HO", "HC", "FP", "WF", "FS"});

    withDialog([&] { click(&window, "editProtocol"); },
               [&](QWidget* dialog) {
                   choose(dialog, "protocolTabs", "Positions");
                   click(dialog, "addCondition");
                   click(dialog, "addCondition");
                   waitForText(dialog, "Total time: 4 min 30 s");
                   screenshot(dialog, "protocol-conditions");
                   acceptAndWait(dialog);
               });
    waitForText(&window, "Takes 4 min 30 s");
    REQUIRE(window.stored().size() == 1);

    withAnswer([&] { click(&window, "deleteProtocol"); }, "accept");
    waitForText(&window, "Takes 2 min 20 s");
    CHECK(window.stored().empty());
}

TEST_CASE("Every gesture of the chosen protocol gets its picture") {
    const EditorWindow window;
    const auto* gallery = find<QListWidget>(&window, "protocolGestures");
    REQUIRE(gallery->count() == 5);
    CHECK(waitUntil([&] { return gallery->item(4)->icon().pixmap(21, 21).toImage().pixelColor(12, 10).alpha() > 0; }));
}

TEST_CASE("The pictures grow to fill a large screen, and all stay in sight") {
    EditorWindow window;
    const auto [screen, protocol, leastPx] = GENERATE(table<QSize, QString, int>(
        {{{1366, 728}, "Basic", 160}, {{1920, 1040}, "Basic", 300}, {{1920, 1040}, "Twelve finger", 190}}));
    window.resize(screen);
    click(&window, "researchProtocols");
    choose(&window, "protocols", protocol);
    const auto* gallery = find<QListWidget>(&window, "protocolGestures");
    const QListWidgetItem* last = gallery->item(gallery->count() - 1);
    REQUIRE(waitUntil([&, least = leastPx] {
        const QList<QSize> drawn = last->icon().availableSizes();
        return gallery->iconSize().width() >= least && drawn.contains(gallery->iconSize() * window.devicePixelRatioF());
    }));
    screenshot(&window, QString("record-%1-%2").arg(screen.width()).arg(gallery->count()));
    CHECK(gallery->viewport()->rect().contains(gallery->visualItemRect(last)));
}

TEST_CASE("A custom gesture keeps its own picture, made small") {
    EditorWindow window;
    QImage photograph(2000, 1000, QImage::Format_RGB32);
    photograph.fill(Qt::darkGreen);
    REQUIRE(photograph.save(QString::fromStdString((window.scratch / "cup.png").string())));
    const auto describe = [&](QWidget* dialog) {
        type(dialog, "gestureName", "Cup grip");
        choose(dialog, "poseLike", "Hand grasp");
        screenshot(dialog, "gesture-editor");
        withFile([&] { click(dialog, "choosePicture"); }, window.scratch.write("text.png", "no picture"));
        waitForText(dialog, "cannot be read as a picture");
        withFile([&] { click(dialog, "choosePicture"); }, window.scratch / "cup.png");
        REQUIRE(waitUntil([&] { return shownText(dialog).find("cannot be read") == std::string::npos; }));
        click(dialog, "accept");
    };
    withDialog([&] { click(&window, "newProtocol"); },
               [&](QWidget* dialog) {
                   withDialog([&] { click(dialog, "addGesture"); }, describe);
                   // Another, while that one is current but not selected: none is left to change.
                   auto* gallery = find<QListWidget>(dialog, "editorGestures");
                   choose(dialog, "editorGestures", "Cup grip");
                   REQUIRE(waitUntil([&] { return find(dialog, "changeGesture")->isEnabled(); }));
                   gallery->clearSelection();
                   withDialog([&] { click(dialog, "addGesture"); },
                              [](QWidget* second) {
                                  type(second, "gestureName", "Wave");
                                  click(second, "accept");
                              });
                   CHECK(waitUntil([&] { return !find(dialog, "changeGesture")->isEnabled(); }));
                   acceptAndWait(dialog);
               });
    const auto protocol = window.stored().at(0).protocol;
    CHECK(protocol.gestures.at(5) == "cup-grip");
    const auto& cup = protocol.customGestures.at(0);
    CHECK(cup.pose == gestureFor("grasp").pose);
    CHECK(QImage::fromData(QByteArray::fromStdString(cup.picture)).size() == QSize(900, 450));
}

TEST_CASE("Research protocols stay behind Advanced, and the preview names the arm's positions") {
    EditorWindow window;
    CHECK_THAT(shownText(findWidget(&window, "protocols")->parentWidget()), !containsText("60 repetitions"));
    choose(&window, "protocols", "Arm positions");
    CHECK_THAT(shownText(&window), containsText("1. Elbow bent") && containsText("4. Hand raised to head height"));
    screenshot(&window, "record-positions");
    click(&window, "researchProtocols");
    CHECK_THAT(shownText(&window), containsText("60 repetitions") && containsText("1. Elbow bent"));
}

TEST_CASE("The editor's errors name its fields as it shows them") {
    EditorWindow window;
    withDialog([&] { click(&window, "newProtocol"); },
               [&](QWidget* dialog) {
                   const auto refused = [&](const std::string& words) {
                       click(dialog, "accept");
                       waitForText(dialog, words);
                   };
                   type(dialog, "breakEvery", "5");
                   type(dialog, "breakSeconds", "0");
                   refused("Give a \"Length of a break\"");
                   type(dialog, "breakSeconds", "10");
                   choose(dialog, "protocolTabs", "Positions");
                   click(dialog, "addCondition");
                   click(dialog, "addCondition");
                   auto* rows = find<QTableWidget>(dialog, "conditions");
                   rows->item(1, 0)->setText("Position 1");
                   refused("row 2: Give it a name of its own");
                   rows->item(1, 0)->setText("Overhead");
                   rows->item(0, 2)->setData(Qt::EditRole, 150);
                   refused("row 1: Its effort must be from 0 to 100 %");
                   rows->item(0, 2)->setData(Qt::EditRole, 50);
                   acceptAndWait(dialog);
               });
    waitForText(&window, "2. Overhead");
}
