#include "core/coach/advice.h"

#include "core/base/message.h"
#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "core/model/delay.h"

#include <cmath>
#include <set>

namespace flexor {
namespace {

/// More than this of one kind is a list that nobody acts on.
constexpr std::size_t mostOfAKind = 3;
constexpr double oddRecall = 0.6;
constexpr double siblingRecall = 0.85;
/// Between close gestures a repetition goes wrong by chance, so it takes more to single one out.
constexpr double closeSiblingRecall = 0.95;
/// A gesture's commonest mistake is worth naming from this share of its windows.
constexpr double namedShare = 0.06;
constexpr double weakStrength = 0.55;
/// Below this separability two gestures overlap even on the windows that they were trained on.
constexpr double closeDistance = 2;
/// Repetitions are the cause, rather than the gestures' likeness, if they differ by this share of the way to the rival
/// and by this many times what the other gestures' do.
constexpr double wanderingShare = 0.15;
constexpr double wanderingFactor = 1.4;

int mainMistake(const std::vector<double>& takenFor, int own) {
    std::vector<double> others = takenFor;
    others[at(own)] = -1;
    return static_cast<int>(std::ranges::max_element(others) - others.begin());
}

class Coach {
public:
    Coach(const Model& model, const Measures& measures, std::span<const std::string> names)
        : model_(model), classifier_(*model.classifier), measures_(measures), names_(names) {
        findOddRepetitions();
        sayWhatIsReady();
        sayWhatIsUntested();
        blameFaultyChannels();
        blameUnsteadyChannels();
        blameIdleChannels();
        blameRepetitions();
        explainConfusions();
        offerSmallerSet();
    }

    std::vector<Advice> advice;

private:
    const GestureMeasures& of(int gesture) const { return measures_.gestures[at(gesture)]; }
    const std::string& name(int gesture) const { return names_[at(gesture)]; }
    const std::string& channelName(int channel) const { return classifier_.channels[at(channel)].name; }
    bool isRest(int gesture) const { return classifier_.gestures[at(gesture)] == restGesture; }

    /// Many features make every distance large, so held-out mistakes in both directions count too.
    bool areClose(int gesture, int other) const {
        return of(gesture).distances[at(other)] < closeDistance ||
               std::min(of(gesture).takenFor[at(other)], of(other).takenFor[at(gesture)]) >= namedShare;
    }

    /// Those that are not ready for another reason than one odd repetition.
    std::vector<int> weakGestures() const {
        return gesturesWhere([&](int gesture) {
            const auto explains = [&](const auto* own) { return own->repetition.gesture == gesture; };
            return of(gesture).recall.value_or(1) < readyRecall && std::ranges::none_of(odd_, explains);
        });
    }

    std::vector<int> gesturesWhere(const std::function<bool(int)>& wanted) const {
        std::vector<int> gestures;
        for (int gesture = 0; gesture < std::ssize(classifier_.gestures); ++gesture) {
            if (wanted(gesture)) {
                gestures.push_back(gesture);
            }
        }
        return gestures;
    }

    static std::vector<std::string> pick(std::span<const std::string> all, const std::vector<int>& gestures) {
        return mapped(gestures, [&](int gesture) { return all[at(gesture)]; });
    }

    std::string listed(const std::vector<int>& gestures) const { return join(pick(names_, gestures)); }

    Remedy remedy(RemedyKind kind, std::string label, const std::vector<int>& gestures) const {
        return {kind, std::move(label), pick(classifier_.gestures, gestures)};
    }

    void findOddRepetitions() {
        for (const auto& own : measures_.repetitions) {
            int siblings = 0;
            double sum = 0;
            for (const auto& other : measures_.repetitions) {
                if (&other != &own && other.repetition.gesture == own.repetition.gesture && other.recall) {
                    ++siblings;
                    sum += *other.recall;
                }
            }
            // The others must be good, or it is the gesture that is at fault.
            if (own.recall.value_or(1) >= oddRecall || siblings < 2) {
                continue;
            }
            const int gesture = own.repetition.gesture;
            if (sum / siblings >=
                (areClose(gesture, mainMistake(own.takenFor, gesture)) ? closeSiblingRecall : siblingRecall)) {
                odd_.push_back(&own);
            }
        }
        std::ranges::stable_sort(odd_, {}, [](const auto* own) { return *own->recall; });
        odd_.resize(std::min(odd_.size(), mostOfAKind));
    }

