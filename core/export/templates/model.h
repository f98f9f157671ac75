// The constants that model.cpp defines. Not part of the interface: include flexor.h.
#pragma once

#include "runtime/self_test.h"

namespace flexor::model {

extern const runtime::Program program;
extern const runtime::Guards guards;
extern const runtime::Settings settings;
extern const runtime::TestVectors vectors;
extern const char* const gestureNames[];

} // namespace flexor::model
