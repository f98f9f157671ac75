#include "core/base/words.h"

#include "core/base/encoding.h"

#include <algorithm>

namespace flexor {

std::vector<std::string> wordsOf(std::string_view name) {
    enum class Kind { gap, lower, upper, digit };
    std::vector<std::string> words;
    Kind last = Kind::gap;
    for (const char c : name) {
        const Kind kind = c >= '0' && c <= '9'                                              ? Kind::digit
                          : c >= 'A' && c <= 'Z'                                            ? Kind::upper
                          : (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80 ? Kind::lower
                                                                                            : Kind::gap;
        if (kind != Kind::gap) {
            if (kind != last && !(kind == Kind::lower && last == Kind::upper)) {
                words.emplace_back();
            }
            words.back() += kind == Kind::upper ? static_cast<char>(c - 'A' + 'a') : c;
        }
        last = kind;
    }
    for (std::string& word : words) {
        if (std::ranges::any_of(word, [](unsigned char c) { return c >= 0x80; })) {
            word = foldCase(word);
        }
    }
    return words;
}

bool inList(std::string_view word, std::string_view list) {
    while (!list.empty()) {
        const std::string_view entry = list.substr(0, list.find(' '));
        if (entry.ends_with('*') ? word.starts_with(entry.substr(0, entry.size() - 1)) : word == entry) {
            return true;
        }
        list.remove_prefix(std::min(entry.size() + 1, list.size()));
    }
    return false;
}

bool hasWord(std::string_view name, std::string_view list) {
    return std::ranges::any_of(wordsOf(name), [&](const std::string& word) { return inList(word, list); });
}

} // namespace flexor
