#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/import/import.h"
#include "core/model/controller.h"
#include "core/model/sites.h"
#include "core/training/recalibrate.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/models.h"
#include "tests/support/planted.h"
#include "tests/support/synthetic.h"

#include <random>
#include <set>

using namespace flexor;
using namespace flexor::test;

namespace {

constexpr int flexorChannel = 4;
constexpr int extensorChannel = 1;

/// Of six channels. Channel 0 is the strongest in both gestures, and so tells nothing. Each site gets a fifth of the
/// other muscle.
std::vector<float> strengthsAt(float flexing, float extending, int flexorPlace = flexorChannel) {
    std::vector<float> strengths(6, 0.1F);
    strengths[0] += 9 * std::max(flexing, extending);
    strengths[at(flexorPlace)] += 2 * (flexing + 0.2F * extending);
    strengths[extensorChannel] += 5 * (extending + 0.2F * flexing);
    return strengths;
}

Recording wristRecording(int flexorPlace = flexorChannel) {
    return plantedRecording(
        {.gestures = {"rest", "WF", "WE"}, .change = [=](const Span& span, std::vector<float>& all) {
             all = strengthsAt(span.gesture == "WF" ? 1 : 0, span.gesture == "WE" ? 1 : 0, flexorPlace);
         }});
}

Model twoSiteModel(const Recording& recording) {
    return trainModel({&recording, 1}, loadPipeline("two-site"));
}

const Model& wristModel() {
    static const Model model = twoSiteModel(wristRecording());
    return model;
}

/// A subject at the controls. Efforts are 1 as in training.
class SiteUser {
public:
    explicit SiteUser(const Model& model = wristModel())
        : controller(model), movements_(movementsOf(*model.classifier)) {
        contract(0, 0, 0.5);
    }

    /// The movements that the hand made meanwhile.
    std::set<std::string> contract(float flexing, float extending, double seconds) {
        std::vector<float> values;
        for (int sample = 0; sample < 1000 * seconds; ++sample) {
            for (const float strength : strengthsAt(flexing, extending)) {
                values.push_back(strength * (noise() + noise()));
            }
        }
        std::set<std::string> made;
        controller.push(values, [&](const ControlStep& step) {
            last = step.command;
            if (last.speed > 0) {
                made.insert(movements_[at(runtime::movementOf(last))]);
            }
        });
        return made;
    }

    Controller controller;
    ControlCommand last{};

private:
    float noise() { return static_cast<float>(random_() % 2001) / 1000 - 1; }

    std::vector<std::string> movements_;
    std::mt19937 random_{5};
};

using Made = std::set<std::string>;

} // namespace

TEST_CASE("Two-site control picks the channels that part the gestures, raw or envelope, and not the strongest") {
    const Recording raw = wristRecording();
    const Model model = twoSiteModel(GENERATE(false, true) ? asEnvelopes(raw, 6) : raw);
    const std::vector<Site> sites = sitesOf(*model.classifier);
    CHECK(mapped(sites, &Site::channel) == std::vector{flexorChannel, extensorChannel});
    CHECK(model.classifier->engine.channelMap == std::vector{extensorChannel, flexorChannel});
    for (const Site& site : sites) {
        CHECK(site.spill == Approx(0.2).margin(0.03));
    }
    CHECK(model.heldOutCommands().value().right > 0.98);
}

TEST_CASE("One muscle closes and the other opens, faster with more effort") {
    SiteUser user;
    CHECK(user.contract(0, 0, 2).empty());
    CHECK(user.contract(0.4F, 0, 1) == Made{"HC"});
    const float gentle = user.last.speed;
    user.contract(1.3F, 0, 1);
    CHECK((gentle > 0.2 && gentle < 0.6));
    CHECK(user.last.speed == 1);
    user.contract(0, 0, 0.4);
    CHECK(user.last.speed == 0);
    CHECK(user.contract(0, 1, 1) == Made{"HO"});
}

TEST_CASE("A short co-contraction switches the joint and back, and moves nothing") {
    SiteUser user;
    const double lengthS = GENERATE(0.2, 0.4, 0.7);
    for (const auto& [closing, opening] : {std::pair("FP", "FS"), std::pair("HC", "HO")}) {
        CHECK(user.contract(1, 0.9F, lengthS).empty());
        CHECK(user.contract(0, 0, 0.5).empty());
        CHECK(user.contract(1, 0, 0.5) == Made{closing});
        user.contract(0, 0, 0.5);
        CHECK(user.contract(0, 1, 0.5) == Made{opening});
        user.contract(0, 0, 0.5);
    }
}

TEST_CASE("Stiffening, slight tension, a tap of one muscle and a gap do not switch the joint") {
    SiteUser user;
    SECTION("stiffening, which moves nothing either") {
        CHECK(user.contract(1, 1, 3).empty());
        CHECK(reasonFor(wristModel(), user.last) == "Both muscles are working at once.");
    }
    SECTION("slight tension") {
        user.contract(0.2F, 0.2F, 0.4);
    }
    SECTION("a tap") {
        user.contract(2, 0, 0.3);
    }
    SECTION("the end of a contraction whose start was lost") {
        user.controller.restart();
        user.contract(1, 1, 0.5);
    }
    SECTION("with switching off, which also leads back to the hand") {
        user.contract(1, 1, 0.4);
        user.contract(0, 0, 0.5);
        ControlSettings settings = wristModel().settings;
        settings.switchSteps = 0;
        user.controller.setSettings(settings);
        user.contract(1, 1, 0.4);
    }
    user.contract(0, 0, 0.5);
    CHECK(user.contract(1, 0, 1) == Made{"HC"});
}

