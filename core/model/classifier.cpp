#include "core/model/classifier.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/recording/compatibility.h"
#include "core/signal/kind_detector.h"

#include <QCryptographicHash>

namespace flexor {

bool Classifier::learntFrom(const Recording& recording) const {
    return contains(sources, fingerprintOf(recording), &SessionSummary::fingerprint);
}

std::shared_ptr<const Classifier> sealed(Classifier classifier) {
    if (classifier.id.empty()) {
        QCryptographicHash hash(QCryptographicHash::Sha256);
        const auto add = [&hash](const auto& values) {
            hash.addData(QByteArrayView(reinterpret_cast<const char*>(values.data()),
                                        std::ssize(std::as_bytes(std::span(values)))));
        };
        const CompiledPipeline& engine = classifier.engine;
        add(join(classifier.gestures));
        add(std::array{engine.windowSamples, engine.stepSamples});
        add(engine.channelMap);
        add(engine.gate);
        for (const auto* steps : {&engine.features, &engine.transforms}) {
            for (const FittedStep& step : *steps) {
                add(step.ints);
                add(step.floats);
            }
        }
        classifier.id = hash.result().left(16).toHex().toStdString();
    }
    return std::make_shared<const Classifier>(std::move(classifier));
}

void requireFit(const Classifier& classifier, const std::string& source, std::span<const Channel> channels,
                double rateHz) {
    requireSameLayout({source, channels, rateHz}, {Message("the model"), classifier.channels, classifier.rateHz});
    for (const int place : classifier.engine.channelMap) {
        const Channel& given = channels[at(place)];
        const Channel& expected = classifier.channels[at(place)];
        if (!given.unit.empty() && !expected.unit.empty() && given.unit != expected.unit) {
            throw Error(
                Message(
                    "Channel %1 of %2 is in \"%3\", but the model expects \"%4\". Use the same device, or train anew.")
                    .with(given.name, source, given.unit, expected.unit));
        }
        // A file that does not say counts as raw, so only the other direction is a certain mismatch.
        if (given.kind == SignalKind::envelope && expected.kind == SignalKind::raw) {
            throw Error(Message("Channel %1 of %2 is an envelope, but the model expects raw EMG. Train anew, or mark "
                                "the channel as raw EMG if the model was trained that way.")
                            .with(given.name, source));
        }
    }
}

Notes requireFit(const Classifier& classifier, const Recording& recording) {
    std::vector<Channel> channels = recording.info.channels;
    std::vector<std::string> names;
    if (recording.info.settings.contains(recognisedKindSetting) && channels.size() == classifier.channels.size()) {
        for (const int place : classifier.engine.channelMap) {
            Channel& given = channels[at(place)];
            if (given.kind == SignalKind::envelope && classifier.channels[at(place)].kind == SignalKind::raw) {
                given.kind = SignalKind::raw;
                names.push_back(given.name);
            }
        }
    }
    requireFit(classifier, recording.name, channels, recording.info.rateHz);
    if (names.empty()) {
        return {};
    }
    return {Message("These channels of %1 are envelopes, but the model takes them for raw EMG: %2. Train anew for "
                    "better accuracy.")
                .with(recording.name, join(names))};
}

std::optional<Message> levelMismatch(const Classifier& classifier, const Table& levels, const std::string& source) {
    return levelMismatch(levels, source, classifier.examples.levels,
                         Message("the signal that the model was trained on"));
}

Notes mixUpsWith(const Classifier& classifier, const RecordingInfo& session) {
    std::vector sessions{session};
    for (const SessionSummary& source : classifier.sources) {
        sessions.push_back(
            {.device = source.info.device, .simulated = classifier.simulated, .subjectCode = classifier.subjectCode});
    }
    return mixUpsAmong(sessions);
}

} // namespace flexor
