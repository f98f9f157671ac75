// What the tests of the formats share: samples to write, random choices, and damage.
#pragma once

#include "core/base/ranges.h"
#include "tests/core/import/formats/writing.h"
#include "tests/core/import/importing.h"

#include <cmath>
#include <rapidcheck.h>

namespace flexor::test {

/// As lively as EMG, and small enough for any type. tests/reference/format_fixtures.py has it too.
inline int countAt(int sample, int channel) {
    return (sample * sample + 7 * channel) % 23 - 11;
}

/// Channels interleaved.
inline std::vector<double> countsOf(int samples, int channels, double scale = 1, double shift = 0) {
    std::vector<double> values;
    for (int i = 0; i < samples * channels; ++i) {
        values.push_back(countAt(i / channels, i % channels) * scale + shift);
    }
    return values;
}

inline bool hasValues(const ImportResult& result, const std::vector<double>& expected) {
    return std::ranges::equal(valuesOf(result), expected, [](double value, double wanted) {
        return std::abs(value - wanted) <= 1e-6 * std::abs(wanted) + 1e-12;
    });
}

/// Inside a property; both ends may come.
inline int anyFrom(int lowest, int highest) {
    return *rc::gen::resize(100, rc::gen::inRange(lowest, highest + 1));
}

/// Inside a property: a file with a few bytes changed, and perhaps cut, is refused by name or gives finite samples.
inline void survivesDamage(std::string bytes) {
    for (int changes = anyFrom(1, 3); changes > 0; --changes) {
        bytes[static_cast<std::size_t>(anyFrom(0, static_cast<int>(bytes.size()) - 1))] =
            static_cast<char>(anyFrom(0, 255));
    }
    bytes.resize(anyFrom(0, 2) == 0 ? static_cast<std::size_t>(anyFrom(1, static_cast<int>(bytes.size())))
                                    : bytes.size());
    try {
        RC_ASSERT(std::ranges::all_of(valuesOf(importBytes(bytes)), [](float value) { return std::isfinite(value); }));
    } catch (const Error& error) {
        RC_ASSERT(std::string_view(error.what()).find("données") != npos);
    }
}

} // namespace flexor::test
