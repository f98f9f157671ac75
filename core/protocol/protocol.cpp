#include "core/protocol/protocol.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/resources.h"

#include <algorithm>

namespace flexor {

std::vector<Protocol> builtInProtocols() {
    std::vector<Protocol> protocols;
    for (const auto& path : listResources("resources/protocols")) {
        auto& protocol = protocols.emplace_back(protocolFromJson(readResource(path), path));
        protocol.name = Text::tr(protocol.name.c_str());
        protocol.description = Text::tr(protocol.description.c_str());
        for (auto& condition : protocol.conditions) {
            condition.instruction = Text::tr(condition.instruction.c_str());
        }
    }
    return protocols;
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
            Text::tr("There is no protocol \"%1\". Give a JSON file or one of: %2.").with(idOrPath, join(ids)));
    }
    return readProtocolFile(path);
}

void validateProtocol(const Protocol& protocol) {
    protocolFromJson(protocolToJson(protocol), Text::tr("This protocol"));
}

std::vector<Gesture> customGesturesOf(std::string_view protocolJson) {
    try {
        return protocolJson.empty() ? std::vector<Gesture>{} : protocolFromJson(protocolJson, {}).customGestures;
    } catch (const Error&) {
        return {};
    }
}

} // namespace flexor
