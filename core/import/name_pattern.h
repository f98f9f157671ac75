// Patterns that take a gesture and a repetition from a file's name. Any thread.
#pragma once

#include "core/import/builder.h"

namespace flexor::importing {

constexpr std::string_view gestureField = "{gesture}";
constexpr std::string_view repetitionField = "{repetition}";
constexpr std::string_view numberField = "{number}";

/// What stands between the words of a name.
constexpr std::string_view nameSeparators = " _-.(),#";

struct NameLabel {
    std::string gesture{};
    int repetition = unnumbered;
};

/// `name` has slashes and no ending. A pattern without a slash is matched against its last part. Beside the fields,
/// * stands for anything. A name without a number at its end may lack the repetition that ends the pattern.
std::optional<NameLabel> matchName(std::string_view pattern, std::string_view name);

std::string_view withoutSeparators(std::string_view text);

} // namespace flexor::importing
