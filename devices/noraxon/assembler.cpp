#include "devices/noraxon/assembler.h"

#include "core/base/error.h"

#include <cmath>

namespace flexor::noraxon {
namespace {

constexpr double longestBridgedLossS = 60;
constexpr double largestStartOffsetS = 1;
constexpr double straggleS = 1;
constexpr std::size_t mostBatchesInDoubt = 4;

} // namespace

void IndexTracker::judge(const Batch& before, const Batch& after) {
    const std::int64_t step = *after.index - *before.index;
    const bool firstFits = mayNumberFirst_ && step == before.count;
    const bool lastFits = mayNumberLast_ && step == after.count;
    if (firstFits || lastFits) {
        mayNumberFirst_ = firstFits;
        mayNumberLast_ = lastFits;
        verdict_ = Verdict::trusted;
    } else if (verdict_ == Verdict::open && (step <= 0 || batches_.size() > mostBatchesInDoubt)) {
        verdict_ = Verdict::ignored;
    }
}

std::vector<Batch> IndexTracker::add(Batch batch) {
    verdict_ = batch.index ? verdict_ : Verdict::ignored;
    batches_.push_back(std::move(batch));
    if (batches_.size() == 1) {
        return batches_;
    }
    if (verdict_ != Verdict::ignored) {
        judge(batches_[batches_.size() - 2], batches_.back());
    }
    if (verdict_ == Verdict::open) {
        return {};
    }
    for (std::size_t place = 1; verdict_ == Verdict::trusted && place < batches_.size(); ++place) {
        const Batch& before = batches_[place - 1];
        Batch& after = batches_[place];
        after.missingBefore = *after.index - *before.index - (mayNumberFirst_ ? before.count : after.count);
    }
    std::vector<Batch> placed(batches_.begin() + 1, batches_.end());
    batches_.erase(batches_.begin(), batches_.end() - 1);
    return placed;
}

Assembler::Assembler(const std::vector<Lane>& lanes) {
    for (const auto& lane : lanes) {
        queues_.push_back({lane});
        rateHz_ = std::max(rateHz_, lane.rateHz);
    }
}

void Assembler::add(std::size_t lane, std::vector<float> values, std::optional<std::int64_t> index) {
    Queue& queue = queues_.at(lane);
    const auto width = static_cast<std::int64_t>(queue.lane.width);
    const auto count = static_cast<std::int64_t>(values.size()) / width;
    if (count == 0) {
        return;
    }
    if (queue.firstCount == 0) {
        queue.firstIndex = index;
        queue.firstCount = count;
    }
    values.resize(static_cast<std::size_t>(count * width));
    for (const Batch& batch : queue.tracker.add({std::move(values), count, index})) {
        const std::int64_t missing = batch.missingBefore;
        if (missing < 0 || static_cast<double>(missing) > longestBridgedLossS * queue.lane.rateHz) {
            throw Error(Message("The measurement in myoRESEARCH was interrupted or started again."));
        }
        queue.values.insert(queue.values.end(), static_cast<std::size_t>(missing * width), std::nanf(""));
        queue.values.insert(queue.values.end(), batch.values.begin(), batch.values.end());
    }
}

bool Assembler::allAre(IndexTracker::Verdict verdict) const {
    return std::ranges::all_of(queues_, [&](const Queue& queue) { return queue.tracker.verdict() == verdict; });
}

void Assembler::noteDamage() const {
    if (!allAre(IndexTracker::Verdict::trusted)) {
        throw Error(Message("An answer from myoRESEARCH was damaged."));
    }
}

// Channels are switched on one after another, so the earlier ones may begin with samples that the later ones lack.
// Returns false while that is still unclear.
bool Assembler::lineUpStarts() {
    if (std::ranges::any_of(queues_,
                            [](const Queue& one) { return one.tracker.verdict() == IndexTracker::Verdict::ignored; })) {
        return true;
    }
    const auto startsS = [&](bool numbersLast) {
        std::vector<double> starts;
        for (const auto& queue : queues_) {
            const std::int64_t first = *queue.firstIndex - (numbersLast ? queue.firstCount : 0);
            starts.push_back(static_cast<double>(first) / queue.lane.rateHz);
        }
        return starts;
    };
    const auto spreadOf = [](const std::vector<double>& all) { return std::ranges::max(all) - std::ranges::min(all); };
    const auto starts = startsS(false);
    if (std::min(spreadOf(starts), spreadOf(startsS(true))) < 0.5 / rateHz_ || spreadOf(starts) > largestStartOffsetS) {
        return true;
    }
    if (!allAre(IndexTracker::Verdict::trusted)) {
        return false;
    }
    for (std::size_t lane = 0; lane < queues_.size(); ++lane) {
        const double earlyS = std::ranges::max(starts) - starts[lane];
        queues_[lane].front = -static_cast<std::int64_t>(earlyS * queues_[lane].lane.rateHz + 1e-3);
    }
    return true;
}

std::int64_t Assembler::neededFrom(const Queue& queue) const {
    return queue.lane.rateHz == rateHz_
               ? next_
               : static_cast<std::int64_t>(static_cast<double>(next_) * queue.lane.rateHz / rateHz_);
}

plugin::Chunk Assembler::take() {
    const auto allReached = [&] {
        return std::ranges::all_of(queues_, [&](const Queue& queue) { return queue.end() > neededFrom(queue); });
    };
    if (!linedUp_ && allReached()) {
        linedUp_ = lineUpStarts();
    }
    const Message reason = Message("myoRESEARCH left samples out.");
    std::vector<float> sample;
    for (; linedUp_ && allReached(); ++next_) {
        sample.clear();
        for (auto& queue : queues_) {
            const auto width = static_cast<std::int64_t>(queue.lane.width);
            const std::int64_t passed = neededFrom(queue) - queue.front;
            queue.values.erase(queue.values.begin(), queue.values.begin() + passed * width);
            queue.front += passed;
            sample.insert(sample.end(), queue.values.begin(), queue.values.begin() + width);
        }
        if (std::ranges::all_of(sample, [](float value) { return std::isfinite(value); })) {
            chunks_.add(sample);
        } else {
            chunks_.lose(1, reason);
        }
    }
    return chunks_.take();
}

std::optional<std::string> Assembler::straggler() const {
    const auto reachedS = [](const Queue& queue) { return static_cast<double>(queue.end()) / queue.lane.rateHz; };
    const auto [last, first] = std::ranges::minmax_element(queues_, {}, reachedS);
    return reachedS(*first) - reachedS(*last) > straggleS ? std::optional(last->lane.name) : std::nullopt;
}

} // namespace flexor::noraxon
