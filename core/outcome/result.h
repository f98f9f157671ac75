// The parameters and results of the outcome tests, and their file, as docs/coaching.md describes it. Any thread.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace flexor {

struct Model;
struct RecordingInfo;

enum class OutcomeKind { motion, target };

struct OutcomeParameters {
    OutcomeKind kind = OutcomeKind::motion;
    int rounds = 3; ///< a round prompts every gesture once
    double relaxS = 2;
    double timeoutS = 10;
    int seed = 1; ///< of the order
    // The Motion Test:
    int correctDecisions = 20;
    // The Target Achievement Control test:
    int joints = 1; ///< on how many joints each target lies away
    double distanceDeg = 40;
    double toleranceDeg = 5;
    double dwellS = 2;
    double speedDegPerS = 50; ///< at the controller's full speed
    bool operator==(const OutcomeParameters&) const = default;
};

OutcomeParameters standardParameters(OutcomeKind kind);

struct ParameterLimits {
    std::optional<OutcomeKind> only{}; ///< empty if both tests have the parameter
    double lowest = 0;
    double highest = 0;
};

ParameterLimits limitsOf(int OutcomeParameters::*parameter);
ParameterLimits limitsOf(double OutcomeParameters::*parameter);

/// Throws an Error that names the parameter and its range.
void validateParameters(const OutcomeParameters& parameters);

struct OutcomeTrial {
    std::vector<std::string> gestures{}; ///< the one prompted, or those that lead to the target
    bool completed = false;
    double durationS = 0; ///< from the prompt
    std::optional<double> completionS{};
    std::optional<double> selectionS{};     ///< Motion Test
    std::optional<double> accuracy{};       ///< Motion Test
    std::optional<double> pathEfficiency{}; ///< target test
    std::optional<double> overshoots{};     ///< target test
    bool operator==(const OutcomeTrial&) const = default;
};

struct OutcomeResult {
    OutcomeParameters parameters{};
    std::string time{}; ///< ISO 8601 in UTC
    std::string subjectCode{};
    std::string model{}; ///< the file's name
    std::string device{};
    bool simulated = false;
    double windowMs = 0;
    double stepMs = 0;
    std::map<std::string, double>
        control{};           ///< the controller's settings, named as in a model's file; a switch is 0 or 1
    int plannedTrials = 0;   ///< more than there are, if the test was stopped
    int restartedTrials = 0; ///< because samples were lost, or the test had to wait
    std::vector<OutcomeTrial> trials{};
    bool operator==(const OutcomeResult&) const = default;
};

/// The result, still without trials, of a test that starts now on this stream.
OutcomeResult testSetup(const OutcomeParameters& parameters, const std::string& subjectCode, const Model& model,
                        const std::filesystem::path& modelPath, const RecordingInfo& stream);

std::string testName(OutcomeKind kind);

/// From 0 to 1; 0 without trials.
double completionRate(const OutcomeResult& result);

/// Over the trials that have the measure; empty if none has.
std::optional<double> meanOf(const OutcomeResult& result, std::optional<double> OutcomeTrial::*measure);

/// The headline measures, each as its name and its value in words.
std::vector<std::pair<std::string, std::string>> figuresOf(const OutcomeResult& result);

/// One sentence, which also says if the test was stopped or simulated.
std::string summaryOf(const OutcomeResult& result);

std::string describe(const OutcomeParameters& parameters);

/// Never overwrites.
void saveOutcomeResult(const OutcomeResult& result, const std::filesystem::path& path);

/// Refuses a damaged, foreign or newer file by name.
OutcomeResult loadOutcomeResult(const std::filesystem::path& path);

} // namespace flexor
