#include "core/base/csv.h"

namespace flexor {

std::string csvText(std::string_view text) {
    const auto first = text.find_first_not_of(" \t\r\n");
    const bool negativeNumber =
        text.size() > 1 && text[0] == '-' && text.find_first_not_of("0123456789.", 1) == std::string_view::npos;
    const bool formula = first != std::string_view::npos && text.find_first_of("=+-@") == first && !negativeNumber;
    std::string cell = formula ? "'" : "";
    for (const char c : text) {
        cell.append(c == '"' ? 2 : 1, c);
    }
    return cell.find_first_of(",;\t\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

} // namespace flexor
