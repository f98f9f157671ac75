#include "core/base/files.h"
#include "tests/support/catch.h"
#include "tests/ui/train/trained_window.h"
#include "ui/train/matrix_view.h"
#include "ui/train/scatter_plot.h"

#include <QAction>
#include <QListWidget>
#include <QTest>
#include <QTreeWidget>
#include <qwt_text.h>

using namespace flexor;
using namespace flexor::test;

namespace {

/// The third repetition of Hand close is really a Supination.
Recording withWrongRepetition() {
    return plantedRecording({.repetitions = 5, .change = [](const Span& span, std::vector<float>& strengths) {
                                 strengths =
                                     span.gesture == "HC" && span.repetition == 3 ? plantedStrengths(4) : strengths;
                             }});
}

} // namespace

TEST_CASE("Without a session the Train page says what to do") {
    TrainedWindow window;
    Page* page = window.open(PageId::train);
    waitForText(page, "Nothing to train on yet");
    click(page, "emptyAction");
    CHECK(window.currentPage() == PageId::record);
}

TEST_CASE("One button trains on the newest session, saves the model and shows its results") {
    TrainedWindow window;
    window.addSession(plantedRecording({.gestures = {"rest", "WF", "WE"}}));
    Recording recording = plantedRecording({.seed = 2});
    recording.info.simulated = true;
    window.addSession(recording);
    window.open(PageId::train);
    waitForText(&window, "Supination");
    screenshot(&window, "train-sessions");
    window.train();
    CHECK(window.sitting().model()->classifier->gestures.size() == 5);
    CHECK(window.sitting().library().currentModel("P01") == window.sitting().modelPath());
    CHECK(loadModel(window.sitting().modelPath()).classifier->subjectCode == "P01");
    CHECK_THAT(shownText(&window), containsText("100 % right") && containsText("had not learnt from") &&
                                       containsText("Simulated data") && containsText("All 5 gestures are ready"));
    choose(&window, "trainTabs", "Each gesture");
    CHECK_THAT(shownText(&window), containsText("Separability") && containsText("Pronation"));
}

TEST_CASE("A session that is imported after a recording is the one to train on") {
    TrainedWindow window;
    emit window.sitting().recordingFinished(window.addSession(plantedRecording({.gestures = {"rest", "WF"}})), {});
    window.addSession(plantedRecording({.gestures = {"rest", "HO"}, .seed = 2}));
    window.train();
    CHECK(window.sitting().model()->classifier->gestures == std::vector<std::string>{"rest", "HO"});
}

TEST_CASE("The matrix gives long names whole on a small laptop, and fills its card on a large screen") {
    std::vector<std::string> gestures{"rest", "Index and middle fingers", "Thumb and little finger", "HO", "HC"};
    if (GENERATE(false, true)) {
        gestures.insert(gestures.end(), {"FP", "FS", "WF", "WE", "RD", "UD", "grasp", "pinch"});
    }
    TrainedWindow window;
    window.addSession(plantedRecording({.gestures = gestures, .repetitions = 2, .channels = 4}));
    window.train();
    waitUntilIdle();
    const QString count = QString::number(gestures.size());
    screenshot(&window, "train-long-" + count);
    auto* matrix = find<MatrixView>(&window, "matrix");
    CHECK_THAT(savedBy([&] { savePictureAs(matrix); }, window.scratch / "matrix.svg"),
               containsText("Index and") && !containsText("…"));

    click(&window, "bannerDismiss");
    window.resize(1920, 1010);
    REQUIRE(waitUntil([&] { return matrix->height() > 700; }));
    screenshot(&window, "train-large-" + count);
    const int last = static_cast<int>(gestures.size()) - 1;
    CHECK(matrix->cellRect(0, 0).united(matrix->cellRect(last, last)).height() > 0.6 * matrix->height());
}

TEST_CASE("Several sessions are trained on at once, without the gestures and channels that are not ticked") {
    TrainedWindow window;
    window.addSession(plantedRecording());
    window.addSession(plantedRecording({.seed = 2}));
    window.open(PageId::train);
    waitForText(&window, "Supination");
    waitUntilIdle();
    find<QTreeWidget>(&window, "trainSessions")->topLevelItem(1)->setCheckState(0, Qt::Checked);
    find<QListWidget>(&window, "trainGestures")->item(1)->setCheckState(Qt::Unchecked);
    find<QListWidget>(&window, "trainChannels")->item(0)->setCheckState(Qt::Unchecked);
    choose(&window, "trainTabs", "Advanced");
    choose(&window, "trainTabs", "Compare");
    screenshot(&window, "train-compare");
    choose(&window, "trainTabs", "Advanced");
    choose(&window, "preset", QString::fromStdString(loadPipeline("hudgins-lda").name));
    choose(&window, "split", "held-out sessions");
    screenshot(&window, "train-advanced");
    window.train();
    const Model& model = *window.sitting().model();
    CHECK(model.classifier->sources.size() == 2);
    CHECK(model.classifier->pipeline.id == "hudgins-lda");
    CHECK(model.evaluation.split == Split::sessions);
    CHECK(model.classifier->gestures == std::vector<std::string>{"rest", "HC", "FP", "FS"});
    CHECK(model.classifier->engine.channelMap == std::vector{1, 2, 3, 4, 5});

    window.addSession(plantedRecording({.seed = 3}));
    waitForText(&window, "Every channel is ticked again");
    click(&window, "bannerAction");
    window.train();
    CHECK(window.sitting().model()->classifier->sources.size() == 1);
    CHECK(window.sitting().model()->classifier->engine.channelMap == std::vector{1, 2, 3, 4, 5});
}

