// Units as files write them, alone or in a channel's name. Any thread.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace flexor {

enum class Quantity {
    unknown,
    voltage,
    integratedVoltage, ///< such as mV·s
    time,
    count, ///< a converter's steps, or a share of something
    other, ///< force, angle, temperature and all else that EMG is not
};

/// All of these take a unit with or without brackets around it.
Quantity quantityOf(std::string_view unit);
std::optional<double> voltsPerUnit(std::string_view unit);
std::optional<double> secondsPerUnit(std::string_view unit);
bool isUnit(std::string_view text);

std::string_view withoutBrackets(std::string_view unit);

/// The unit at the end of a name such as "Biceps (uV)", "X[s]", "time_ms" or "TRAP. RT, uV". Of two, it is the last.
/// The export's classify.c reads voltages by the same rule.
std::string unitInName(std::string_view name);

/// "Biceps" for "Biceps (uV)" and for "Biceps, uV (V)". A unit of time stays, and so does a name that is only a unit.
std::string nameWithoutUnit(std::string_view name);

} // namespace flexor
