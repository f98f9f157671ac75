#include "core/model/evaluation.h"

#include "core/base/error.h"
#include "core/protocol/joint_ways.h"
#include "core/recording/recording.h"

#include <nlohmann/json.hpp>

#include <array>
#include <numeric>

namespace flexor {
namespace {

using Confusion = std::vector<std::vector<int>>;

constexpr std::array<std::string_view, 7> splitIds = {"none",           "repetitions",   "sessions",  "random",
                                                      "other-sessions", "training-data", "conditions"};

std::vector<std::optional<double>> recallsOf(const Confusion& confusion) {
    std::vector<std::optional<double>> recalls;
    for (const auto& row : confusion) {
        const double total = std::accumulate(row.begin(), row.end(), 0.0);
        recalls.push_back(total > 0 ? std::optional(row[recalls.size()] / total) : std::nullopt);
    }
    return recalls;
}

std::optional<double> meanOf(const std::vector<std::optional<double>>& values) {
    double sum = 0;
    int count = 0;
    for (const auto& value : values) {
        sum += value.value_or(0);
        count += value ? 1 : 0;
    }
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

void tally(Confusion& confusion, const Evaluation& evaluation, const Prediction& prediction) {
    ++confusion[static_cast<std::size_t>(evaluation.truthOf(prediction))][at(prediction.predicted)];
}

Json numberOrNull(std::optional<double> value) {
    return value ? Json(*value) : Json();
}

Json ratesToJson(const std::optional<CommandRates>& rates) {
    return {{"command_accuracy", rates ? Json(rates->right) : Json()},
            {"wrong_movement", rates ? Json(rates->wrong) : Json()},
            {"one_joint_right", numberOrNull(rates ? rates->oneJointRight : std::nullopt)},
            {"no_movement", rates ? Json(rates->still()) : Json()},
            {"movement_at_rest", numberOrNull(rates ? rates->movingAtRest : std::nullopt)}};
}

} // namespace

std::string_view splitId(Split split) {
    return splitIds.at(static_cast<std::size_t>(split));
}

Split splitFromId(std::string_view id) {
    for (std::size_t index = 0; index < splitIds.size(); ++index) {
        if (splitIds[index] == id) {
            return static_cast<Split>(index);
        }
    }
    throw UsageError(Message("There is no split \"%1\". Choose repetitions, sessions, random or none.").with(id));
}

bool isHeldOut(Split split) {
    return split == Split::repetitions || split == Split::sessions || split == Split::otherSessions ||
           split == Split::conditions;
}

Message describe(Split split) {
    switch (split) {
    case Split::repetitions:
        return Message("held-out repetitions");
    case Split::sessions:
        return Message("held-out sessions");
    case Split::randomWindows:
        return Message("windows held out at random (optimistic)");
    case Split::otherSessions:
        return Message("sessions that the model has not seen");
    case Split::trainingData:
        return Message("the model's own training data (optimistic)");
    case Split::conditions:
        return Message("held-out conditions");
    case Split::none:
        break;
    }
    return Message("nothing held out");
}

Message describe(const CommandRates& rates) {
    Message main = (rates.movingAtRest
                        ? Message("right %1, no movement %2, wrong movement %3. At rest the hand moves %4 of the time.")
                        : Message("right %1, no movement %2, wrong movement %3."))
                       .with(percent(rates.right, 1), percent(rates.still(), 1), percent(rates.wrong, 1),
                             percent(rates.movingAtRest, 1));
    return rates.oneJointRight ? Message("%1 %2").with(main, describeJoints(rates)) : main;
}

Message describeJoints(const CommandRates& rates) {
    return Message("The wrong movement is %1 with one of two joints right, and %2 with neither.")
        .with(percent(rates.oneJointRight, 1),
              percent(std::max(0.0, rates.wrong - rates.oneJointRight.value_or(0)), 1));
}

std::optional<CommandRates> Evaluation::commandRates(const std::function<bool(const Repetition&)>& wanted) const {
    struct Counts {
        double all = 0;
        double right = 0;
        double wrong = 0;
        std::map<int, double> mistakes; ///< by the wrong command
    };
    const int rest = !gestures.empty() && gestures.front() == restGesture ? 0 : runtime::noGesture;
    std::map<int, Counts> counts;
    for (const Prediction& prediction : predictions) {
        if (const Repetition& repetition = repetitions[at(prediction.repetition)]; !wanted || wanted(repetition)) {
            Counts& own = counts[repetition.gesture];
            ++own.all;
            own.right += prediction.command == repetition.gesture ? 1 : 0;
            if (prediction.command != repetition.gesture && prediction.command != rest) {
                ++own.wrong;
                ++own.mistakes[prediction.command];
            }
        }
    }
    if (counts.empty()) {
        return std::nullopt;
    }
    CommandRates rates;
    double partly = 0;
    for (const auto& [gesture, own] : counts) {
        for (const auto& [command, count] : own.mistakes) {
            partly += sharePart(gestures[at(gesture)], gestures[at(command)]) ? count / own.all : 0;
        }
        rates.right += own.right / own.all;
        rates.wrong += own.wrong / own.all;
        rates.movingAtRest = gesture == rest ? own.wrong / own.all : rates.movingAtRest;
    }
    rates.right /= static_cast<double>(counts.size());
    rates.wrong /= static_cast<double>(counts.size());
    if (std::ranges::any_of(gestures, [](const std::string& id) { return partsOf(id).size() > 1; })) {
        rates.oneJointRight = partly / static_cast<double>(counts.size());
    }
    return rates;
}

Confusion Evaluation::confusion() const {
    Confusion counts(gestures.size(), std::vector<int>(gestures.size()));
    for (const auto& prediction : predictions) {
        tally(counts, *this, prediction);
    }
    return counts;
}

std::vector<std::optional<double>> Evaluation::recalls() const {
    return recallsOf(confusion());
}

std::optional<double> Evaluation::balancedAccuracy() const {
    return meanOf(recalls());
}

std::optional<double> Evaluation::heldOutAccuracy() const {
    return isHeldOut(split) ? balancedAccuracy() : std::nullopt;
}

std::vector<double> Evaluation::foldAccuracies() const {
    std::map<int, Confusion> folds;
    for (const auto& prediction : predictions) {
        if (!folds.contains(prediction.fold)) {
            folds[prediction.fold] = Confusion(gestures.size(), std::vector<int>(gestures.size()));
        }
        tally(folds[prediction.fold], *this, prediction);
    }
    std::vector<double> accuracies;
    accuracies.reserve(folds.size());
    for (const auto& [fold, counts] : folds) {
        accuracies.push_back(meanOf(recallsOf(counts)).value_or(0));
    }
    return accuracies;
}

Json evaluationToJson(const Evaluation& evaluation) {
    Json json = ratesToJson(evaluation.hasCommands ? evaluation.commandRates() : std::nullopt);
    for (const Transfer& transfer : evaluation.transfers) {
        json["held_out_" + std::string(splitId(transfer.split))] = ratesToJson(transfer.rates);
    }
    json["balanced_accuracy"] = numberOrNull(evaluation.balancedAccuracy());
    json["gestures"] = evaluation.gestures;
    json["confusion"] = evaluation.confusion();
    json["recall"] = Json::array();
    for (const auto recall : evaluation.recalls()) {
        json["recall"].push_back(numberOrNull(recall));
    }
    json["fold_accuracy"] = evaluation.foldAccuracies();
    json["split"] = splitId(evaluation.split);
    json["held_out"] = isHeldOut(evaluation.split);
    json["windows"] = evaluation.predictions.size();
    return json;
}

} // namespace flexor
