// The cost of one picture of the hand at the size it has in the subject's view on a 1920x1080 screen.
#include "ui/hand/scene.h"

#include <QPainter>
#include <benchmark/benchmark.h>

namespace {

using namespace flexor;

constexpr QSize handPx(980, 980);

/// From rest into each of the basic gestures in turn, stretched onto the screen as the widget does.
void movingHand(benchmark::State& state) {
    constexpr int steps = 10;
    QImage screen(handPx, QImage::Format_RGB32);
    const char* ids[] = {"HO", "HC", "FP", "FS"};
    int frame = 0;
    for ([[maybe_unused]] auto _ : state) {
        auto scene = hand::sceneOf(gestureFor(ids[frame / steps % 4]), {}, true);
        scene.pose = blend({}, scene.pose, static_cast<float>(frame++ % steps) / steps);
        scene.look.moving = true;
        screen.fill(Qt::white);
        QPainter painter(&screen);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(screen.rect(), imageOf(scene, sizeInMotion(scene, handPx)));
    }
}
BENCHMARK(movingHand)->Unit(benchmark::kMillisecond)->Iterations(40);

void stillHand(benchmark::State& state) {
    const auto scene = hand::sceneOf(gestureFor("HO"), {}, true);
    for ([[maybe_unused]] auto _ : state) {
        benchmark::DoNotOptimize(imageOf(scene, handPx));
    }
}
BENCHMARK(stillHand)->Unit(benchmark::kMillisecond);

} // namespace

BENCHMARK_MAIN();
