#include "app/cli/comparing.h"

#include "app/cli/inputs.h"
#include "app/cli/terminal.h"
#include "core/base/message.h"
#include "core/export/footprint.h"

#include <nlohmann/json.hpp>

namespace flexor::cli {
namespace {

void printRows(const Comparison& comparison) {
    const bool costs = comparison.candidates[comparison.best].cost.has_value();
    std::vector<std::vector<std::string>> rows = {
        {comparison.subject, Message("Accuracy"), Message("Spread"), Message("Against the best")}};
    if (costs) {
        rows[0].insert(rows[0].end(), {Message("Delay"), Message("Flash"), Message("RAM")});
    }
    for (std::size_t index = 0; index < comparison.candidates.size(); ++index) {
        const Candidate& candidate = comparison.candidates[index];
        if (!candidate.ran()) {
            continue;
        }
        rows.push_back({costs ? candidate.pipeline.id : candidate.label, percent(candidate.accuracy, 1),
                        candidate.foldAccuracies.size() > 1 ? formatFixed(100 * candidate.spread(), 1) : "-",
                        standingOf(comparison, index)});
        if (const auto& cost = candidate.cost) {
            const std::string delay = formatFixed(cost->delayMs, 0) + " ms";
            rows.back().insert(rows.back().end(), {cost->longDelay ? Message("%1 (slow)").with(delay) : delay,
                                                   Message("%1 KB").with(kilobytes(cost->flashBytes)),
                                                   Message("%1 KB").with(kilobytes(cost->ramBytes))});
        }
    }
    printTable(rows);
}

} // namespace

CompareArguments::CompareArguments(const Command& command, const std::string& pipelineHelp)
    : sessions_(command.many<Path>("SESSION", "Labelled sessions of one subject", 1)),
      pipelines_(command.commaList("--pipeline", pipelineHelp)),
      gestures_(command.commaList("--gestures", "Only these gestures")),
      channels_(command.commaList("--channels", "Only these channels, by name or by number from 1")),
      windowMs_(command.optional<double>("--window-ms", "The window's length, in place of each pipeline's own")),
      split_(command.optional<std::string>("--split",
                                           "What is held out: repetitions (default), sessions, other-sessions "
                                           "(the last one), or the optimistic random and training-data")),
      json_(command.flag("--json", "Print the results as JSON")) {}

std::vector<Recording> CompareArguments::recordings() const {
    return openSessions(sessions_);
}

CompareOptions CompareArguments::options(const Recording& recording) const {
    return {{gestures_, channelsNamed(recording, channels_)}, splitFromId(split_.value_or("repetitions"))};
}

std::vector<Pipeline> CompareArguments::pipelines(std::vector<Pipeline> usual) const {
    if (!pipelines_.empty()) {
        usual.clear();
        std::ranges::transform(pipelines_, std::back_inserter(usual), loadPipeline);
    }
    for (auto& pipeline : usual) {
        pipeline = withTiming(pipeline, windowMs_);
    }
    return usual;
}

void CompareArguments::print(const Comparison& comparison) const {
    if (json_) {
        printJson(comparisonToJson(comparison));
        return;
    }
    printNotes(comparison.notes);
    for (const auto& candidate : comparison.candidates) {
        const std::string& name = comparison.candidates[comparison.best].cost ? candidate.pipeline.id : candidate.label;
        for (const auto& text : candidate.ran() ? candidate.notes : Notes{Message::verbatim(candidate.refusal)}) {
            note(Message("%1: %2").with(name, text));
        }
    }
    printRows(comparison);
    cli::printLine('\n' + verdictOf(comparison));
}

} // namespace flexor::cli