TEST_CASE("The joint stays over a gap") {
    SiteUser user;
    user.contract(1, 1, 0.4);
    user.contract(0, 0, 0.5);
    user.controller.restart();
    CHECK(user.contract(1, 0, 1) == Made{"FP"});
}

TEST_CASE("A raised threshold stills its muscle, whose spill does not move the hand the other way") {
    Model model = wristModel();
    model.settings.thresholds = {0.9F, 0.05F};
    SiteUser user(model);
    CHECK(user.contract(0.6F, 0, 2).empty());
    CHECK(user.contract(1.3F, 0, 1) == Made{"HC"});
    CHECK(model.settingsChangedSinceTest());
}

TEST_CASE("A speed limit slows its own movement alone, is stored, and outlives training") {
    Model model = wristModel();
    model.settings.speedLimits = {{"HC", 0.3F}, {"FS", 0.6F}};
    const ScratchFolder folder;
    saveModel(model, folder / "model.h5");
    REQUIRE(loadModel(folder / "model.h5") == model);
    SiteUser user(model);
    for (const auto& [closing, opening] : {std::pair(0.3F, 1.0F), std::pair(1.0F, 0.6F)}) {
        user.contract(1.5F, 0, 1);
        CHECK(user.last.speed == closing);
        user.contract(0, 1.5F, 1);
        CHECK(user.last.speed == opening);
        user.contract(0, 0, 0.5);
        user.contract(1, 1, 0.4);
        user.contract(0, 0, 0.5);
    }

    const Recording recording = plantedRecording();
    const Model patterns =
        trainModel({&recording, 1}, loadPipeline("default"), {.earlier = std::make_shared<Model>(model)});
    std::map<std::string_view, float> fastest;
    Controller(patterns).run(recording, [&](const ControlStep& step) {
        float& speed = fastest[gestureId(patterns, step.command.gesture)];
        speed = std::max(speed, step.command.speed);
    });
    CHECK(fastest == std::map<std::string_view, float>{{"rest", 0}, {"HO", 1}, {"HC", 0.3F}, {"FP", 1}, {"FS", 0.6F}});

    model.settings.speedLimits["HO"] = 0;
    CHECK_THROWS_WITH(Controller(model), containsText("speed limit of \"HO\""));
}

TEST_CASE("Of many gestures two-site control takes two opposing ones, or says what it needs") {
    const Model model = twoSiteModel(plantedRecording());
    CHECK(model.classifier->gestures == std::vector<std::string>{"rest", "HO", "HC"});
    CHECK(movementsOf(*model.classifier) == std::vector<std::string>{"rest", "HO", "HC", "FS", "FP"});
    for (const auto& gestures : {std::vector<std::string>{"rest", "HO", "FP", "WF"}, {"HO", "HC"}, {"rest", "HC"}}) {
        CHECK_THROWS_WITH(twoSiteModel(plantedRecording({gestures})), containsText("rest and two opposing gestures"));
    }
    CHECK_THROWS_WITH(twoSiteModel(plantedRecording({.channels = 1})), containsText("needs two electrodes"));
    Pipeline scaled = loadPipeline("two-site");
    scaled.features.push_back({"wl"});
    CHECK_THROWS_WITH(completed(scaled), containsText("\"mav\" alone"));
}

TEST_CASE("Recalibration finds a site that has moved") {
    const Recording today = wristRecording(3);
    const Model updated = recalibrate(wristModel(), today);
    CHECK(mapped(sitesOf(*updated.classifier), &Site::channel) == std::vector{3, extensorChannel});
    const ScratchFolder folder;
    saveModel(updated, folder / "model.h5");
    CHECK(accuracyOn(loadModel(folder / "model.h5"), today) > 0.98);
    CHECK(accuracyOn(wristModel(), today) < 0.7);
}

TEST_CASE("A two-site model with damaged sites is refused") {
    using Damage = void (*)(Classifier&);
    const Damage damage = GENERATE(
        as<Damage>(), [](Classifier& own) { own.engine.transforms[0].ints[1] = 2; },
        [](Classifier& own) { own.engine.transforms[0].floats.pop_back(); },
        [](Classifier& own) { own.engine.transforms.push_back({"softmax"}); },
        [](Classifier& own) { own.pipeline = loadPipeline("hudgins-lda"); },
        [](Classifier& own) { own.gestures[0] = "HO"; });
    const ScratchFolder folder;
    saveModel(edited(wristModel(), damage), folder / "damaged.h5");
    CHECK_THROWS_WITH(loadModel(folder / "damaged.h5"), containsText("damaged.h5 is damaged"));
}

TEST_CASE("Two sites are at least 96 % right on real wrist movements after a break") {
    const auto data = sharedFile("data/eleven-gestures");
    SKIP_UNLESS(data, "the public recordings are not there");
    double sum = 0;
    double subjects = 0;
    for (const auto& subject : std::filesystem::directory_iterator(*data)) {
        const auto open = [&](const char* name) { return openRecording(subject.path() / name, {.rateHz = 1000}); };
        sum += accuracyOn(twoSiteModel(open("train.csv.gz")), open("test.csv.gz"));
        ++subjects;
    }
    CHECK(sum / subjects >= 0.96);
}
