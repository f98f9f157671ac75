#include "core/report/model_table.h"

#include "core/base/clock.h"
#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/coach/measures.h"

#include <cmath>
#include <set>

namespace flexor {
namespace {

using Rows = std::vector<std::vector<std::string>>;
using Models = std::span<const ModelSummary* const>;

std::string fileNameOf(const ModelSummary& model) {
    return toUtf8(model.file.filename());
}

void addRow(Rows& rows, const std::string& name, Models models,
            const std::function<std::string(const ModelSummary&)>& cell) {
    rows.push_back({name});
    for (const ModelSummary* model : models) {
        const std::string text = cell(*model);
        rows.back().push_back(text.empty() ? "–" : text);
    }
}

const OutcomeSummary* latestTest(const SubjectHistory& history, const ModelSummary& model, OutcomeKind kind) {
    const auto found = std::find_if(history.tests.rbegin(), history.tests.rend(), [&](const OutcomeSummary& test) {
        return test.finished() && test.result.parameters.kind == kind && test.result.model == fileNameOf(model);
    });
    return found != history.tests.rend() ? &*found : nullptr;
}

std::string whenAndHow(const FileSummary& summary) {
    return summary.simulated ? Message("%1 (simulated)").with(localTime(summary.time)) : localTime(summary.time);
}

void addTestRows(Rows& rows, const SubjectHistory& history, Models models, OutcomeKind kind) {
    std::vector<OutcomeFigure> figures;
    std::set<std::string> conditions;
    for (const ModelSummary* model : models) {
        if (const OutcomeSummary* test = latestTest(history, *model, kind)) {
            figures = figuresOf(test->result);
            conditions.insert(describe(test->result.parameters));
        }
    }
    const auto add = [&](const std::string& name, const std::function<std::string(const OutcomeSummary&)>& cell) {
        addRow(rows, name, models, [&](const ModelSummary& model) {
            const OutcomeSummary* test = latestTest(history, model, kind);
            return test != nullptr ? cell(*test) : std::string();
        });
    };
    if (!figures.empty()) {
        add(testName(kind), whenAndHow);
    }
    if (conditions.size() > 1) {
        add("    " + std::string(Message("Settings, which differ")),
            [](const OutcomeSummary& test) { return describe(test.result.parameters); });
    }
    for (std::size_t index = 0; index < figures.size(); ++index) {
        add("    " + figures[index].name,
            [index](const OutcomeSummary& test) { return figuresOf(test.result).at(index).text; });
    }
}

} // namespace

std::vector<const ModelSummary*> modelsToCompare(const SubjectHistory& history, const std::filesystem::path& reported) {
    std::map<std::string, const ModelSummary*> newest;
    std::map<std::string, const ModelSummary*> testedLast;
    std::vector<const ModelSummary*> models;
    for (const ModelSummary& model : history.models) {
        if (model.problem.empty()) {
            newest[model.title] = &model;
        }
        if (model.problem.empty() && model.file.filename() == reported.filename()) {
            models.push_back(&model);
        }
    }
    for (const OutcomeSummary& test : history.tests) {
        const auto model = std::ranges::find(history.models, test.result.model, fileNameOf);
        if (test.finished() && model != history.models.end() && model->problem.empty()) {
            testedLast[model->title] = &*model;
        }
    }
    for (const auto& [method, model] : newest) {
        for (const ModelSummary* one : {model, testedLast[method]}) {
            if (one != nullptr && !contains(models, one)) {
                models.push_back(one);
            }
        }
    }
    return models;
}

Rows modelTable(const SubjectHistory& history, Models models) {
    Rows rows;
    const auto add = [&](const Message& name, const std::function<std::string(const ModelSummary&)>& cell) {
        addRow(rows, name, models, cell);
    };
    const auto addRate = [&](const Message& name, const std::function<Message(const CommandRates&)>& rate) {
        add(name,
            [&](const ModelSummary& model) { return model.commands ? rate(*model.commands) : Message("Not tested"); });
    };
    add(Message("Method"), [](const ModelSummary& model) {
        return model.recalibrated ? Message("%1, recalibrated").with(Message(model.title)) : Message(model.title);
    });
    add(Message("Control"), [](const ModelSummary& model) {
        return model.directControl ? Message("Direct, from two sites") : Message("Pattern recognition");
    });
    add(Message("Made"), whenAndHow);
    add(Message("Gestures"), [custom = customGesturesIn(history)](const ModelSummary& model) {
        return join(mapped(model.gestures, [&](const std::string& id) { return gestureName(id, custom); }));
    });
    add(Message("Channels"), [](const ModelSummary& model) { return std::to_string(model.channels); });
    add(Message("Delay"), [](const ModelSummary& model) { return Message("%1 ms").with(std::lround(model.delayMs)); });
    addRate(Message("Right commands"), [](const CommandRates& rates) { return recallPercent(rates.right); });
    addRate(Message("Wrong movement"), [](const CommandRates& rates) { return percent(rates.wrong, 1); });
    addRate(Message("Movement at rest"), [](const CommandRates& rates) { return percent(rates.movingAtRest, 1); });
    add(Message("Latest quick check"), [&](const ModelSummary& model) {
        std::string text;
        for (const VisitEntrySummary& entry : history.entries) {
            if (entry.check() != nullptr && entry.check()->model == fileNameOf(model)) {
                text = Message("%1 right, %2").with(recallPercent(entry.check()->rates.right), whenAndHow(entry));
            }
        }
        return text;
    });
    std::set<OutcomeKind> kinds;
    for (const OutcomeSummary& test : history.tests) {
        kinds.insert(test.result.parameters.kind);
    }
    for (const OutcomeKind kind : kinds) {
        addTestRows(rows, history, models, kind);
    }
    return rows;
}

} // namespace flexor
