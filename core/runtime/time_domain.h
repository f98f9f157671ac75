// The classical features of a window's waveform. Any thread.
#pragma once

#include "operator.h"

namespace flexor::runtime {

/// Model files store these numbers.
enum class Statistic : int32_t { mav, mav1, mav2, iav, var, rms, wl, zc, ssc, mfl, energy, logEnergy, count };

bool isStatistic(int32_t number);

/// ZC and SSC ignore changes smaller than `deadZone` times the mean absolute value, so no unit matters.
float statisticOf(Statistic statistic, const float* values, int32_t count, float deadZone);

/// One statistic of each channel. Ints: the statistic. Floats: the dead zone.
extern const Operator timeDomainOperator;

} // namespace flexor::runtime
