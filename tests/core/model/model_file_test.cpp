#include "core/base/error.h"
#include "core/base/files.h"
#include "core/hdf5/hdf5.h"
#include "core/recording/session_file.h"
#include "core/training/train.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/support/models.h"
#include "tests/support/synthetic.h"

#include <random>

using namespace flexor;
using test::containsText;

namespace {

Model smallModel() {
    Recording recording = test::syntheticRecording({.gestures = {"rest", "=Faust, \"fest\"", "öffnen"}, .channels = 2});
    recording.info.subjectCode = "S-07";
    return trainModel({&recording, 1}, loadPipeline("default"));
}

} // namespace

TEST_CASE("A model comes back from its file whole") {
    const test::ScratchFolder folder;
    const Model model = smallModel();
    saveModel(model, folder / "model.h5");
    CHECK(loadModel(folder / "model.h5") == model);
}

TEST_CASE("A model never takes the place of a recording, and a recording is no model") {
    const test::ScratchFolder folder;
    writeSession(folder / "session.h5", test::syntheticRecording());
    CHECK_THROWS_WITH(saveModel(smallModel(), folder / "session.h5"), containsText("never overwritten"));
    CHECK_THROWS_WITH(loadModel(folder / "session.h5"), containsText("session.h5"));
    CHECK(openSession(folder / "session.h5").info.spans.size() == 12);
}

TEST_CASE("Sizes and indices are checked before the engine sees them") {
    using Damage = void (*)(Classifier&);
    const Damage damage = GENERATE(
        as<Damage>(), [](Classifier& m) { m.engine.channelMap[1] = 2; },
        [](Classifier& m) { m.engine.channelMap[0] = -1; }, [](Classifier& m) { m.engine.stepSamples = 0; },
        [](Classifier& m) { m.engine.isEnvelope.pop_back(); }, [](Classifier& m) { m.engine.gate = {1}; },
        [](Classifier& m) { m.engine.features[0].ints[0] = 1 << 30; },
        [](Classifier& m) { m.engine.features[0].floats.pop_back(); },
        [](Classifier& m) { m.engine.transforms[0].floats.pop_back(); },
        [](Classifier& m) { m.engine.transforms[0].floats[0] = std::numeric_limits<float>::infinity(); },
        [](Classifier& m) { m.engine.transforms[0].op = "bands"; },
        [](Classifier& m) { m.engine.transforms[0].op = "nothing"; },
        [](Classifier& m) { m.engine.transforms.clear(); }, [](Classifier& m) { m.columns.pop_back(); },
        [](Classifier& m) { m.columns[0].channel = 9; }, [](Classifier& m) { m.examples.windows[0].repetition = 99; },
        [](Classifier& m) { m.examples.repetitions[0].recording = 1; }, [](Classifier& m) { m.rateHz = 0; });
    const test::ScratchFolder folder;
    saveModel(test::edited(smallModel(), damage), folder / "damaged.h5");
    CHECK_THROWS_WITH(loadModel(folder / "damaged.h5"), containsText("damaged.h5 is damaged"));
}

TEST_CASE("A model from a newer Flexor is refused by name") {
    const test::ScratchFolder folder;
    hdf5::File::create(folder / "new.h5", "new.h5", hdf5::FileKind::model, 99).close();
    CHECK_THROWS_WITH(loadModel(folder / "new.h5"), containsText("new.h5") && containsText("newer"));
}

TEST_CASE("A model with a changed byte is refused, or still says the same") {
    const test::ScratchFolder folder;
    const Model model = smallModel();
    saveModel(model, folder / "model.h5");
    const std::string bytes = readFile(folder / "model.h5");
    std::mt19937 random(1);
    int refused = 0;
    for (int trial = 0; trial < 40; ++trial) {
        std::string changed = bytes;
        changed[random() % changed.size()] ^= 0x10;
        try {
            const Model loaded = loadModel(folder.write("changed.h5", changed));
            CHECK(loaded == model);
        } catch (const Error&) {
            ++refused;
        }
    }
    CHECK(refused > 20);
}
