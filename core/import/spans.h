// Turns a file's labels into gestures with repetitions, and joins files. Any thread.
#pragma once

#include "core/recording/recording.h"

namespace flexor::importing {

/// Gives spans the gesture names in `names`, and spells rest and the built-in ids as Flexor does, whatever their case.
/// Adds each label, and what it became, to `seen`; labels that differ in case alone become the first of them.
void nameGestures(std::vector<Span>& spans, const std::map<std::string, std::string>& names,
                  std::map<std::string, std::string>& seen);

/// Numbers from 1 the repetitions that the file left unnumbered or numbered from 0.
void numberRepetitions(std::vector<Span>& spans);

/// Appends `next` after a gap. Each of its gestures' repetitions are numbered on from those before.
void appendInfo(RecordingInfo& joined, const RecordingInfo& next);

} // namespace flexor::importing
