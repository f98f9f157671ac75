// The parameters and results of the outcome tests and the game, and their file, as docs/coaching.md describes it.
// Any thread.
#pragma once

#include "core/protocol/gesture.h"

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace flexor {

struct Model;
struct RecordingInfo;

enum class OutcomeKind { motion, target, fitts, game };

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
    // That and the Fitts test, where these two are of the far targets and the small ones:
    double distanceDeg = 40;
    double toleranceDeg = 5;
    double dwellS = 2;
    double speedDegPerS = 50; ///< at the controller's full speed
    // The Fitts test:
    int axes = 2; ///< how many joints move the cursor
    // The game, which has these and the seed alone:
    int level = 1;                           ///< of the first flight
    std::vector<std::string> weakGestures{}; ///< those that come up more often
    bool operator==(const OutcomeParameters&) const = default;
};

OutcomeParameters standardParameters(OutcomeKind kind);

struct ParameterLimits {
    std::vector<OutcomeKind> kinds{}; ///< those that have the parameter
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
    std::optional<double> pathEfficiency{}; ///< target test and Fitts test
    std::optional<double> overshoots{};     ///< target test and Fitts test
    // The Fitts test:
    std::optional<double> distanceDeg{};
    std::optional<double> widthDeg{};
    std::optional<double> throughput{}; ///< in bits a second
    // The game, where a trial is a flight:
    std::optional<double> level{};
    std::optional<double> stars{};
    std::optional<double> lanterns{};
    std::optional<double> points{};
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

/// False for what a replay did, which follows no prompt: that is shown, but says nothing about the subject.
bool isOfSubject(const OutcomeResult& result);

std::string testName(OutcomeKind kind);

/// From 0 to 1; 0 without trials.
double completionRate(const OutcomeResult& result);

/// Over the trials that have the measure; empty if none has.
std::optional<double> meanOf(const OutcomeResult& result, std::optional<double> OutcomeTrial::*measure);

/// The points of all flights.
double gameScore(const OutcomeResult& result);

struct OutcomeFigure {
    std::string name{};
    std::optional<double> value{}; ///< in `unit`, so 93 for 93 %
    std::string unit{};            ///< "%", "s", "bit/s" or none
    std::string text{};            ///< the value in words, or a dash
};

/// The same ones for every result of a kind, the headline first.
std::vector<OutcomeFigure> figuresOf(const OutcomeResult& result);

/// A header row, then a row for each trial. `gestures` name the custom ones.
std::vector<std::vector<std::string>> trialRowsOf(const OutcomeResult& result, std::span<const Gesture> gestures);

/// One sentence, which also says if the test was stopped or simulated.
std::string summaryOf(const OutcomeResult& result);

std::string describe(const OutcomeParameters& parameters);

/// Never overwrites.
void saveOutcomeResult(const OutcomeResult& result, const std::filesystem::path& path);

/// Refuses a damaged, foreign or newer file by name.
OutcomeResult loadOutcomeResult(const std::filesystem::path& path);

} // namespace flexor