TEST_CASE("Training that cannot work says why") {
    TrainedWindow window;
    const auto single = window.addSession(plantedRecording({.gestures = {"HO"}}));
    emit window.sitting().trainingRequested({single});
    CHECK_THROWS_WITH(window.train(), containsText("only one gesture"));
    window.addSession(plantedRecording());
    waitForText(&window, "Supination");
    CHECK_FALSE(isShown(&window, "banner"));
}

TEST_CASE("The coach's button retrains with fewer gestures, and one click goes back") {
    TrainedWindow window;
    window.addSession(plantedRecording({.change = [](const Span& span, std::vector<float>& strengths) {
        strengths = span.gesture == "FS" ? plantedStrengths(1) : strengths;
    }}));
    window.train();
    CHECK_FALSE(isShown(&window, "earlierModel"));
    const auto first = window.sitting().modelPath();
    screenshot(&window, "train-coach");
    window.train("keepGestures");
    waitForText(&window, "All 3 gestures are ready");
    click(&window, "earlierModel");
    waitForText(&window, "It is taken for");
    CHECK(waitUntil([&] { return window.sitting().library().currentModel("P01") == first; }));
}

TEST_CASE("A worse model comes into use only when asked for, and with the sliders as they were") {
    TrainedWindow window;
    window.addSession(plantedRecording());
    window.train();
    Model slowed = *window.sitting().model();
    slowed.settings.topSpeed = 0.5F;
    window.sitting().setModel(std::make_shared<Model>(slowed), window.sitting().modelPath());
    waitUntilIdle();
    choose(&window, "trainTabs", "Sessions");
    for (int channel = 0; channel < 5; ++channel) {
        find<QListWidget>(&window, "trainChannels")->item(channel)->setCheckState(Qt::Unchecked);
    }
    CHECK_THROWS_WITH(window.train(), containsText("did worse on the same repetitions"));
    click(&window, "bannerAction");
    CHECK(window.sitting().model()->classifier->engine.channelMap == std::vector{5});
    CHECK(window.sitting().model()->settings.topSpeed == 0.5F);
}

TEST_CASE("The window asks before it trains on two subjects at once, and offers the protocol of arm positions") {
    TrainedWindow window;
    std::vector<std::filesystem::path> sessions;
    for (const unsigned seed : {1U, 2U}) {
        Recording recording = plantedRecording({.repetitions = 2, .channels = 8, .seed = seed});
        recording.info.subjectCode = "P0" + std::to_string(seed);
        sessions.push_back(window.addSession(recording));
    }
    emit window.sitting().trainingRequested(sessions);
    CHECK_THAT(withAnswer([&] { click(&window, "train"); }, "accept"), containsText("several subjects: P01, P02"));
    waitForText(&window, "In a session left out of training");
    window.connectDevice();
    click(&window, "recordPositions");
    waitForText(&window, "four positions of the arm");
    CHECK(window.currentPage() == PageId::record);
}

TEST_CASE("A repetition that is not learnt from can be put back") {
    TrainedWindow window;
    window.addSession(withWrongRepetition());
    window.train();
    waitForText(&window, "Hand close, repetition 3, was taken for Supination");
    waitUntilIdle();
    auto* matrix = find<MatrixView>(&window, "matrix");
    QTest::mouseClick(matrix, Qt::LeftButton, {}, matrix->cellRect(2, 4).center().toPoint());
    click(findWidget(&window, "evidence"), "leaveOut");
    waitForText(&window, "still counts in the test");
    choose(&window, "trainTabs", "Sessions");
    click(&window, "putBack");
    window.train();
    CHECK(std::ranges::all_of(window.sitting().model()->classifier->examples.repetitions, &Repetition::learnt));
}

