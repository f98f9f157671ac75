// Lines up the names of many files, to see what they share and where they differ. Any thread.
#pragma once

#include <string>
#include <vector>

namespace flexor::importing {

/// The same place in every name.
struct NamePart {
    enum class Kind { shared, number, text };
    Kind kind = Kind::shared;
    std::vector<std::string> values{}; ///< one for each name
};

/// A name's parts in a row give the name, or its last part where the names lie at different depths. Each slash is a
/// part of its own.
std::vector<NamePart> partsOf(std::vector<std::string> names);

} // namespace flexor::importing
