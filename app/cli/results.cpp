#include "app/cli/results.h"

#include "app/cli/terminal.h"
#include "core/base/message.h"

namespace flexor::cli {

void printEvaluation(const Evaluation& evaluation) {
    const auto accuracy = evaluation.balancedAccuracy();
    if (!accuracy) {
        printLine(Message("No held-out accuracy."));
        return;
    }
    if (evaluation.hasCommands) {
        printLine(Message("On %1: %2").with(describe(evaluation.split), describe(evaluation.commandRates().value())));
    }
    for (const auto& [split, rates] : evaluation.transfers) {
        printLine(Message("On %1: %2").with(describe(split), describe(rates)));
    }
    printLine(Message("\nEach window by itself:\nBalanced accuracy %1 on %2.\n")
                  .with(percent(accuracy, 1), describe(evaluation.split)));
    std::vector<std::vector<std::string>> rows = {{Message("true \\ decided")}};
    rows[0].insert(rows[0].end(), evaluation.gestures.begin(), evaluation.gestures.end());
    rows[0].push_back(Message("recall"));
    const auto confusion = evaluation.confusion();
    const auto recalls = evaluation.recalls();
    for (std::size_t gesture = 0; gesture < confusion.size(); ++gesture) {
        auto& row = rows.emplace_back(1, evaluation.gestures[gesture]);
        for (const int count : confusion[gesture]) {
            row.push_back(std::to_string(count));
        }
        row.push_back(percent(recalls[gesture], 1));
    }
    printTable(rows);
}

} // namespace flexor::cli
