#include "core/base/files.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/ui/support/driver.h"
#include "tests/ui/support/listening.h"
#include "ui/common/strings.h"
#include "ui/record/cue_sound.h"

#include <QProcess>
#include <QStandardPaths>

using namespace flexor;
using namespace flexor::test;

namespace {

/// A real PulseAudio server of the test's own, whose only loudspeaker can be listened to.
class SoundServer {
public:
    SoundServer() {
        qputenv("PULSE_SERVER", address_.toUtf8());
        auto environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"HOME", "XDG_CONFIG_HOME", "PULSE_RUNTIME_PATH", "PULSE_STATE_PATH"}) {
            environment.insert(name, toQt(folder_.path()));
        }
        server_.setProcessEnvironment(environment);
        server_.start("pulseaudio",
                      {"-n", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm", "--realtime=no",
                       "--high-priority=no", "-L",
                       "module-native-protocol-unix auth-anonymous=1 socket=" + toQt(folder_ / "socket")});
        REQUIRE(waitUntil([this] { return std::filesystem::exists(folder_ / "socket"); }));
    }

    ~SoundServer() {
        for (QProcess* process : {&listener_, &server_}) {
            process->kill();
            process->waitForFinished();
        }
        qunsetenv("PULSE_SERVER");
    }

    void plugIn() {
        QProcess loading;
        loading.start("pactl", {"load-module", "module-null-sink", "sink_name=speaker", "rate=48000", "channels=1",
                                "norewinds=1"});
        REQUIRE(loading.waitForFinished());
        listener_.start("parec", {"--device=speaker.monitor", "--format=s16le", "--rate=48000", "--channels=1",
                                  "--latency-msec=20"});
        REQUIRE(waitUntil([this] { return listener_.bytesAvailable() > 0; }));
    }

    /// Until a sound has been followed by a quarter of a second of silence.
    std::vector<HeardSound> listen() {
        const QByteArray silence(24'000, 0);
        QByteArray heard;
        REQUIRE(waitUntil([&] {
            heard += listener_.read(listener_.bytesAvailable() / 2 * 2);
            return heard.endsWith(silence) && !soundsIn(heard).empty();
        }));
        return soundsIn(heard);
    }

private:
    ScratchFolder folder_;
    QString address_ = "unix:" + toQt(folder_ / "socket");
    QProcess server_;
    QProcess listener_;
};

} // namespace

TEST_CASE("Flexor says that it is silent until there is a loudspeaker, and then plays each tone on it") {
#ifdef FLEXOR_WITHOUT_MULTIMEDIA
    constexpr bool built = false;
#else
    constexpr bool built = true;
#endif
    SKIP_UNLESS(built && !QStandardPaths::findExecutable("pulseaudio").isEmpty(),
                "it needs Qt Multimedia and pulseaudio");
    SoundServer server;
    CueSoundBox box;
    box.show();
    CHECK_FALSE(box.isEnabled());
    CHECK(toStd(box.text()) == "Silent: no loudspeaker found");
    CueSound sound;
    sound.play(CueTone::relax);

    server.plugIn();
    REQUIRE(waitUntil([&] { return box.isEnabled(); }, 30));
    CHECK(toStd(box.text()) == "Sound at each cue");
    for (const CueTone tone : {CueTone::ready, CueTone::hold, CueTone::relax}) {
        CAPTURE(tone);
        sound.play(tone);
        const auto heard = server.listen();
        const auto meant = soundsIn(samplesOf(tone));
        REQUIRE(heard.size() == meant.size());
        CHECK(heard.front().firstHz == Approx(meant.front().firstHz).epsilon(0.03));
        CHECK(heard.back().lastHz == Approx(meant.back().lastHz).epsilon(0.03));
    }
}

#if defined(FLEXOR_WITHOUT_MULTIMEDIA) && !defined(_WIN32)
TEST_CASE("A build without Qt Multimedia says that it is silent") {
    CueSoundBox box;
    box.show();
    CueSound().play(CueTone::hold);
    CHECK_FALSE(box.isEnabled());
    CHECK(toStd(box.text()) == "Silent: built without Qt Multimedia");
}
#endif
