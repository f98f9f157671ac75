#include "core/import/builder.h"

#include "core/base/limits.h"

#include <algorithm>
#include <utility>

namespace flexor::importing {
namespace {

constexpr std::size_t blockValues = 32768;

} // namespace

Builder::Builder(const Enquiry& enquiry, RecordingInfo info, std::vector<double> scales, SampleSink sink,
                 std::optional<SampleIndex> wantedSamples)
    : enquiry_(enquiry), info_(std::move(info)), scales_(std::move(scales)), sink_(std::move(sink)),
      wantedSamples_(wantedSamples), block_(blockValues / scales_.size() * scales_.size()) {}

void Builder::keepSampleIfFinite(SampleIndex indexInFile) {
    const float* values = nextSample();
    const auto channel =
        static_cast<std::size_t>(std::find_if_not(values, values + scales_.size(), isMeasurement) - values);
    if (channel == scales_.size() || enquiry_.options.keepNonFinite) {
        keepSample();
        return;
    }
    BadRows row{.count = 1};
    for (const float value : std::span(values, scales_.size())) {
        row.byChannel.push_back(isMeasurement(value) ? 0 : 1);
    }
    row.withoutValues = std::ranges::min(row.byChannel);
    if (badRows_.count == 0) {
        row.firstFault = Message("%1, sample %2: %3 holds %4, which is not a finite measurement.")
                             .with(enquiry_.path, indexInFile + 1, info_.channels[channel].name, values[channel]);
    }
    leaveOut(std::move(row));
}

void Builder::leaveOut(BadRows rows) {
    rows.stretches = std::exchange(lastLeftOutAt_, count()) != count() ? 1 : 0;
    badRows_.add(rows);
    // Otherwise the import will fail, and should do so for the rows rather than for the count of gaps.
    if (enquiry_.options.skipBadRows) {
        gap(rows.count, Message("unreadable rows"));
    }
}

void Builder::label(const std::string& text, int repetition) {
    if (text == open_.gesture && repetition == open_.repetition) {
        return;
    }
    if (!open_.gesture.empty() && open_.start < count()) {
        open_.end = count();
        info_.spans.push_back(open_);
        labels_.insert(open_.gesture);
    }
    if (labels_.size() > limits::gestures || info_.spans.size() > limits::spans) {
        const std::string reason = Message("%1 has more than %2 different labels or %3 labelled spans, so these are "
                                           "hardly gestures. Choose other labels, or none.")
                                       .with(enquiry_.path, limits::gestures, limits::spans);
        throw QuestionError({{Topic::labelColumn, reason, {"none"}, true}});
    }
    open_ = {.start = count(), .gesture = text, .repetition = repetition};
}

void Builder::gap(std::optional<SampleIndex> lostSamples, const Message& reason) {
    if (count() == 0) {
        return;
    }
    if (!info_.gaps.empty() && info_.gaps.back().sample == count()) {
        auto& lost = info_.gaps.back().lostSamples;
        lost = lost && lostSamples ? std::optional(*lost + *lostSamples) : std::nullopt;
        return;
    }
    if (info_.gaps.size() >= limits::spans) {
        throw Error(
            Message("%1 has more than %2 gaps, so it is no continuous recording.").with(enquiry_.path, limits::spans));
    }
    info_.gaps.push_back({count(), lostSamples, reason.english()});
}

void Builder::followStamp(GapFinder& gaps, std::optional<double> stamp) {
    if (!stamp || !std::isfinite(*stamp)) {
        gaps.forget();
    } else if (const auto lost = gaps.lostBefore(*stamp); lost != 0) {
        gap(lost, Message("a jump in the file's time stamps or sample numbers"));
    }
}

void Builder::flush() {
    if (!wantedSamples_ && info_.durationS() > limits::durationS) {
        throw Error(Message("%1 lasts more than %2 hours at %3 Hz. Check the rate, or split the file.")
                        .with(enquiry_.path, limits::durationS / 3600, info_.rateHz));
    }
    for (std::size_t channel = 0; channel < scales_.size(); ++channel) {
        for (std::size_t i = channel; scales_[channel] != 1 && i < filled_; i += scales_.size()) {
            block_[i] = static_cast<float>(block_[i] * scales_[channel]);
        }
    }
    sink_({block_.data(), filled_});
    filled_ = 0;
    enquiry_.progress.throwIfCancelled();
}

RecordingInfo Builder::finish() {
    flush();
    label({});
    if (count() == 0) {
        throw Error(Message("%1 holds no samples.").with(enquiry_.path));
    }
    if (!info_.gaps.empty() && info_.gaps.back().sample == count()) {
        info_.gaps.pop_back();
    }
    return std::move(info_);
}

void Timeline::labelAt(SampleIndex indexInFile, Builder& builder) {
    for (; next_ < spans_.size() && spans_[next_].end <= indexInFile; ++next_) {
        builder.label({});
    }
    if (next_ < spans_.size() && spans_[next_].start == indexInFile) {
        builder.label(spans_[next_].gesture, spans_[next_].repetition);
    }
}

} // namespace flexor::importing
