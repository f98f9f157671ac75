// Keeps the cues in step with the subject when a device's samples come late or in large chunks. Any thread.
#pragma once

#include "core/protocol/cue_scheduler.h"
#include "devices/host/block_queue.h"

namespace flexor {

/// Gives `progress` the cue of the sample that is being measured now. If the subject were shown that of the last sample
/// received, the labels would be early by as long as samples take to come.
void showCueByTheClock(const CueScheduler& scheduler, std::chrono::duration<double> sinceLastBlock, double rateHz,
                       CueProgress& progress);

/// Notes a gap. If that announces a repetition anew, it stops the cues for the caller to start them after this block,
/// which may have been held back for as long as the announcement lasts.
void noteGapBefore(const Block& block, double rateHz, CueScheduler& scheduler);

} // namespace flexor
