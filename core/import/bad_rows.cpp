#include "core/import/bad_rows.h"

#include "core/base/ranges.h"
#include "core/import/column_names.h"

#include <algorithm>

namespace flexor::importing {
namespace {

/// So few are a slip, however short the file.
constexpr SampleIndex fewRows = 3;

bool isSmallLoss(SampleIndex lostRows, SampleIndex allRows) {
    return lostRows <= fewRows || 20 * lostRows <= allRows;
}

/// No window may span a gap, so each gap costs about one.
bool leavesWindows(SampleIndex gaps, SampleIndex goodRows, double rateHz) {
    constexpr double windowS = 0.2;
    return gaps <= fewRows || static_cast<double>(gaps) * windowS * rateHz <= static_cast<double>(goodRows) / 4;
}

} // namespace

void BadRows::add(const BadRows& later) {
    if (count == 0) {
        firstFault = later.firstFault;
    }
    count += later.count;
    withoutValues += later.withoutValues;
    stretches += later.stretches;
    byChannel.resize(later.byChannel.size());
    std::ranges::transform(byChannel, later.byChannel, byChannel.begin(), std::plus());
}

void settleBadRows(const BadRows& bad, SampleIndex goodRows, const Source& source, const Selection& selection,
                   Enquiry& enquiry) {
    if (bad.count == 0) {
        return;
    }
    const SampleIndex all = goodRows + bad.count;
    if (enquiry.options.skipBadRows && goodRows > 0) {
        enquiry.notes.push_back(
            Message("%1: unreadable rows left out: %2 of %3.").with(enquiry.path.filename(), bad.count, all));
        return;
    }
    const bool small = goodRows > 0 && isSmallLoss(bad.count - bad.withoutValues, all);
    if (small && leavesWindows(bad.stretches, goodRows, selection.rateHz.value_or(1000))) {
        throw BadRow(Message("%1 Unreadable rows: %2 of %3. Mend them, or have them left out and marked as gaps.")
                         .with(bad.firstFault, bad.count, all),
                     BadRow::Skipping::advised);
    }
    Indices whole;
    for (std::size_t channel = 0; channel < bad.byChannel.size(); ++channel) {
        if (bad.byChannel[channel] <= std::min(fewRows, bad.count / 2)) {
            whole.push_back(selection.channels[channel]);
        }
    }
    if (!whole.empty() && whole.size() < selection.channels.size()) {
        const Message text = Message("%1 Some columns lack a value in %2 of the %3 rows, as when they have another "
                                     "rate or a sensor dropped out. These columns are whole: %4. Which are the EMG?");
        const Names numbers = mapped(whole, [](std::size_t index) { return std::to_string(index + 1); });
        throw QuestionError({{Topic::channels,
                              text.with(bad.firstFault, bad.count, all, listed(pick(uniqueNames(source), whole))),
                              {join(numbers, ",")},
                              true}});
    }
    throw BadRow((small ? Message("%1 Unreadable rows: %2 of %3. Gaps in their place would cut the signal into pieces "
                                  "too short to use. Mend the file, or export it again.")
                        : Message("%1 Unreadable rows: %2 of %3, which is too much of the recording to leave out. "
                                  "Mend the file, or export it again."))
                     .with(bad.firstFault, bad.count, all),
                 BadRow::Skipping::harmful);
}

} // namespace flexor::importing
