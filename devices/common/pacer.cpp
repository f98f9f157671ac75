#include "devices/common/pacer.h"

#include "core/base/message.h"

#include <cmath>
#include <thread>

namespace flexor::drivers {

using plugin::SettingType;

std::vector<plugin::Setting> pacingSettings() {
    return {{.key = "speed",
             .type = SettingType::number,
             .defaultValue = "1",
             .label = Message("Speed"),
             .help = Message("How many times faster than real time it runs."),
             .minimum = 0.1,
             .maximum = 1000,
             .advanced = true},
            {.key = "fast",
             .type = SettingType::flag,
             .defaultValue = "false",
             .label = Message("Ignore the clock"),
             .help = Message("Runs as fast as the samples can be stored."),
             .advanced = true},
            {.key = "block",
             .type = SettingType::integer,
             .defaultValue = "0",
             .label = Message("Samples at a time"),
             .help = Message("0 chooses by itself."),
             .minimum = 0,
             .maximum = 100'000,
             .advanced = true}};
}

Pacer::Pacer(const plugin::Settings& settings, double rateHz)
    : fast_(settings.flag("fast")), speed_(settings.number("speed")), samplesPerS_(rateHz * speed_),
      blockSamples_(settings.integer("block")) {
    if (blockSamples_ == 0) {
        const double blockS = fast_ ? 0.1 : std::min(0.1, 0.02 * speed_);
        blockSamples_ = std::max<std::int64_t>(1, std::llround(blockS * rateHz));
    }
}

std::int64_t Pacer::nextBlock() {
    if (!fast_) {
        const std::chrono::duration<double> due(static_cast<double>(handedOut_ + blockSamples_) / samplesPerS_);
        const std::chrono::duration<double> longestWait(0.1);
        const auto wait = due - (std::chrono::steady_clock::now() - start_);
        std::this_thread::sleep_for(std::min<std::chrono::duration<double>>(wait, longestWait));
        if (wait > longestWait) {
            return 0;
        }
    }
    handedOut_ += blockSamples_;
    return blockSamples_;
}

} // namespace flexor::drivers
