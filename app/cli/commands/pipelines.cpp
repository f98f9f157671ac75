#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/message.h"
#include "core/methods/pipeline.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {

void pipelinesCommand(Program program) {
    const Command command = program.add("pipelines", "List the preset pipelines");
    const auto& json = command.flag("--json", "Print each in full, as a pipeline file holds it");
    command.run([&] {
        Json list = Json::array();
        std::vector<std::vector<std::string>> rows = {{Message("id"), Message("name")}};
        for (const auto& pipeline : presetPipelines()) {
            list.push_back(pipelineToJson(pipeline));
            rows.push_back({pipeline.id, pipeline.name});
        }
        if (json) {
            printJson(list);
        } else {
            printTable(rows);
        }
    });
}

} // namespace flexor::cli
