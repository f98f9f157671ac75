#include "core/base/files.h"
#include "core/base/json.h"
#include "core/import/import.h"
#include "core/protocol/muscle_monitor.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <random>

using namespace flexor;
using namespace flexor::test;

namespace {

using Pattern = std::array<float, 3>;
constexpr Pattern opening{12, 4, 1};
constexpr Pattern closing{1, 5, 14};

struct Hold {
    std::string gesture = "HO";
    Pattern pattern = opening;
    float strength = 1;
    double fromS = 0.3;
    double toS = 3;
    float rail = 1e9F;
    double effort = 0;
};

/// Noise whose size is 1 at rest and follows the pattern during a hold of 3 s, at 1 kHz.
struct NoiseSubject {
    explicit NoiseSubject(float unitSize = 1) : unit(unitSize) {}

    void play(const Hold& hold, int samples) {
        std::vector<float> values;
        for (int sample = 0; sample < samples; ++sample) {
            const bool active = sample >= 1000 * hold.fromS && sample < 1000 * hold.toS;
            for (const float level : hold.pattern) {
                const float value = noise(random) * (1 + (active ? hold.strength * level : 0));
                values.push_back(unit * std::clamp(value, -hold.rail, hold.rail));
            }
        }
        monitor.push(monitor.end(), values);
    }

    std::size_t perform(const Hold& hold) {
        play({.strength = 0}, 2500);
        const auto start = monitor.end();
        play(hold, 3000);
        return monitor.addHold({start, monitor.end(), hold.gesture, 1, false, std::to_string(hold.effort)}, hold.effort)
            .value();
    }

    std::string verdict(const Hold& hold) {
        const auto& flag = monitor.flag(perform(hold));
        return flag ? flag->summary : "Good";
    }

    float unit;
    std::mt19937 random{5};
    std::normal_distribution<float> noise;
    MuscleMonitor monitor{{{"Extensor"}, {"Middle"}, {"Flexor"}}, 1000};
};

struct Tally {
    int flagged = 0;
    int count = 0;
};

MuscleMonitor monitorOf(const Recording& recording, const std::vector<float>& values) {
    MuscleMonitor monitor(recording.info.channels, recording.info.rateHz);
    monitor.push(0, values);
    return monitor;
}

/// Calls `use(set, recording)` for the training file of every subject.
void forEachRealRecording(const std::filesystem::path& data,
                          const std::function<void(const std::string&, const Recording&)>& use) {
    const auto rates = readJsonFile(data / "rates.json");
    for (const auto& [set, rateHz] : rates.items()) {
        for (const auto& subject : std::filesystem::directory_iterator(data / set)) {
            use(set, openRecording(subject.path() / "train.csv.gz",
                                   {.rateHz = rateHz.get<double>(),
                                    .kind = set.starts_with("socket") ? SignalKind::envelope : SignalKind::raw}));
        }
    }
}

} // namespace

TEST_CASE("Each kind of faulty repetition is named at once, in any unit") {
    NoiseSubject subject(GENERATE(1e-6F, 300.F));
    for (const float strength : {1.F, 0.75F, 1.3F}) {
        CHECK(subject.verdict({.strength = strength}) == "Good");
        CHECK(subject.verdict({"HC", closing, strength}) == "Good");
        CHECK(subject.verdict({"rest", {}, 0}) == "Good");
    }
    CHECK(subject.verdict({.strength = 0}) == "Missed");
    CHECK(subject.verdict({.fromS = 1.6}) == "Late");
    CHECK(subject.verdict({.toS = 1.5}) == "Let go early");
    CHECK(subject.verdict({.strength = 0.2F}) == "Weak");
    CHECK(subject.verdict({"HO", closing}) == "Unlike the others");
    CHECK(subject.verdict({"rest", closing}) == "Not relaxed");
    CHECK_THAT(subject.monitor.flag(subject.perform({"HC", closing, 1, 0.3, 3, 25}))->advice,
               containsText("Flexor was too strong"));
    CHECK_THAT(subject.monitor.flag(subject.perform({"rest", closing, 1, 0.3, 3, 25}))->advice,
               containsText("Check its electrode"));
    CHECK(subject.verdict({.fromS = 0.8}) == "Good");
}

TEST_CASE("A hold of only two frames was not let go early") {
    NoiseSubject subject;
    subject.play({.strength = 0}, 2500);
    subject.play({.fromS = 0}, 200);
    CHECK_FALSE(subject.monitor.flag(subject.monitor.addHold({2500, 2700, "HO"}).value()));
}

TEST_CASE("The very first repetition can be missed, and a wrong one shows once it has siblings") {
    NoiseSubject subject;
    CHECK(subject.verdict({.strength = 0}) == "Missed");
    const auto wrong = subject.perform({"HO", closing});
    CHECK_FALSE(subject.monitor.flag(wrong));
    CHECK(subject.verdict({}) == "Good");
    CHECK(subject.verdict({}) == "Good");
    CHECK(subject.monitor.flag(wrong).value().fault == RepetitionFault::unlike);
    subject.monitor.exclude(wrong);
    CHECK_FALSE(subject.monitor.flag(wrong));
}

