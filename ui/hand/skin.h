// The colour of one point of the hand: skin, nails and creases, or the shell of a prosthesis, under soft light. Any
// thread.
#pragma once

#include "ui/hand/figure.h"

namespace flexor::hand {

/// How strongly each digit is tinted to stand out, 0 to 1.
using Emphasis = std::array<float, digitCount>;

/// Red, green and blue from 0 to 1, ready for the screen. `digit` is that of the nearest shape.
Vec skinColour(const Figure& figure, Vec point, Vec normal, int digit, const Emphasis& emphasis);

/// Ready for the screen.
Vec backColour(Skin skin);

/// Darker than any part of the hand, and ready for the screen.
Vec outlineColour(const HandStyle& style);

} // namespace flexor::hand
