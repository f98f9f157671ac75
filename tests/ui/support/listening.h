// Tells the sounds in a stretch of audio apart, as an ear would.
#pragma once

#include <QByteArray>

#include <vector>

namespace flexor::test {

struct HeardSound {
    double firstHz = 0;
    double lastHz = 0;
    double durationS = 0;
};

/// Of one channel of 16-bit samples at 48 kHz. A silence of 40 ms parts two sounds.
std::vector<HeardSound> soundsIn(const QByteArray& samples);

} // namespace flexor::test
