// Cells of a line and the numbers in them, the same in every locale. Any thread.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace flexor::importing {

/// As a delimiter: any run of spaces and tabs.
constexpr char blanks = ' ';

/// As a decimal mark: whichever of point and comma the number has.
constexpr char eitherMark = 0;

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Whether the line holds nothing but delimiters, quotes and blanks.
bool isBlankRow(std::string_view line);

/// Whether it starts with a letter or a star, as no row of numbers does.
bool startsWithLetter(std::string_view line);

/// Without the blanks, no-break spaces and stray marks around it.
std::string_view trimmedCell(std::string_view cell);

/// Takes the first cell off `rest`, trimmed and without its outer quotes. `more` says whether a delimiter followed.
std::string_view takeCell(std::string_view& rest, char delimiter, bool& more);

/// All cells, with doubled quotes undone.
std::vector<std::string> splitCells(std::string_view line, char delimiter);

std::string undoubleQuotes(std::string_view cell);

/// The whole cell as a float or a double, rounded once as strtof and strtod do; "nan" and "inf" are numbers here.
/// Takes a plus sign, a typographic minus and, once the decimal mark is known, groups of thousands.
template <typename Number>
std::optional<Number> parseNumber(std::string_view cell, char decimalMark);

inline std::optional<double> anyNumber(std::string_view cell) {
    return parseNumber<double>(cell, eitherMark);
}

/// A number with either mark, or with groups of thousands.
bool looksNumeric(std::string_view cell);

/// The first number in a text such as "Sample Rate = 250.0 Hz".
std::optional<double> firstNumberIn(std::string_view text);

/// The seconds since midnight of a cell that ends in a time of day, such as "2023-10-27 16:31:04.514".
std::optional<double> clockSeconds(std::string_view cell);

/// The digits after the decimal mark, less the exponent: 4 for "1.25e-2".
int decimalsOf(std::string_view cell);

} // namespace flexor::importing
