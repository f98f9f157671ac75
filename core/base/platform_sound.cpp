#include "core/base/platform_sound.h"

#ifdef _WIN32
#include <windows.h>
// This one needs windows.h before it.
#include <mmsystem.h>
#endif

namespace flexor::platform {

#ifdef _WIN32

WavePlayer wavePlayer() {
    return waveOutGetNumDevs() > 0 ? WavePlayer::ready : WavePlayer::noDevice;
}

void playWave(std::string_view file) {
    PlaySoundA(file.data(), nullptr, SND_MEMORY | SND_ASYNC | SND_NODEFAULT);
}

#else

WavePlayer wavePlayer() {
    return WavePlayer::none;
}

void playWave(std::string_view /*file*/) {}

#endif

} // namespace flexor::platform
