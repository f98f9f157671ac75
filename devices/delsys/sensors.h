// Which Trigno sensor is in which column of the EMG port. One thread at a time.
#pragma once

#include "devices/delsys/commands.h"

namespace flexor::delsys {

inline constexpr int slotCount = 16;

struct Sensor {
    int slot = 0;       ///< from 1, as the Trigno Control Utility shows it
    int startIndex = 0; ///< its first column, as the server counts them
    int channelCount = 1;
};

/// Those that are switched on and measure EMG. An older server that does not know the questions gets all sixteen slots,
/// one column each.
std::vector<Sensor> liveSensors(Commands& commands, const plugin::Log& log);

/// Whether the server counts its columns from 0 or from 1. Its manual shows both.
struct Counting {
    int from = 1;
    bool certain = true;
};

Counting countingOf(const std::vector<Sensor>& sensors);

struct Column {
    std::string name{};
    int sensor = 0;
    int place = 0; ///< in a sample, from 0
};

/// Throws if a channel would lie outside the sample.
std::vector<Column> columnsOf(const std::vector<Sensor>& sensors, int countedFrom);

} // namespace flexor::delsys
