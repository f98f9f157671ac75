#include "core/protocol/protocol.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/base/resources.h"

namespace flexor {

std::vector<Protocol> builtInProtocols() {
    return mapped(listResources("resources/protocols"),
                  [&](const auto& path) { return protocolFromJson(readResource(path), path); });
}

Protocol loadProtocol(std::string_view idOrPath) {
    std::vector<std::string> ids;
    for (const auto& protocol : builtInProtocols()) {
        if (protocol.id == idOrPath) {
            return protocol;
        }
        ids.push_back(protocol.id);
    }
    const auto path = pathFromUtf8(idOrPath);
    std::error_code ignored;
    if (!path.has_extension() && !path.has_parent_path() && !std::filesystem::exists(path, ignored)) {
        throw UsageError(
            Message("There is no protocol \"%1\". Give a JSON file or one of: %2.").with(idOrPath, join(ids)));
    }
    return readProtocolFile(path);
}

void validateProtocol(const Protocol& protocol) {
    protocolFromJson(protocolToJson(protocol), Message("This protocol"));
}

std::vector<Gesture> customGesturesOf(std::string_view protocolJson) {
    try {
        return protocolJson.empty() ? std::vector<Gesture>{} : protocolFromJson(protocolJson, {}).customGestures;
    } catch (const Error&) {
        return {};
    }
}

} // namespace flexor
