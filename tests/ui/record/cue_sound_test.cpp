#include "core/base/files.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/ui/support/driver.h"
#include "ui/record/cue_sound.h"

#include <QScopeGuard>
#include <QtEndian>

using namespace flexor;
using namespace flexor::test;

namespace {

/// Of 16-bit samples at 48 kHz, by how often the wave rises past a level that is clear of the quiet ends.
double pitchHzOf(const std::string& bytes) {
    constexpr int level = 200;
    int rises = 0;
    for (std::size_t at = 2; at + 2 <= bytes.size(); at += 2) {
        rises += qFromLittleEndian<qint16>(&bytes[at - 2]) < level && qFromLittleEndian<qint16>(&bytes[at]) >= level;
    }
    return rises * 48'000 / (static_cast<double>(bytes.size()) / 2);
}

} // namespace

TEST_CASE("A hold's tone is an octave above its end's, and goes to the next player if the first fails") {
    SKIP_UNLESS(std::filesystem::exists("/bin/sh"), "the players' stand-ins are shell scripts");
    const ScratchFolder folder;
    const auto addPlayer = [&](const char* name, const std::string& script) {
        std::filesystem::permissions(folder.write(name, "#!/bin/sh\n" + script), std::filesystem::perms::owner_all);
    };
    addPlayer("pacat", "exit 1\n");
    addPlayer("aplay", "/bin/cat > \"$0.part\" && /bin/mv \"$0.part\" \"$0.heard\"\n");
    const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
    qputenv("PATH", QByteArray::fromStdString(toUtf8(folder.path())));

    const auto [tone, pitchHz] =
        GENERATE(table<CueSound::Tone, double>({{CueSound::Tone::hold, 880}, {CueSound::Tone::relax, 440}}));
    CueSound sound;
    sound.play(tone);
    REQUIRE(waitUntil([&] { return std::filesystem::exists(folder / "aplay.heard"); }));
    CHECK(pitchHzOf(readFile(folder / "aplay.heard")) == Approx(pitchHz).epsilon(0.03));
}
