#include "tests/support/catch.h"
#include "tests/ui/support/listening.h"
#include "ui/record/cue_tones.h"

#include <QtEndian>

using namespace flexor;
using namespace flexor::test;

namespace {

std::vector<CueTone> tonesDuring(const Protocol& protocol) {
    std::vector<CueTone> tones;
    std::optional<Cue> before;
    for (const Cue& cue : cuesOf(protocol)) {
        if (const auto tone = toneBetween(before, cue)) {
            tones.push_back(*tone);
        }
        CHECK_FALSE(toneBetween(cue, cue));
        before = cue;
    }
    return tones;
}

} // namespace

TEST_CASE("Ready is two pips, hold rises and relax falls") {
    const auto ready = soundsIn(samplesOf(CueTone::ready));
    REQUIRE(ready.size() == 2);
    CHECK(ready[0].firstHz == Approx(ready[1].lastHz).epsilon(0.05));
    const auto hold = soundsIn(samplesOf(CueTone::hold));
    REQUIRE(hold.size() == 1);
    CHECK(hold[0].lastHz > 1.25 * hold[0].firstHz);
    const auto relax = soundsIn(samplesOf(CueTone::relax));
    REQUIRE(relax.size() == 1);
    CHECK(relax[0].firstHz > 1.25 * relax[0].lastHz);
}

TEST_CASE("Each cue has its tone once, and the end of a hold is always heard") {
    using enum CueTone;
    Protocol protocol{.gestures = {"HO", "HC"}, .repetitions = 1, .breakEvery = 1, .breakS = 5};
    CHECK(tonesDuring(protocol) == std::vector{ready, hold, relax, ready, hold, relax});
    protocol.relaxS = protocol.breakS = 0;
    CHECK(tonesDuring(protocol) == std::vector{ready, hold, relax, hold});
    CHECK(toneBetween(Cue{CueKind::hold}, std::nullopt) == relax);
    CHECK_FALSE(toneBetween(Cue{CueKind::getReady}, std::nullopt));
}

TEST_CASE("A tone's WAV file has the header that Windows expects") {
    const QByteArray file = waveFileOf(CueTone::hold);
    const QByteArray samples = samplesOf(CueTone::hold);
    CHECK(file.left(4) == "RIFF");
    CHECK(qFromLittleEndian<qint32>(file.data() + 4) == file.size() - 8);
    // As Python's wave module writes it for one channel of 16 bits at 48 kHz.
    CHECK(file.mid(8, 32).toHex().toStdString() == "57415645666d7420100000000100010080bb0000007701000200100064617461");
    CHECK(qFromLittleEndian<qint32>(file.data() + 40) == samples.size());
    CHECK((file.mid(44) == samples));
}
