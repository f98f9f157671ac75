// The quick way to read the numbers that most rows hold, straight from a line with `linePadding` after it. Any thread.
#pragma once

#include "core/import/builder.h"

#include <array>
#include <bit>
#include <cstring>
#include <fast_float/fast_float.h>

namespace flexor::importing {

/// Takes up to eight digits at once, without a branch on how many there are, and returns their count.
inline unsigned takeDigits(const char*& at, std::uint64_t& number) {
    static_assert(std::endian::native == std::endian::little);
    constexpr std::uint64_t each = 0x0101010101010101;
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, at, sizeof bytes);
    bytes ^= '0' * each;
    // A byte's top bit is now set if it is 10 or more. A carry spoils only the bytes after the first such one.
    const auto count = static_cast<unsigned>(std::countr_zero(((bytes + 0x76 * each) | bytes) & (0x80 * each))) / 8;
    bytes = bytes << (32 - 4 * count) << (32 - 4 * count);
    // Neighbours are merged into pairs, fours and all eight.
    bytes = (bytes * 10 + (bytes >> 8U)) & 0x00FF00FF00FF00FF;
    bytes = (bytes * 100 + (bytes >> 16U)) & 0x0000FFFF0000FFFF;
    number = (bytes * 10'000 + (bytes >> 32U)) & 0xFFFFFFFF;
    at += count;
    return count;
}

/// Reads a number at `at`, in a padded line, and returns where it ends, or null. The result is what strtof gives.
inline const char* readFloat(const char* at, const char* end, char mark, float& value) {
    // Up to seven digits fit a float exactly, as do these powers of ten, so one division rounds correctly.
    static constexpr std::array<std::uint32_t, 9> powers{1,       10,        100,        1000,       10'000,
                                                         100'000, 1'000'000, 10'000'000, 100'000'000};
    const int negative = *at == '-' ? 1 : 0;
    const char* next = at + negative;
    std::uint64_t digits = 0;
    const unsigned whole = takeDigits(next, digits);
    unsigned decimals = 0;
    if (*next == mark) {
        std::uint64_t fraction = 0;
        decimals = takeDigits(++next, fraction);
        digits = digits * powers[decimals] + fraction;
    }
    if (whole > 0 && whole + decimals <= 7 && (*next | 0x20) != 'e') {
        value = static_cast<float>(static_cast<std::int32_t>(digits)) / static_cast<float>(powers[decimals]);
        value *= static_cast<float>(1 - 2 * negative);
        return next;
    }
    const auto result =
        fast_float::from_chars_advanced(at, end, value, fast_float::parse_options(fast_float::general, mark));
    return result.ec == std::errc() && isMeasurement(value) ? result.ptr : nullptr;
}

} // namespace flexor::importing
