// The one way in and out for JSON text. Any thread.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <filesystem>
#include <string>
#include <string_view>

namespace flexor {

using Json = nlohmann::json;

/// Throws an Error that names `source` and the line.
Json parseJson(std::string_view text, const std::string& source);

/// Reads a file that a person may have written.
Json readJsonFile(const std::filesystem::path& path);

/// Indented text that ends in a line break. Bytes that are not UTF-8 are replaced rather than refused.
std::string jsonText(const Json& json);

} // namespace flexor
