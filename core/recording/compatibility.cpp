#include "core/recording/compatibility.h"

#include "core/base/error.h"
#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "core/signal/units.h"

#include <QCryptographicHash>

#include <cmath>
#include <set>

namespace flexor {

namespace {

/// Devices round their rates, but no feature notices half a percent.
constexpr double rateTolerance = 0.005;

std::vector<std::string> namesOf(std::span<const Channel> channels) {
    return mapped(channels, &Channel::name);
}

Message channelCount(const SignalLayout& layout) {
    return Message("%n channel", "%n channels", layout.channels.size());
}

SignalLayout layoutOf(const Recording& recording) {
    return {recording.name, recording.info.channels, recording.info.rateHz};
}

} // namespace

void requireSameLayout(const SignalLayout& given, const SignalLayout& expected) {
    if (given.channels.size() != expected.channels.size()) {
        throw Error(Message("%1 has %2, but %3 has %4. Use the same electrodes, or train anew.")
                        .with(given.source, channelCount(given), expected.source, channelCount(expected)));
    }
    if (!(std::abs(given.rateHz / expected.rateHz - 1) <= rateTolerance)) {
        throw Error(Message("%1 has a sample rate of %2 Hz, but %3 has %4 Hz. Use the same rate, or train anew.")
                        .with(given.source, given.rateHz, expected.source, expected.rateHz));
    }
    const auto givenNames = namesOf(given.channels);
    const auto expectedNames = namesOf(expected.channels);
    const auto givenBare = mapped(givenNames, nameWithoutUnit);
    const auto expectedBare = mapped(expectedNames, nameWithoutUnit);
    if (givenBare != expectedBare && std::ranges::is_permutation(givenBare, expectedBare)) {
        throw Error(Message("%1 has the channels of %2 in another order, so muscles would be taken for each other. "
                            "It has: %3. Connect or import them as: %4.")
                        .with(given.source, expected.source, join(givenNames), join(expectedNames)));
    }
}

void requireOneSetUp(std::span<const Recording> recordings) {
    for (const auto& recording : recordings) {
        const Recording& first = recordings.front();
        requireSameLayout(layoutOf(recording), layoutOf(first));
        for (std::size_t index = 0; index < first.info.channels.size(); ++index) {
            const Channel& own = recording.info.channels[index];
            const Channel& other = first.info.channels[index];
            if (own.kind != other.kind || (own.unit != other.unit && !own.unit.empty() && !other.unit.empty())) {
                throw Error(Message("Channel %1 differs in unit or kind (raw or envelope) between %2 and %3. "
                                    "Train on recordings from one set-up.")
                                .with(own.name, recording.name, first.name));
            }
        }
    }
}

Notes mixUpsAmong(std::span<const RecordingInfo> sessions) {
    std::set<std::string> devices;
    std::set<std::string> subjects;
    for (const RecordingInfo& info : sessions) {
        devices.insert(info.device);
        subjects.insert(info.subjectCode);
    }
    for (const char* unknown : {"", "import", "replay", "simulator"}) {
        devices.erase(unknown);
    }
    subjects.erase("");
    Notes notes;
    if (contains(sessions, true, &RecordingInfo::simulated) && contains(sessions, false, &RecordingInfo::simulated)) {
        notes.push_back(
            Message("This mixes simulated signals with a person's. The model will follow the person worse."));
    }
    if (devices.size() > 1) {
        notes.push_back(Message("This mixes signals of several devices: %1.")
                            .with(join(std::vector(devices.begin(), devices.end()))));
    }
    if (subjects.size() > 1) {
        notes.push_back(Message("This mixes signals of several subjects: %1.")
                            .with(join(std::vector(subjects.begin(), subjects.end()))));
    }
    return notes;
}

std::optional<Message> levelMismatch(const Table& levels, const std::string& name, const Table& usual,
                                     const Message& usualName) {
    constexpr double farFactor = 4;
    const auto ratioAt = [&](double share) {
        std::vector<double> ratios;
        for (std::size_t channel = 0; channel < levels.columns; ++channel) {
            const double own = quantile(levels.column(channel), share);
            if (const double other = quantile(usual.column(channel), share); own > 0 && other > 0) {
                ratios.push_back(own / other);
            }
        }
        return ratios.empty() ? 1 : median(ratios);
    };
    const double quiet = ratioAt(0.1);
    const double loud = ratioAt(0.9);
    if (std::min(quiet, loud) < farFactor && std::max(quiet, loud) > 1 / farFactor) {
        return std::nullopt;
    }
    const double ratio = std::sqrt(quiet * loud);
    const double factor = std::max(ratio, 1 / ratio);
    const double step = std::pow(10, std::floor(std::log10(factor)) - 1); // two digits are as much as is known
    return (ratio > 1 ? Message("%1 is about %2 times as strong as %3. Check the unit and the gain.")
                      : Message("%1 is about %2 times weaker than %3. Check the unit and the gain."))
        .with(name, formatFixed(std::round(factor / step) * step, 0), usualName);
}

std::string fingerprintOf(const Recording& recording) {
    constexpr SampleIndex places = 8;
    constexpr SampleIndex samplesEach = 64;
    const SampleIndex count = recording.info.sampleCount;
    QCryptographicHash hash(QCryptographicHash::Sha256);
    hash.addData(QByteArray::number(static_cast<qlonglong>(count)));
    for (SampleIndex place = 0; place < places; ++place) {
        const SampleIndex start = count * place / places;
        const auto values = recording.read(start, std::min(count, start + samplesEach));
        hash.addData(QByteArrayView(reinterpret_cast<const char*>(values.data()),
                                    static_cast<qsizetype>(values.size() * sizeof(float))));
    }
    return hash.result().left(16).toHex().toStdString();
}

void requireDistinct(std::span<const Recording> recordings) {
    std::map<std::string, std::string> seen;
    for (const auto& recording : recordings) {
        if (const auto [twin, isNew] = seen.emplace(fingerprintOf(recording), recording.name); !isNew) {
            throw Error(
                Message("%1 holds the same samples as %2, which would flatter every figure. Use only one of them.")
                    .with(recording.name, twin->second));
        }
    }
}

} // namespace flexor
