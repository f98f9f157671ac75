// The words in a name such as a column's or a file's. Any thread.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace flexor {

/// Lower-case words and numbers: "accX_10" gives acc, x and 10.
std::vector<std::string> wordsOf(std::string_view name);

/// Whether the word is in `list`, which has spaces between its words. There "bicep*" is any word that starts so.
bool inList(std::string_view word, std::string_view list);

/// Whether any word of the name is in such a list.
bool hasWord(std::string_view name, std::string_view list);

} // namespace flexor