    void sayWhatIsReady() {
        const auto ready = gesturesWhere([&](int gesture) { return of(gesture).readiness == Readiness::ready; });
        const auto waiting = gesturesWhere([&](int gesture) { return of(gesture).readiness != Readiness::ready; });
        if (waiting.empty()) {
            advice.push_back({Finding::ready, ready.size() == 2
                                                  ? Message("Both gestures are ready.")
                                                  : Message("All %1 gestures are ready.").with(ready.size())});
        } else if (ready.size() > 4 && waiting.size() < ready.size()) {
            advice.push_back({Finding::ready, Message("%1 of %2 gestures are ready: all but %3.")
                                                  .with(ready.size(), names_.size(), listed(waiting))});
        } else if (!ready.empty()) {
            advice.push_back({Finding::ready, Message("Ready: %1.").with(listed(ready))});
        }
    }

    void sayWhatIsUntested() {
        const auto untested = gesturesWhere([&](int gesture) { return !of(gesture).recall; });
        if (untested.empty()) {
            return;
        }
        std::string text = untested.size() == names_.size()
                               ? Message("No gesture is known to work yet.")
                               : Message("Recorded too few times to be tested: %1.").with(listed(untested));
        const int closest = std::ranges::min(untested, {}, [&](int gesture) { return of(gesture).separability; });
        if (of(closest).separability < closeDistance) {
            text = Message("%1 %2 and %3 already look much alike.").with(text, name(closest), name(of(closest).rival));
        }
        advice.push_back({Finding::untested, text, {remedy(RemedyKind::recordMore, Message("Record more"), untested)}});
    }

    /// Unless it has been blamed already.
    void blameChannel(Finding finding, int channel, const std::string& text) {
        if (!blamedChannels_.insert(channel).second) {
            return;
        }
        Advice item{finding, text};
        if (classifier_.engine.channelMap.size() > 1) {
            item.remedies.push_back(
                {.kind = RemedyKind::leaveOutChannel, .label = Message("Retrain without it"), .channel = channel});
        }
        if (finding != Finding::idleChannel) {
            item.remedies.push_back({RemedyKind::recordAgain, Message("Record again"), classifier_.gestures});
        }
        advice.push_back(std::move(item));
    }

    void blameFaultyChannels() {
        for (const ChannelFault& fault : measures_.faults) {
            if (blamedChannels_.size() < mostOfAKind) {
                blameChannel(Finding::faultyChannel, fault.channel,
                             Message("Channel %1 had a fault for %2 of a recording: %3. %4")
                                 .with(channelName(fault.channel), percent(fault.quality.share),
                                       verdictText(fault.quality, classifier_.channels),
                                       remedyText(fault.quality, classifier_.channels[at(fault.channel)])));
            }
        }
    }

    void blameUnsteadyChannels() {
        for (const int channel : classifier_.engine.channelMap) {
            std::set<int> gestures;
            std::size_t count = 0;
            for (const auto& own : measures_.repetitions) {
                if (own.oddChannel == channel) {
                    gestures.insert(own.repetition.gesture);
                    ++count;
                }
            }
            if (count >= 3 && count * 10 >= measures_.repetitions.size() && gestures.size() >= 2) {
                blameChannel(Finding::unsteadyChannel, channel,
                             Message("Channel %1 jumped in strength in %2 of %3 repetitions, while the others "
                                     "held steady. Check that its electrode sits firmly.")
                                 .with(channelName(channel), count, measures_.repetitions.size()));
            }
        }
    }

