#include "devices/live/late_cues.h"

#include <cmath>

namespace flexor {
namespace {

/// Less than this is lost in the subject's time to react.
constexpr double noticeableDelayS = 0.1;

} // namespace

void showCueByTheClock(const CueScheduler& scheduler, std::chrono::duration<double> sinceLastBlock, double rateHz,
                       CueProgress& progress) {
    if (sinceLastBlock.count() < noticeableDelayS) {
        return;
    }
    CueScheduler ahead = scheduler;
    ahead.advance(std::llround(sinceLastBlock.count() * rateHz), true);
    CueProgress now;
    ahead.describe(now);
    if (now.cue) {
        progress.cue = std::move(now.cue);
        progress.countdownS = now.countdownS;
        progress.next = std::move(now.next);
    }
}

bool wouldSwallowAnnouncement(const Block& block, const CueScheduler& scheduler, double rateHz) {
    if (!(block.gap || block.late) || static_cast<double>(block.sampleCount()) < noticeableDelayS * rateHz) {
        return false;
    }
    CueProgress now;
    scheduler.describe(now);
    return now.cue && now.cue->kind == CueKind::getReady && now.countdownS > now.cue->durationS - 1 / rateHz;
}

} // namespace flexor
