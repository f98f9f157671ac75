// The sounds of the cues, and when each is due. Any thread.
#pragma once

#include "core/protocol/cues.h"

#include <QByteArray>

#include <optional>

namespace flexor {

/// They differ in rhythm and direction as well as in pitch, so that none needs another to be compared with.
enum class CueTone {
    ready, ///< two short pips
    hold,  ///< a quick step up to a high note
    relax, ///< a slow fall
};

/// What to play when one cue gives way to another. A pause has no cue.
std::optional<CueTone> toneBetween(const std::optional<Cue>& before, const std::optional<Cue>& now);

inline constexpr int toneRateHz = 48'000;

/// One channel of 16-bit samples, little-endian.
QByteArray samplesOf(CueTone tone);

/// The same as a WAV file.
QByteArray waveFileOf(CueTone tone);

} // namespace flexor
