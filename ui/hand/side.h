// Which hand to draw for a subject. Any thread.
#pragma once

#include "core/protocol/pose.h"
#include "core/subjects/subject_library.h"

namespace flexor {

/// The right one, unless only the left is affected.
inline HandSide handSideOf(const Subject& subject) {
    return subject.side == AffectedSide::left ? HandSide::left : HandSide::right;
}

} // namespace flexor
