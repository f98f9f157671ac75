// The constants that model.cpp defines. Not part of the interface: include flexor.h.
#pragma once

#include "runtime/self_check.h"

namespace flexor::model {

extern const runtime::Program program;
extern const runtime::Limits limits;
extern const runtime::Settings settings;
extern const runtime::CheckVectors vectors;
/// Its ints have a row for each movement, and in it the way that each joint moves: -1, 0 or 1.
extern const runtime::Constants joints;
extern const char* const gestureNames[];

} // namespace flexor::model
