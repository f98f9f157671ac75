// Records 32 channels at 4 kHz in the real window at 1920x1080, with live traces and one training after another.
// Usage: window-soak-benchmark [SECONDS]. Exits with 1 if a sample is lost, memory grows or the traces are slow.
#include "core/recording/session_file.h"
#include "core/training/train.h"
#include "devices/live/guided_recording.h"
#include "tests/support/folders.h"
#include "tests/support/synthetic.h"
#include "ui/common/task.h"
#include "ui/shell/application.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QStandardPaths>
#include <QTimer>

#include <cstdio>
#include <fstream>

using namespace flexor;

namespace {

constexpr int channels = 32;
constexpr int rateHz = 4000;
constexpr double fewestFramesPerS = 30;
constexpr double mostGrowthMb = 20;

/// Until the traces' history is full, memory grows by design.
constexpr double settlingS = 30;

/// 0 where there is no /proc.
double residentMb() {
    std::ifstream status("/proc/self/status");
    double kilobytes = 0;
    for (std::string word; status >> word;) {
        if (word == "VmRSS:") {
            status >> kilobytes;
        }
    }
    return kilobytes / 1024;
}

class FrameCounter : public QObject {
public:
    int frames = 0;
    bool eventFilter(QObject*, QEvent* event) override {
        frames += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

void trainForEver(Task& task, const Recording& recording, int& trainings) {
    task.start(
        [recording](const Progress& progress) {
            trainModel({&recording, 1}, loadPipeline("default"), {}, progress);
        },
        [&] {
            ++trainings;
            trainForEver(task, recording, trainings);
        });
}

struct Reading {
    double timeS;
    double memoryMb;
    double framesPerS;
};

/// The least memory in the last third against that in the first, since training makes it swing. Empty if too short.
std::optional<double> growthMb(std::vector<Reading> readings) {
    std::erase_if(readings, [](const Reading& reading) { return reading.timeS < settlingS || reading.memoryMb == 0; });
    if (readings.size() < 6) {
        return {};
    }
    const auto least = [](std::span<const Reading> part) {
        return std::ranges::min(part, {}, &Reading::memoryMb).memoryMb;
    };
    return least(std::span(readings).last(readings.size() / 3)) - least(std::span(readings).first(readings.size() / 3));
}

int soak(double seconds) {
    const test::ScratchFolder folder;
    MainWindow window(folder / "library");
    window.resize(1920, 1080);
    window.sitting().goTo(PageId::signalCheck);
    window.show();
    FrameCounter counter;
    window.findChild<QWidget*>("rawTraces")->findChild<QWidget*>("canvas")->installEventFilter(&counter);

    const Recording lesson = test::syntheticRecording({.channels = channels, .rateHz = rateHz});
    int trainings = 0;
    Task training;
    QObject::connect(&training, &Task::failed, [](const QString& message) { std::puts(qPrintable(message)); });
    trainForEver(training, lesson, trainings);

    const auto acquisition = std::make_shared<Acquisition>(
        loadDevices().find("simulator"),
        SettingValues{{"channels", std::to_string(channels)}, {"rate", std::to_string(rateHz)}});
    const GuidedRecording recording(acquisition, {.file = folder / "soak.h5", .seconds = seconds});
    window.sitting().setAcquisition(acquisition);
    window.sitting().setRecording(true);

    std::puts("time (s)  recorded (s)  memory (MB)  frames/s  trainings");
    std::vector<Reading> readings;
    QElapsedTimer clock;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        const auto snapshot = recording.snapshot();
        if (snapshot.over()) {
            QCoreApplication::exit();
        } else if (snapshot.phase != RecordingPhase::saving) {
            const double timeS = static_cast<double>(clock.elapsed()) / 1000;
            const double sinceS = timeS - (readings.empty() ? 0 : readings.back().timeS);
            readings.push_back({timeS, residentMb(), std::exchange(counter.frames, 0) / sinceS});
            std::printf("%8.1f  %12.1f  %11.1f  %8.1f  %9d\n", timeS, snapshot.recordedS, readings.back().memoryMb,
                        readings.back().framesPerS, trainings);
            std::fflush(stdout);
        }
    });
    clock.start();
    timer.start(static_cast<int>(1000 * std::clamp(seconds / 10, 0.5, 10.0)));
    QApplication::exec();
    if (!recording.snapshot().saved || readings.empty()) {
        std::printf("The recording did not complete. %s\n", recording.snapshot().message.c_str());
        return 1;
    }

    const RecordingInfo info = openSession(folder / "soak.h5").info;
    auto lost = static_cast<long long>(seconds * rateHz) - info.sampleCount;
    for (const Gap& gap : info.gaps) {
        lost += gap.lostSamples.value_or(0);
    }
    const double slowest = std::ranges::min(readings, {}, &Reading::framesPerS).framesPerS;
    const auto growth = growthMb(readings);
    std::printf("window %dx%d on %s\nsamples lost: %lld, in %zu gaps\nframes a second: at least %.1f\n", window.width(),
                window.height(), qPrintable(QApplication::platformName()), lost, info.gaps.size(), slowest);
    if (growth) {
        std::printf("memory growth after %.0f s: %.1f MB\n", settlingS, *growth);
    } else {
        std::puts("memory growth: not judged; that takes Linux and 80 s or more");
    }
    const bool met = lost == 0 && info.gaps.empty() && slowest >= fewestFramesPerS && growth.value_or(0) < mostGrowthMb;
    return met && training.running() ? 0 : 1;
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    prepareApplication();
    const int seconds = QApplication::arguments().value(1, "600").toInt();
    if (seconds < 2) {
        std::fputs("Usage: window-soak-benchmark [SECONDS], with 2 seconds or more\n", stderr);
        return 2;
    }
    return soak(seconds);
}
