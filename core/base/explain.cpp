#include "core/base/explain.h"

#include "core/base/message.h"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <new>

namespace flexor {

std::string explain(const std::exception& error) {
    if (dynamic_cast<const Json::exception*>(&error) != nullptr) {
        return Message("A stored value is missing or of the wrong kind.");
    }
    if (const auto* disk = dynamic_cast<const std::filesystem::filesystem_error*>(&error)) {
        return Message("%1 cannot be used: %2.").with(disk->path1(), disk->code().message());
    }
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) {
        return Message("The computer has run out of memory. Close other programs and try again.");
    }
    return error.what();
}

} // namespace flexor
