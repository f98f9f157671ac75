#include "app/cli/command.h"
#include "app/cli/results.h"
#include "app/cli/terminal.h"
#include "core/base/csv.h"
#include "core/base/ranges.h"
#include "core/import/importer.h"
#include "core/model/controller.h"
#include "core/model/sites.h"

#include <charconv>
#include <map>

namespace flexor::cli {
namespace {

constexpr std::size_t flushBytes = 32768;
constexpr std::size_t mostJudgedWindows = 20'000;

void appendShare(std::string& text, float share) {
    char digits[48];
    text += ',';
    text.append(digits, std::to_chars(std::begin(digits), std::end(digits), share, std::chars_format::fixed, 4).ptr);
}

/// Counts the decisions that each fault or changed electrode affected, to name it once.
class FaultLog {
public:
    void add(const ControlStep& step) {
        ControlCommand command = step.command;
        if (isFault(command.status) || command.channel >= 0) {
            command.status = isFault(command.status) ? command.status : ControlStatus::ok;
            ++faults_.try_emplace({command.channel, command.status, command.channelState}, Entry{command, step.end})
                  .first->second.decisions;
        }
    }

    void report(const Model& model, const std::string& source) const {
        for (const auto& [key, entry] : faults_) {
            note(Message("%1: %2 (First at sample %3; decisions affected: %4.)")
                     .with(source, reasonFor(model, entry.command), entry.first, entry.decisions));
        }
    }

private:
    struct Entry {
        ControlCommand command;
        SampleIndex first;
        SampleIndex decisions = 0;
    };
    std::map<std::tuple<int, ControlStatus, runtime::ChannelState>, Entry> faults_;
};

void predict(const Model& model, const Recording& recording, bool raw) {
    printNotes(textsOf(requireFit(*model.classifier, recording)));
    std::vector<std::string> cells;
    for (int gesture = runtime::noGesture; gesture < static_cast<int>(model.classifier->gestures.size()); ++gesture) {
        cells.push_back(',' + csvText(gestureId(model, gesture)));
    }
    const bool namesJoint = !raw && model.classifier->pipeline.isTwoSite();
    std::string text =
        std::string("end_sample,gesture,confidence") + (raw ? "" : ",speed,status") + (namesJoint ? ",joint\n" : "\n");
    FaultLog faults;
    bool decided = false;
    Table levels{model.classifier->engine.channelMap.size()};
    Controller(model).run(recording, [&](const ControlStep& step) {
        text += std::to_string(step.end);
        text += cells[static_cast<std::size_t>((raw ? step.rawGesture : step.command.gesture) - runtime::noGesture)];
        appendShare(text, raw ? step.rawConfidence : step.command.confidence);
        if (!raw) {
            appendShare(text, step.command.speed);
            text.append(",").append(runtime::statusId(step.command.status));
        }
        if (namesJoint) {
            text.append(",").append(modeId(step.command.mode));
        }
        text += '\n';
        if (text.size() >= flushBytes) {
            print(text);
            text.clear();
        }
        faults.add(step);
        if (levels.rows() < mostJudgedWindows && !isFault(step.command.status)) {
            levels.append(step.levels);
        }
        decided = true;
    });
    print(text);
    faults.report(model, recording.name);
    if (const auto warning = levelMismatch(*model.classifier, levels, recording.name)) {
        note(*warning);
    }
    if (!decided) {
        note(Message("%1 holds less than one window (%2 ms) of unbroken signal, so there is no decision.")
                 .with(recording.name, model.classifier->windowMs()));
    }
}

} // namespace

void predictCommand(Program program) {
    const Command command = program.add("predict", "Print a model's decisions on a recording, as CSV");
    const auto& model = command.required<Path>("MODEL", "The model");
    const auto& file = command.required<Path>("FILE", "A session, or any file that `import` reads");
    const auto& rate = command.optional<double>("--rate", "The sample rate in Hz, if the file does not state it");
    const auto& raw = command.flag("--raw", "Each window's own decision: no vote, no rejection, no fail-safe");
    command.run([&] {
        const Model loaded = loadModel(model);
        const auto names = mapped(loaded.classifier->channels, &Channel::name);
        const ImportResult opened =
            openWithRemarks(file, {.rateHz = rate, .keepNonFinite = true, .modelChannels = names});
        printNotes(remarksOf(opened));
        predict(loaded, opened.recording, raw);
    });
}

} // namespace flexor::cli