    void blameIdleChannels() {
        const auto& idle = measures_.idleChannels;
        for (const int channel : std::span(idle).first(std::min(idle.size(), mostOfAKind))) {
            blameChannel(Finding::idleChannel, channel,
                         Message("Channel %1 looks the same in every gesture. Its electrode may be loose, or "
                                 "not over a working muscle.")
                             .with(channelName(channel)));
        }
    }

    std::string causeOf(const RepetitionMeasures& own) const {
        const bool rest = isRest(own.repetition.gesture);
        if (own.oddChannel >= 0) {
            const Message text = own.channelGain > 1
                                     ? Message("Channel %1 alone was %2 times as strong as usual: check its electrode.")
                                     : Message("Channel %1 alone was %2 times weaker than usual: check its electrode.");
            return text.with(channelName(own.oddChannel),
                             formatFixed(std::max(own.channelGain, 1 / own.channelGain), 0));
        }
        if (own.strength < weakStrength && !rest) {
            return Message("It was much weaker than the others.");
        }
        if (own.strength > 1 / weakStrength) {
            return rest ? Message("The muscles were not relaxed.") : Message("It was much stronger than the others.");
        }
        const auto poor = std::ranges::count_if(measures_.repetitions, [&](const RepetitionMeasures& other) {
            return other.repetition.gesture == own.repetition.gesture && other.recall.value_or(1) < oddRecall;
        });
        return poor > 1 ? Message("Most of the other repetitions were fine.")
                        : Message("The other repetitions were fine.");
    }

    void blameRepetitions() {
        for (const auto* own : odd_) {
            if (blamedChannels_.contains(own->oddChannel)) {
                continue;
            }
            const int gesture = own->repetition.gesture;
            const int other = mainMistake(own->takenFor, gesture);
            advice.push_back({Finding::oddRepetition,
                              Message("%1, was taken for %2 %3 of the time. %4")
                                  .with(repetitionName(model_, own->repetition, names_), name(other),
                                        recallPercent(own->takenFor[at(other)]), causeOf(*own)),
                              {{RemedyKind::leaveOutRepetition, Message("Retrain without it"), {}, own->repetition},
                               remedy(RemedyKind::recordAgain, Message("Record again"), {gesture})}});
        }
    }

    std::string reasonFor(int gesture, int other) const {
        if (isRest(gesture)) {
            return Message("Ask the subject to let go completely, or to make %1 more firmly.").with(name(other));
        }
        if (isRest(other)) {
            return Message("Ask for a firmer contraction, held to the end.");
        }
        const int wanderer = of(gesture).repeatability >= of(other).repeatability ? gesture : other;
        std::vector<float> usual;
        for (const int steady : gesturesWhere([&](int one) { return one != wanderer && of(one).repeatability; })) {
            usual.push_back(static_cast<float>(*of(steady).repeatability));
        }
        if (of(wanderer).repeatability >
            std::max(wanderingShare * of(gesture).distances[at(other)], wanderingFactor * median(usual))) {
            return Message("%1 changes from one repetition to the next: practise making it the same way.")
                .with(name(wanderer));
        }
        return areClose(gesture, other)
                   ? Message("They use the muscles much alike: find a more distinct way to make one of them.")
                   : Message("Ask for a steady hold from start to end.");
    }

