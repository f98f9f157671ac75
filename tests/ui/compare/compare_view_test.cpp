#include "core/recording/session_file.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/synthetic.h"
#include "tests/ui/support/driver.h"
#include "ui/compare/compare_view.h"
#include "ui/compare/pipeline_editor.h"

using namespace flexor;
using namespace flexor::test;

TEST_CASE("The Compare view ranks the methods, runs a study, and hands over the choice", "[threads]") {
    const ScratchFolder folder;
    writeSession(folder / "session.h5", syntheticRecording());
    CompareSource source{{}, loadPipeline("hudgins-lda")};
    CompareView view;
    view.setSource([&] { return source; });
    std::pair<Pipeline, std::vector<int>> adopted;
    QObject::connect(&view, &CompareView::adopted, [&](const Pipeline& pipeline, const std::vector<int>& channels) {
        adopted = {pipeline, channels};
    });
    view.resize(1100, 480);
    view.show();
    click(&view, "compare");
    waitForText(&view, "No session");

    source.selection.sessions = {folder / "session.h5"};
    click(&view, "compare");
    waitForText(&view, "Best:");
    screenshot(&view, "compare-methods");
    choose(&view, "comparisonTable", "Goen OWP");
    CHECK_THAT(shownText(&view), containsText("A delay above 300 ms"));
    click(&view, "adopt");
    CHECK(adopted.first == loadPipeline("owp-ensemble"));

    choose(&view, "question", "How long should the window");
    CHECK_FALSE(isShown(&view, "adopt"));
    click(&view, "compare");
    waitForText(&view, "Best:");
    screenshot(&view, "compare-windows");
    choose(&view, "comparisonTable", "100");
    click(&view, "adopt");
    CHECK(adopted.first.windowMs == 100);

    view.keepOnlyFor(source.selection);
    CHECK(isShown(&view, "adopt"));
    view.keepOnlyFor({});
    CHECK_FALSE(isShown(&view, "adopt"));

    choose(&view, "question", "session to session");
    click(&view, "compare");
    waitForText(&view, "at least two sessions");
    CHECK_FALSE(isShown(&view, "adopt"));
}

TEST_CASE("The editor gives back every preset as it is") {
    PipelineEditor editor;
    editor.resize(1100, 480);
    editor.show();
    for (const auto& preset : presetPipelines()) {
        choose(&editor, "preset", QString::fromStdString(preset.name));
        CHECK(editor.pipeline() == preset);
    }
    choose(&editor, "preset", "Goen OWP");
    screenshot(&editor, "pipeline-editor");
}

TEST_CASE("The editor combines any parts, says what is wrong, and saves and loads the result") {
    const ScratchFolder folder;
    PipelineEditor editor;
    editor.show();
    choose(&editor, "preset", "Too DWT");
    click(&editor, "feature1_remove");
    CHECK_THAT(shownText(&editor), containsText("A pipeline needs from 1"));
    CHECK_THROWS(editor.pipeline());

    click(&editor, "addFeature");
    choose(&editor, "feature2", "RFBE");
    choose(&editor, "feature2_wavelet", "db6");
    choose(&editor, "classifier", "MLP");
    type(&editor, "classifier_hidden", "8, 8");
    type(&editor, "window_ms", "250");
    const Pipeline made = editor.pipeline();
    CHECK(made.id == "custom");
    CHECK(made.features.at(0).text("wavelet") == "db6");
    CHECK(made.classifier.list("hidden") == std::vector<double>{8, 8});
    CHECK(made.windowMs == 250);

    withFile([&] { click(&editor, "savePipeline"); }, folder / "mine.json");
    waitForText(&editor, "Saved as");
    choose(&editor, "preset", "Hudgins");
    withFile([&] { click(&editor, "loadPipeline"); }, folder / "mine.json");
    waitUntilIdle();
    Pipeline expected = made;
    expected.id = "mine";
    CHECK(editor.pipeline() == expected);
    withFile([&] { click(&editor, "loadPipeline"); }, folder.write("broken.json", R"({"features": ["colour"]})"));
    waitForText(&editor, "There is no part \"colour\"");
    CHECK(editor.pipeline() == expected);
}

TEST_CASE("The method's editor names a wrong field by its label") {
    PipelineEditor editor;
    editor.show();
    choose(&editor, "classifier", "MLP");
    type(&editor, "classifier_hidden", "0");
    const std::string label = findWidget(&editor, "classifier_hidden")->accessibleName().toStdString();
    CHECK_THAT(shownText(&editor), containsText('"' + label + "\" is 0") && !containsText("\"hidden\""));
    type(&editor, "high_hz", "5");
    CHECK_THAT(shownText(&editor), containsText("\"Band to\" must lie above") && !containsText("high_hz"));
}
