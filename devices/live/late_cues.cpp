#include "devices/live/late_cues.h"

#include <cmath>

namespace flexor {
namespace {

/// Less than this is lost in the subject's time to react.
constexpr double noticeableDelayS = 0.1;

bool hasJustAnnounced(const CueScheduler& scheduler, double rateHz) {
    CueProgress now;
    scheduler.describe(now);
    return now.cue && now.cue->kind == CueKind::getReady && now.countdownS > now.cue->durationS - 1 / rateHz;
}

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

// Not twice in a row, or a link that has a gap before every block would keep the cues from ever moving.
void noteGapBefore(const Block& block, double rateHz, CueScheduler& scheduler) {
    const bool hadAnnounced = hasJustAnnounced(scheduler, rateHz);
    scheduler.noteGap();
    if ((block.gap || block.late) && !hadAnnounced && hasJustAnnounced(scheduler, rateHz) &&
        static_cast<double>(block.sampleCount()) >= noticeableDelayS * rateHz) {
        scheduler.setRunning(false);
    }
}

} // namespace flexor