    void explainConfusions() {
        auto weak = weakGestures();
        std::ranges::stable_sort(weak, {}, [&](int gesture) { return *of(gesture).recall; });
        std::set<std::pair<int, int>> said;
        for (const int gesture : weak) {
            const int other = mainMistake(of(gesture).takenFor, gesture);
            if (said.size() == mostOfAKind || !said.insert(std::minmax(gesture, other)).second) {
                continue;
            }
            if (of(gesture).takenFor[at(other)] < namedShare) {
                advice.push_back({Finding::confusion,
                                  Message("%1 is correct %2 of the time, with no one gesture to blame. Ask for a "
                                          "steady hold from start to end.")
                                      .with(name(gesture), recallPercent(of(gesture).recall)),
                                  {remedy(RemedyKind::recordAgain, Message("Record again"), {gesture})}});
                continue;
            }
            Advice item{Finding::confusion,
                        Message("%1 is taken for %2 %3 of the time. %4")
                            .with(name(gesture), name(other), recallPercent(of(gesture).takenFor[at(other)]),
                                  reasonFor(gesture, other)),
                        {remedy(RemedyKind::recordAgain, Message("Record both again"), {gesture, other})}};
            if (names_.size() > 2) {
                const int spare = isRest(gesture) ? other : gesture;
                item.remedies.push_back(remedy(RemedyKind::keepGestures, Message("Leave out %1").with(name(spare)),
                                               gesturesWhere([&](int kept) { return kept != spare; })));
            }
            advice.push_back(std::move(item));
        }
    }

    void offerSmallerSet() {
        const auto set = workingSet(model_.evaluation);
        if (!set || weakGestures().empty()) {
            return;
        }
        const auto dropped = gesturesWhere([&](int gesture) { return !contains(set->gestures, gesture); });
        const std::string accuracy = recallPercent(set->accuracy);
        advice.push_back(
            {Finding::smallerSet,
             dropped.size() < set->gestures.size()
                 ? Message("%1 gestures should work today, at about %2, if you leave out: %3.")
                       .with(set->gestures.size(), accuracy, listed(dropped))
                 : Message("These should work today, at about %1: %2.").with(accuracy, listed(set->gestures)),
             {remedy(RemedyKind::keepGestures, Message("Retrain with these %1").with(set->gestures.size()),
                     set->gestures)}});
    }

    const Model& model_;
    const Classifier& classifier_;
    const Measures& measures_;
    std::span<const std::string> names_;
    std::vector<const RepetitionMeasures*> odd_;
    std::set<int> blamedChannels_;
};

std::string testedOn(Split split) {
    switch (split) {
    case Split::repetitions:
        return Message("repetitions that it had not learnt from");
    case Split::sessions:
        return Message("sessions that it had not learnt from");
    default:
        return describe(split);
    }
}

} // namespace

std::vector<Advice> adviceOn(const Model& model, const Measures& measures, std::span<const std::string> names) {
    return Coach(model, measures, names).advice;
}

std::string repetitionName(const Model& model, const Repetition& repetition, std::span<const std::string> names) {
    const std::string& name = names[at(repetition.gesture)];
    return model.classifier->sources.size() > 1
               ? Message("%1, repetition %2 of session %3").with(name, repetition.number, repetition.recording + 1)
               : Message("%1, repetition %2").with(name, repetition.number);
}

std::vector<std::pair<Message, std::string>> factsOf(const Model& model) {
    const Classifier& own = *model.classifier;
    const auto names = mapped(own.engine.channelMap, [&](int channel) { return own.channels[at(channel)].name; });
    return {{Message("Method"), Message(own.pipeline.name.empty() ? own.pipeline.id : own.pipeline.name)},
            {Message("Delay"),
             Message("About %1 ms. Every %2 ms it decides on the last %3 ms of signal.")
                 .with(std::lround(delayOf(model).totalMs()), std::lround(own.stepMs()), std::lround(own.windowMs()))},
            {Message("Channels"), join(names)},
            {Message("Signal"),
             Message("%1 of %2 channels in use, at %3 Hz").with(names.size(), own.channels.size(), own.rateHz)}};
}

std::string accuracyBasis(const Model& model) {
    if (!model.evaluation.balancedAccuracy()) {
        return Message("No accuracy can be given.");
    }
    const auto recalls = model.evaluation.recalls();
    const auto tested = std::ranges::count_if(recalls, [](const auto& recall) { return recall.has_value(); });
    const Message text =
        model.classifier->recalibrations > 0
            ? Message("The mean over %1 gestures, before the model was recalibrated. It was tested on %2.")
            : Message("The mean over %1 gestures. The model was tested on %2.");
    return text.with(tested, testedOn(model.evaluation.split));
}

} // namespace flexor