TEST_CASE("A gesture that is recorded again takes the place of its earlier repetitions") {
    TrainedWindow window;
    window.addSession(withWrongRepetition());
    window.train();
    GestureRequest request;
    QObject::connect(&window.sitting(), &Sitting::recordingRequested, [&](const auto& asked) { request = asked; });
    click(&window, "recordAgain");
    CHECK(window.currentPage() == PageId::record);
    REQUIRE(request.gestures == std::vector<std::string>{"HC"});

    const auto again = plantedRecording({.gestures = {"HC"}, .seed = 3, .change = [](const Span&, auto& strengths) {
                                             strengths = plantedStrengths(2);
                                         }});
    emit window.sitting().recordingFinished(window.addSession(again), request);
    window.open(PageId::train);
    waitForText(&window, "All 5 gestures are ready");
    for (const Repetition& repetition : window.sitting().model()->classifier->examples.repetitions) {
        CHECK((repetition.recording == 1) ==
              (window.sitting().model()->classifier->gestures[static_cast<std::size_t>(repetition.gesture)] == "HC"));
    }
}

TEST_CASE("A cell of the matrix and a point of the scatterplot show the signal behind them") {
    TrainedWindow window;
    window.addSession(withWrongRepetition());
    window.train();
    waitUntilIdle();
    auto* matrix = find<MatrixView>(&window, "matrix");
    QTest::mouseClick(matrix, Qt::LeftButton, {}, matrix->cellRect(2, 4).center().toPoint());
    QWidget* dialog = findWidget(&window, "evidence");
    waitUntilIdle();
    CHECK_THAT(shownText(dialog), containsText("Hand close was asked for, and the hand was told Supination") &&
                                      containsText("To compare: Supination"));
    CHECK_FALSE(isShown(dialog, "banner"));
    screenshot(dialog, "train-evidence");
    click(dialog, "reject");

    auto* scatter = find<ScatterPlot>(&window, "scatter");
    CHECK(scatter->rows().back().front() == "Supination");
    CHECK(scatter->rows()[1].front() == "Hand close");
    choose(&window, "scatterGestures", "All gestures");
    QTest::mouseClick(scatter->canvas(), Qt::LeftButton, {}, scatter->positionOf(0).toPoint());
    click(findWidget(&window, "evidence"), "leaveOut");
    CHECK(waitUntil([&] { return !window.sitting().model()->classifier->examples.repetitions[0].learnt; }));
}

TEST_CASE("The scatterplot shows any two features, and the plots save as pictures and numbers") {
    TrainedWindow window;
    window.addSession(plantedRecording({.gestures = {"HO", "=<b>x</b>"}}));
    window.train();
    waitUntilIdle();
    screenshot(&window, "train-two");
    auto* scatter = find<ScatterPlot>(&window, "scatter");
    click(find(&window, "results"), "advanced");
    choose(&window, "axes", "Principal");
    CHECK(scatter->axisTitle(QwtAxis::XBottom).text().startsWith("Component 1"));
    choose(&window, "axes", "Any two");
    const QString feature = QString::fromStdString(window.sitting().model()->classifier->columns[5].name);
    choose(&window, "axisY", feature);
    CHECK(scatter->axisTitle(QwtAxis::YLeft).text() == feature);

    const auto save = [&](const QString& button, int action, const std::string& name) {
        return savedBy([&] { findWidget(&window, button)->findChild<QWidget*>()->actions().at(action)->trigger(); },
                       window.scratch / name);
    };
    CHECK_THAT(save("matrixSave", 1, "matrix.csv"), containsText("Asked for,Hand open,'=<b>x</b>\nHand open,"));
    CHECK_THAT(save("matrixSave", 0, "matrix.svg"), containsText("Hand open"));
    CHECK_THAT(save("scatterSave", 1, "points.csv"), containsText(feature.toStdString()));
    CHECK_THAT(save("scatterSave", 0, "points.png"), containsText("PNG"));
    waitForText(&window, "Saved as " + toUtf8(window.scratch / "points.png"));
}

TEST_CASE("The results of fifteen gestures fit a small laptop, and show again from the model's file alone") {
    TrainedWindow window;
    const auto session =
        window.addSession(plantedRecording({.gestures = {"rest", "HO", "HC", "FP", "FS", "WF", "WE", "RD", "UD",
                                                         "grasp", "pinch", "chuck", "key", "point", "thumb-up"},
                                            .repetitions = 3,
                                            .channels = 4}));
    window.train();
    waitUntilIdle();
    screenshot(&window, "train-fifteen");
    auto* matrix = find<MatrixView>(&window, "matrix");
    CHECK(matrix->cellRect(0, 0).width() >= 15);
    CHECK(window.rect().contains(matrix->mapTo(&window, matrix->cellRect(14, 14).bottomRight().toPoint())));

    CHECK(window.overflowAtDoubleScale() == 0);

    const auto path = window.sitting().modelPath();
    std::filesystem::remove(session);
    window.sitting().setModel({}, {});
    window.sitting().setModel(std::make_shared<Model>(loadModel(path)), path);
    waitForText(&window, "The mean over 15 gestures");
    press(matrix, Qt::Key_Return);
    waitForText(findWidget(&window, "evidence"), "not among this subject's sessions");
}
