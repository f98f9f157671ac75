// Numbers as text, and small operations on UTF-8 strings. Any thread.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace flexor {

inline constexpr std::size_t npos = std::string_view::npos;

/// Up to seven significant digits, with a decimal point in every locale.
std::string formatNumber(double value);
std::string formatFixed(double value, int decimals);

std::string join(std::span<const std::string> parts, std::string_view separator = ", ");
std::string_view trimmed(std::string_view text);
std::string lowerAscii(std::string_view text);

} // namespace flexor
