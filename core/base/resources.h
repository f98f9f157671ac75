// Files compiled into Flexor, named by their path in the source tree, and the program's version. Any thread.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace flexor {

std::string_view programVersion();

/// For example "resources/pipelines/default.json". Throws if there is none.
std::string readResource(std::string_view path);

/// The paths of the files in a folder and below it, sorted.
std::vector<std::string> listResources(std::string_view folder);

} // namespace flexor
