#include "core/model/evaluation.h"

#include "core/base/error.h"

#include <nlohmann/json.hpp>

#include <array>
#include <numeric>

namespace flexor {
namespace {

using Confusion = std::vector<std::vector<int>>;

constexpr std::array<std::string_view, 6> splitIds = {"none",   "repetitions",    "sessions",
                                                      "random", "other-sessions", "training-data"};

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
    return split == Split::repetitions || split == Split::sessions || split == Split::otherSessions;
}

std::string describe(Split split) {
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
    case Split::none:
        break;
    }
    return Message("nothing held out");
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
    Json json;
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
