// flexor-cli protocols: lists the built-in protocols or gestures, or checks and prints one protocol.
#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/error.h"
#include "core/protocol/cues.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {
namespace {

void listProtocols(const std::vector<Protocol>& protocols, bool asJson) {
    auto json = Json::array();
    std::vector<std::vector<std::string>> rows{{Message("Id"), Message("Time"), Message("Name"), Message("Gestures")}};
    for (const auto& protocol : protocols) {
        const double seconds = durationS(cuesOf(protocol));
        json.push_back(parseJson(protocolToJson(protocol), protocol.id));
        json.back()["duration_s"] = seconds;
        rows.push_back({protocol.id, durationText(seconds), protocol.name, join(protocol.gestures, " ")});
    }
    asJson ? printJson(json) : printTable(rows);
}

void listGestures(bool asJson) {
    auto json = Json::array();
    std::vector<std::vector<std::string>> rows{{Message("Id"), Message("Name"), Message("Instruction")}};
    for (const auto& gesture : builtInGestures()) {
        json.push_back({{"id", gesture.id}, {"name", gesture.name}, {"instruction", gesture.instruction}});
        rows.push_back({gesture.id, gesture.name, gesture.instruction});
    }
    asJson ? printJson(json) : printTable(rows);
}

} // namespace

void protocolsCommand(Program program) {
    const auto command = program.add("protocols", Message("List the recording protocols"));
    const auto& asJson = command.flag("--json", Message("Print a JSON array"));
    const auto& gestures = command.flag("--gestures", Message("List the built-in gestures instead"));
    const auto& shown = command.optional<std::string>(
        "--show", Message("Check one protocol, by id or file, and print it as a protocol file"));
    command.run([&asJson, &gestures, &shown] {
        if (shown && gestures) {
            throw UsageError(Message("Give either --show or --gestures."));
        }
        if (shown) {
            print(protocolToJson(loadProtocol(*shown)));
        } else if (gestures) {
            listGestures(asJson);
        } else {
            listProtocols(builtInProtocols(), asJson);
        }
    });
}

} // namespace flexor::cli
