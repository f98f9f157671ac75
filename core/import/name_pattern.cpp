#include "core/import/name_pattern.h"

#include "core/import/cells.h"

namespace flexor::importing {
namespace {

constexpr std::size_t longestRepetition = 6;

/// `failed` holds the pairs of lengths left that are known not to match, which keeps many stars quick.
bool matches(std::string_view pattern, std::string_view name, NameLabel& label,
             std::set<std::pair<std::size_t, std::size_t>>& failed) {
    if (pattern.empty() || !failed.emplace(pattern.size(), name.size()).second) {
        return pattern.empty() && name.empty();
    }
    const bool gesture = pattern.starts_with(gestureField);
    const bool repetition = pattern.starts_with(repetitionField);
    const bool number = repetition || pattern.starts_with(numberField);
    if (!gesture && !number && pattern[0] != '*') {
        return lowerAscii(pattern.substr(0, 1)) == lowerAscii(name.substr(0, 1)) &&
               matches(pattern.substr(1), name.substr(1), label, failed);
    }
    pattern.remove_prefix(gesture || number ? pattern.find('}') + 1 : 1);
    const std::size_t longest = std::min(
        {name.size(), number ? name.find_first_not_of("0123456789") : npos, repetition ? longestRepetition : npos});
    for (std::size_t size = gesture || number ? 1 : 0; size <= longest; ++size) {
        const bool splitsNumber = size > 0 && size < name.size() && isDigit(name[size - 1]) && isDigit(name[size]);
        // A copy is called "fist (2)".
        const std::string_view rest = number && pattern.empty() && name.substr(size) == ")" ? "" : name.substr(size);
        if (!splitsNumber && matches(pattern, rest, label, failed)) {
            label.gesture = gesture ? name.substr(0, size) : label.gesture;
            label.repetition = repetition ? std::stoi(std::string(name.substr(0, size))) : label.repetition;
            return true;
        }
    }
    return false;
}

} // namespace

std::string_view withoutSeparators(std::string_view text) {
    const std::size_t first = text.find_first_not_of(nameSeparators);
    if (first == npos) {
        return {};
    }
    // A sign and the brackets of "grip (left)" belong to the label.
    const std::size_t start = text.starts_with('-') && first == 1 && isDigit(text[1]) ? 0 : first;
    const std::size_t end = text.find_last_not_of(nameSeparators) + 1;
    const bool closes = text.substr(end).starts_with(')') && text.find('(', start) < end;
    return text.substr(start, end + (closes ? 1 : 0) - start);
}

std::optional<NameLabel> matchName(std::string_view pattern, std::string_view name) {
    name.remove_prefix(pattern.find('/') == npos ? name.rfind('/') + 1 : 0);
    NameLabel label;
    if (std::set<std::pair<std::size_t, std::size_t>> failed; matches(pattern, name, label, failed)) {
        label.gesture = withoutSeparators(label.gesture);
        return label.gesture.empty() ? std::nullopt : std::optional(label);
    }
    if (pattern.ends_with(repetitionField) && !name.empty() && !isDigit(name.back())) {
        pattern.remove_suffix(repetitionField.size());
        return matchName(pattern.substr(0, pattern.find_last_not_of(nameSeparators) + 1), name);
    }
    return {};
}

} // namespace flexor::importing
