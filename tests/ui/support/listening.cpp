#include "tests/ui/support/listening.h"

#include <QtEndian>

namespace flexor::test {

std::vector<HeardSound> soundsIn(const QByteArray& samples) {
    constexpr int level = 200;
    constexpr double bytesPerS = 96'000;
    constexpr std::size_t cycles = 10;
    // For each sound, the times at which the wave rises past a level that is clear of silence.
    std::vector<std::vector<double>> rises;
    for (qsizetype at = 2; at + 2 <= samples.size(); at += 2) {
        if (qFromLittleEndian<qint16>(samples.data() + at - 2) < level &&
            qFromLittleEndian<qint16>(samples.data() + at) >= level) {
            const double timeS = static_cast<double>(at) / bytesPerS;
            if (rises.empty() || timeS - rises.back().back() > 0.04) {
                rises.emplace_back();
            }
            rises.back().push_back(timeS);
        }
    }
    std::vector<HeardSound> sounds;
    for (const auto& timesS : rises) {
        if (timesS.size() > cycles) {
            sounds.push_back({cycles / (timesS[cycles] - timesS.front()),
                              cycles / (timesS.back() - timesS[timesS.size() - 1 - cycles]),
                              timesS.back() - timesS.front()});
        }
    }
    return sounds;
}

} // namespace flexor::test
