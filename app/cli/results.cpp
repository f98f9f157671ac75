#include "app/cli/results.h"

#include "app/cli/terminal.h"
#include "core/base/text.h"

#include <algorithm>

namespace flexor::cli {

void printEvaluation(const Evaluation& evaluation) {
    const auto accuracy = evaluation.balancedAccuracy();
    if (!accuracy) {
        print(std::string(Text::tr("No held-out accuracy.")) + '\n');
        return;
    }
    print(Text::tr("Balanced accuracy %1 % on %2.").with(formatFixed(100 * *accuracy, 1), describe(evaluation.split)) +
          "\n\n");
    std::vector<std::vector<std::string>> rows = {{Text::tr("true \\ decided")}};
    rows[0].insert(rows[0].end(), evaluation.gestures.begin(), evaluation.gestures.end());
    rows[0].push_back(Text::tr("recall"));
    const auto confusion = evaluation.confusion();
    const auto recalls = evaluation.recalls();
    for (std::size_t gesture = 0; gesture < confusion.size(); ++gesture) {
        auto& row = rows.emplace_back(1, evaluation.gestures[gesture]);
        for (const int count : confusion[gesture]) {
            row.push_back(std::to_string(count));
        }
        row.push_back(recalls[gesture] ? formatFixed(100 * *recalls[gesture], 1) + " %" : "-");
    }
    printTable(rows);
}

void printNotes(const Notes& notes) {
    std::ranges::for_each(notes, note);
}

} // namespace flexor::cli
