// Any table with one row per sample. Its title may state the rate, as in "Sampling rate: 2 kHz".
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"

#include <algorithm>

namespace flexor::importing {
namespace {

std::optional<double> rateInLine(std::string_view text) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t digit = std::min(text.find_first_of("0123456789", start), text.size());
        std::string_view key = text.substr(start, digit - start);
        key = key.substr(0, key.find_last_not_of(" \t,;:=\"") + 1);
        key.remove_prefix(key.find_last_of(",;\t") + 1);
        // "Frequency: 50" may be the mains or a filter.
        if (namesRate(key) && (holdsText(key, "samp") || !hasWord(key, "freq frequency"))) {
            const std::string_view value = text.substr(digit, text.find_first_of(";\t", digit) - digit);
            const std::string_view digits = value.substr(0, value.find_first_not_of("0123456789.,"));
            const bool kilo = startsWithText(trimmed(value.substr(digits.size())), "khz");
            const auto rate = firstNumberIn(value);
            // "2,000" and "2.000" are two or two thousand, and nothing says which.
            const bool doubtful = !kilo && rate && *rate < 100 && decimalsOf(digits) == 3;
            return rate && !doubtful ? std::optional(*rate * (kilo ? 1000 : 1)) : std::nullopt;
        }
        start = std::min(text.find_first_not_of("0123456789", digit), text.size());
    }
    return {};
}

} // namespace

Source plainTable(const Head& head, Enquiry& enquiry) {
    Source source{.format = Message("Table")};
    Layout layout = findLayout(head, enquiry);
    for (std::size_t i = 0; i < layout.firstRow && !source.rateHz; ++i) {
        source.rateHz = rateInLine(head.rows[i].text);
    }
    return tableSource(std::move(source), head, std::move(layout), enquiry);
}

} // namespace flexor::importing
