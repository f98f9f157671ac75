// The files of a folder, and the gesture and repetition that their names give. Any thread.
#pragma once

#include "core/import/builder.h"

namespace flexor::importing {

struct InputFile {
    std::filesystem::path path{};
    std::string name{}; ///< below the folder, with slashes and without its ending
    std::string gesture{};
    int repetition = unnumbered;
};

struct Inputs {
    std::vector<InputFile> files{};
    std::vector<std::string> notes{};
    std::optional<Question> aboutNames{}; ///< to ask if a file has no labels of its own
};

/// Files stay in the order given; a folder's come by repetition, then by name. Without a `namePattern`
/// (see matchName) it is worked out from how the names differ; "none" is none.
Inputs listInputs(const std::vector<std::filesystem::path>& paths, const std::string& namePattern);

} // namespace flexor::importing
