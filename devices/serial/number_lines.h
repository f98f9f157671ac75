// Reads lines of numbers, as an Arduino sketch prints them, in any locale. One thread at a time.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace flexor::serial {

struct NumberLine {
    std::vector<double> values{};     ///< empty if anything on the line is not a number
    std::vector<std::string> names{}; ///< one for each value: the "name" of "name:value", or empty
};

/// Commas, semicolons, tabs and spaces separate the numbers.
NumberLine parseLine(std::string_view line);

class LineSplitter {
public:
    /// The lines that these bytes complete, but no blank ones, and never the very first, which may lack its start.
    std::vector<NumberLine> add(std::string_view bytes);

private:
    std::string line_;
    bool first_ = true;
};

} // namespace flexor::serial
