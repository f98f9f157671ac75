#include "core/sitting/live_reading.h"

namespace flexor {
namespace {

/// Every contraction goes unrecognised for a moment as it begins and ends.
constexpr double patienceS = 0.5;
/// About ten seconds.
constexpr std::size_t judgedSteps = 200;

} // namespace

LiveReader::LiveReader(std::shared_ptr<const Model> model)
    : model_(std::move(model)), gauge_(*model_->classifier), levels_{model_->classifier->engine.channelMap.size()} {}

LiveReading LiveReader::read(const ControlCommand& command, std::span<const float> levels, double timeS) {
    const bool sound = !isFault(command.status) && command.status != ControlStatus::starting && !levels.empty();
    if (sound && !warned_) {
        levels_.append(levels);
    }
    if (sound && model_->classifier->pipeline.isTwoSite()) { // the two bars show the rest
        return {command.status == ControlStatus::unsure ? std::optional(SubjectText("Both muscles")) : std::nullopt,
                reasonFor(*model_, command)};
    }
    const auto strength = sound && command.speed == 0 ? gauge_.contraction(levels) : std::nullopt;
    unansweredSinceS_ = !strength ? -1 : unansweredSinceS_ < 0 ? timeS : unansweredSinceS_;
    if (!sound) {
        return {isFault(command.status) ? std::optional(SubjectText("Stopped")) : std::nullopt,
                reasonFor(*model_, command)};
    }
    if (!strength) {
        return {{}, reasonFor(*model_, command)};
    }
    if (timeS - unansweredSinceS_ < patienceS) {
        return {};
    }
    if (*strength < weakStrength) {
        return {SubjectText("Too weak"), Message("The contraction is weaker than in training. Ask for a firmer one.")};
    }
    const std::string reason = reasonFor(*model_, command);
    return {SubjectText("Not recognised"),
            reason.empty() ? Message("The muscles are working, but the model takes it for rest.") : reason};
}

std::optional<Message> LiveReader::takeLevelWarning() {
    if (levels_.rows() < judgedSteps) {
        return std::nullopt;
    }
    const auto warning = levelMismatch(*model_->classifier, levels_, Message("The device's signal"));
    levels_.values.clear();
    warned_ = warning.has_value();
    return warning;
}

} // namespace flexor
