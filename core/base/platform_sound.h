// The player that Windows has built in, for builds without Qt Multimedia. Other systems have none. One thread.
#pragma once

#include <string_view>

namespace flexor::platform {

enum class WavePlayer { none, noDevice, ready };

WavePlayer wavePlayer();

/// Starts playing the bytes of a WAV file in place of any other, and returns. They must stay valid until the program
/// ends.
void playWave(std::string_view file);

} // namespace flexor::platform
