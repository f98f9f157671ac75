#include "core/coach/plan_keeper.h"
#include "tests/support/catch.h"

using namespace flexor;

namespace {

using Paths = std::vector<std::filesystem::path>;

/// Added at that hour of one day, with `repetitions` of two gestures.
SessionEntry sessionAt(int hour, int repetitions = 3, const std::string& device = "import") {
    SessionEntry session{"2026-03-01_" + std::to_string(hour) + "0000-000.h5", {.device = device}};
    for (int repetition = 0; repetition < 2 * repetitions; ++repetition) {
        session.info.spans.push_back({repetition, repetition + 1, repetition % 2 == 0 ? "HO" : "HC"});
    }
    return session;
}

/// Of a model that was trained at 11:30.
Debrief debriefOn(const SessionEntry& source) {
    Model model{.gestures = {"HO", "HC"}, .createdTime = "2026-03-01T11:30:00Z"};
    model.engine.windowSamples = 200;
    return {std::make_shared<Model>(model), {source}};
}

/// Hands what is ticked back in, as the page does.
struct Desk {
    Paths ticked(const std::vector<SessionEntry>& sessions, const Debrief* debrief = nullptr) {
        offered = keeper.update(offered.plan, sessions, debrief);
        return offered.plan.sessions;
    }

    PlanKeeper keeper;
    OfferedPlan offered;
    const SessionEntry older = sessionAt(11);
    const SessionEntry newer = sessionAt(12);
    const Debrief debrief = debriefOn(older);
};

} // namespace

TEST_CASE_METHOD(Desk, "A session that is imported after a recording is the one that is ticked") {
    keeper.noteRecording(older.path);
    CHECK(ticked({older, newer}) == Paths{newer.path});
}

TEST_CASE_METHOD(Desk, "Sessions that the user chose stay ticked, though there is a newer one") {
    keeper.choose({older.path});
    CHECK(ticked({older, newer}) == Paths{older.path});
    CHECK(ticked({older, newer}) == Paths{older.path});
    CHECK(offered.origin == PlanOrigin::unchanged);
}

TEST_CASE_METHOD(Desk, "A session is ticked once it has been labelled") {
    CHECK(ticked({older, sessionAt(12, 0)}) == Paths{older.path});
    CHECK(ticked({older, newer}) == Paths{newer.path});
}

TEST_CASE_METHOD(Desk, "A model that is opened late does not take the tick from a newer session") {
    ticked({older, newer});
    CHECK(ticked({older, newer}, &debrief) == Paths{newer.path});
}

TEST_CASE_METHOD(Desk, "Beside a model a quick check is passed over, but an import of single repetitions is not") {
    const SessionEntry check = sessionAt(12, 1, "simulator");
    CHECK(ticked({older, check}, &debrief) == Paths{older.path});
    CHECK(offered.origin == PlanOrigin::model);
    const SessionEntry imported = sessionAt(13, 1);
    CHECK(ticked({older, check, imported}, &debrief) == Paths{imported.path});
}

TEST_CASE_METHOD(Desk, "A recording that the coach asked for joins the model's sessions, unless it has been deleted") {
    ticked({older}, &debrief);
    keeper.noteAdvisedRecording(newer.path, {RemedyKind::recordAgain, {}, {"HC"}}, debrief);
    CHECK(ticked({older}, &debrief) == Paths{older.path});
    CHECK(offered.origin == PlanOrigin::unchanged);

    keeper.noteAdvisedRecording(newer.path, {RemedyKind::recordAgain, {}, {"HC"}}, debrief);
    CHECK(ticked({older, newer}, &debrief) == Paths{older.path, newer.path});
    CHECK(offered.plan.repetitions.size() == 3);
    CHECK(offered.origin == PlanOrigin::advice);
}
