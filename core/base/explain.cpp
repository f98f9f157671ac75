#include "core/base/explain.h"

#include "core/base/message.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace flexor {

std::string explain(const std::exception& error) {
    if (dynamic_cast<const Json::exception*>(&error) != nullptr) {
        return Message("A stored value is missing or of the wrong kind.");
    }
    if (const auto* disk = dynamic_cast<const std::filesystem::filesystem_error*>(&error)) {
        return Message("%1 cannot be used: %2.").with(disk->path1(), disk->code().message());
    }
    return error.what();
}

} // namespace flexor