TEST_CASE("A gentle condition is not weak beside a strong one") {
    NoiseSubject subject;
    subject.perform({.effort = 0.8});
    subject.perform({.effort = 0.8});
    CHECK(subject.verdict({.strength = 0.25F, .effort = 0.2}) == "Good");
}

TEST_CASE("The effort's target follows from the first hold, in proportion to what is asked") {
    NoiseSubject subject;
    const Cue cue{.gesture = "HO", .effort = 0.5};
    CHECK_FALSE(subject.monitor.effort(cue).target);
    subject.perform({.effort = 0.25});
    subject.play({.strength = 2}, 1000);
    const auto doubled = subject.monitor.effort(cue);
    CHECK(doubled.level == Approx(0.5).margin(0.06));
    CHECK(doubled.target.value().low == Approx(0.35));
    CHECK(doubled.target.value().high == Approx(0.65));
    subject.play({.strength = 0}, 1000);
    CHECK(subject.monitor.effort(cue).level < 0.02);
}

TEST_CASE("A hold whose samples were not seen gets no verdict, and flat channels give no NaN") {
    MuscleMonitor monitor({{"A"}, {"B"}}, 1000);
    monitor.push(0, std::vector<float>(2 * 6000));
    monitor.push(9000, std::vector<float>(2 * 1000));
    CHECK(monitor.flag(monitor.addHold({2000, 5000, "HO"}).value()).value().fault == RepetitionFault::missed);
    CHECK_FALSE(monitor.addHold({5500, 9500, "HO"}));
    CHECK(monitor.effort({.gesture = "HO"}).level == 0);
}

// The environment variable FLEXOR_FIGURES prints the figures of docs/protocols.md.
TEST_CASE("Real repetitions are seldom flagged, and one swapped for rest nearly always is") {
    const auto data = sharedFile("data");
    SKIP_UNLESS(data, "the public recordings are not here");
    std::map<std::string, Tally> tallies;
    const auto note = [&](const std::string& name, bool flagged) {
        tallies[name].flagged += flagged ? 1 : 0;
        ++tallies[name].count;
    };
    forEachRealRecording(*data, [&](const std::string& set, const Recording& recording) {
        const auto& spans = recording.info.spans;
        // Files that join several days or runs are no single sitting.
        const auto last = std::ranges::find_if(spans, [&](const Span& span) {
            return (set == "multi-day" && span.repetition > 5) ||
                   static_cast<double>(span.end) > 600 * recording.info.rateHz;
        });
        auto monitor = monitorOf(recording, recording.read(0, (last - 1)->end));
        std::map<std::size_t, std::string> everFlagged;
        for (auto span = spans.begin(); span != last; ++span) {
            monitor.addHold(*span);
            for (std::size_t at = 0; at < monitor.repetitions().size(); ++at) {
                if (monitor.flag(at)) {
                    everFlagged[at] = monitor.flag(at)->summary;
                }
            }
        }
        const auto& repetitions = monitor.repetitions();
        const auto rest = std::ranges::find(repetitions, restGesture, [](const auto& one) { return one.span.gesture; });
        for (std::size_t at = 0; at < repetitions.size(); ++at) {
            note("all", everFlagged.contains(at));
            // The 8-bit armbands of some sets do saturate.
            note("not for clipping", everFlagged.contains(at) && everFlagged[at] != "Clipped");
            note(set, everFlagged.contains(at));
            if (everFlagged.contains(at)) {
                note(set + ", " + everFlagged[at], true);
            }
            const auto other = (at + 1) % repetitions.size();
            const auto caught = [&](const HoldSummary& instead) {
                auto changed = repetitions;
                changed[at] = instead;
                changed[at].span = repetitions[at].span;
                return checkRepetitions(changed, recording.info.channels)[at].has_value();
            };
            if (repetitions[at].span.gesture != restGesture && rest != repetitions.end()) {
                note("swapped for rest", caught(*rest));
                if (const auto& gesture = repetitions[other].span.gesture;
                    gesture != restGesture && gesture != repetitions[at].span.gesture) {
                    note("swapped for another gesture", caught(repetitions[other]));
                }
            }
        }
    });
    for (const auto& [name, tally] : tallies) {
        if (std::getenv("FLEXOR_FIGURES") != nullptr) {
            std::cout << name << ": " << tally.flagged << " of " << tally.count << '\n';
        }
    }
    CHECK(tallies["not for clipping"].flagged < 0.03 * tallies["all"].count);
    CHECK(tallies["swapped for rest"].flagged > 0.9 * tallies["swapped for rest"].count);
}

TEST_CASE("A hold with a flat electrode is blamed on the electrode, not on the gesture") {
    const std::vector<Channel> channels{{"A"}, {"B"}, {"C"}};
    std::vector<HoldSummary> holds(4, {{0, 3000, "HO"}, 0, 0.1, {3, {9, 4, 2, 9, 4, 2}}, {9, 4, 2}, {1, 1, 1}});
    holds.back().frames.values = {9, 1e-6F, 2, 9, 1e-6F, 2};
    holds.back().steady[1] = 1e-6F;
    const auto flags = checkRepetitions(holds, channels);
    CHECK(std::ranges::count(flags, std::optional<RepetitionFlag>()) == 3);
    CHECK_THAT(flags.back().value().advice, containsText("B gave no signal"));
}
