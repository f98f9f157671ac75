#include "devices/serial/number_lines.h"

#include <charconv>
#include <cmath>
#include <utility>

namespace flexor::serial {
namespace {

constexpr std::string_view separators = ",;\t ";
constexpr std::size_t longestLine = 16'384;

} // namespace

NumberLine parseLine(std::string_view line) {
    NumberLine parsed;
    std::string name;
    for (std::size_t start = line.find_first_not_of(separators); start != std::string_view::npos;) {
        const std::size_t end = line.find_first_of(separators, start);
        std::string_view word = line.substr(start, end - start);
        start = line.find_first_not_of(separators, end);
        if (const std::size_t colon = word.find(':'); colon != std::string_view::npos) {
            name = word.substr(0, colon);
            if ((word = word.substr(colon + 1)).empty()) {
                continue;
            }
        }
        word.remove_prefix(word.starts_with('+') ? 1 : 0);
        double value = 0;
        const auto [last, error] = std::from_chars(word.data(), word.data() + word.size(), value);
        if (error != std::errc{} || last != word.data() + word.size() || !(std::abs(value) < 1e30)) {
            return {};
        }
        parsed.values.push_back(value);
        parsed.names.push_back(std::exchange(name, {}));
    }
    return parsed;
}

std::vector<NumberLine> LineSplitter::add(std::string_view bytes) {
    std::vector<NumberLine> lines;
    for (const char byte : bytes) {
        if (byte != '\n' && byte != '\r') {
            line_.append(line_.size() < longestLine ? 1 : 0, byte);
            continue;
        }
        if (!std::exchange(first_, false) && line_.find_first_not_of(" \t") != std::string::npos) {
            lines.push_back(line_.size() < longestLine ? parseLine(line_) : NumberLine{});
        }
        line_.clear();
    }
    return lines;
}

} // namespace flexor::serial
