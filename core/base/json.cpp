#include "core/base/json.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <nlohmann/json.hpp>

namespace flexor {

Json parseJson(std::string_view text, const std::string& source) {
    try {
        return Json::parse(text);
    } catch (const Json::exception& error) {
        const std::string_view reason = error.what();
        throw Error(Text::tr("%1 is not valid JSON: %2").with(source, reason.substr(reason.find(' ') + 1)));
    }
}

Json readJsonFile(const std::filesystem::path& path) {
    return parseJson(readFile(path), toUtf8(path));
}

std::string jsonText(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace flexor
