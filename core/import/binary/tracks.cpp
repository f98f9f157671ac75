#include "core/import/binary/tracks.h"

#include "core/base/ranges.h"
#include "core/import/builder.h"
#include "core/import/columns.h"
#include "core/import/values.h"

#include <algorithm>
#include <limits>

namespace flexor::importing {
namespace {

constexpr std::size_t samplesAtOnce = 1024;
constexpr std::size_t samplesToJudge = 2048;

/// Columns of one recording may differ by the last few samples.
bool aboutAsLong(std::size_t a, std::size_t b) {
    return 10 * std::min(a, b) >= 9 * std::max(a, b);
}

float narrowed(double value) {
    return std::abs(value) > std::numeric_limits<float>::max() ? std::numeric_limits<float>::infinity()
                                                               : static_cast<float>(value);
}

/// NaN beyond the end of a track that is shorter than the others.
void fetch(const Track& track, std::size_t first, std::size_t count, std::vector<double>& values) {
    values.assign(count, std::numeric_limits<double>::quiet_NaN());
    if (first < track.length) {
        track.read(first, std::span(values).first(std::min(count, track.length - first)));
    }
}

/// The samples that all chosen channels have. Throws if a chosen column cannot serve.
std::size_t usableLength(const Part& part, const Selection& selection, Enquiry& enquiry) {
    for (const std::size_t channel : selection.channels) {
        if (!part.tracks[channel].fault.empty()) {
            throw Error(part.tracks[channel].fault);
        }
        if (!part.tracks[channel].read) {
            throw UsageError(
                Message("Column %1 of %2 holds labels, so it cannot be a channel.").with(channel + 1, enquiry.path));
        }
    }
    const auto [shortest, longest] = std::ranges::minmax(
        mapped(selection.channels, [&](std::size_t channel) { return part.tracks[channel].length; }));
    if (shortest < longest) {
        enquiry.notes.push_back(Message("%1: the channels have %2 to %3 samples. The recording ends with the shortest.")
                                    .with(enquiry.path.filename(), shortest, longest));
    }
    if (const Track* label = selection.label ? &part.tracks[*selection.label] : nullptr;
        label != nullptr && !((label->read || label->spans) && aboutAsLong(label->length, longest))) {
        throw UsageError(Message("Column %1 of %2 does not have a label for each sample. Choose another, or none.")
                             .with(*selection.label + 1, enquiry.path));
    }
    return shortest;
}

void readPart(const Part& part, const Selection& selection, Builder& builder, Enquiry& enquiry,
              const Progress& progress) {
    const std::size_t length = usableLength(part, selection, enquiry);
    std::vector<std::size_t> columns = selection.channels;
    const auto addColumn = [&](std::optional<std::size_t> column) -> std::optional<std::size_t> {
        if (!column || !part.tracks[*column].read) {
            return {};
        }
        columns.push_back(*column);
        return columns.size() - 1;
    };
    const auto label = addColumn(selection.label);
    const auto repetition = addColumn(selection.repetition);
    const bool paced = part.pacedColumn && aboutAsLong(part.tracks[*part.pacedColumn].length, length);
    const auto time = addColumn(paced ? part.pacedColumn : std::nullopt);
    Timeline timeline(selection.label && !label ? part.tracks[*selection.label].spans() : std::vector<Span>());
    GapFinder gaps(part.pace);
    auto gap = part.gaps.begin();

    std::vector<std::vector<double>> block(columns.size());
    std::pair<double, double> last(std::numeric_limits<double>::infinity(), 0);
    for (std::size_t first = 0; first < length && !builder.full(); first += samplesAtOnce) {
        if (first % (64 * samplesAtOnce) == 0) {
            progress.report(static_cast<double>(first) / static_cast<double>(length));
        }
        const std::size_t count = std::min(samplesAtOnce, length - first);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            fetch(part.tracks[columns[i]], first, count, block[i]);
        }
        for (std::size_t sample = 0; sample < count && !builder.full(); ++sample) {
            const auto index = static_cast<SampleIndex>(first + sample);
            timeline.labelAt(index, builder);
            if (const std::pair now(label ? block[*label][sample] : 0, repetition ? block[*repetition][sample] : -1);
                label && now != last) {
                last = now;
                builder.label(std::isfinite(now.first) ? formatNumber(now.first) : "",
                              now.second >= 0 && now.second <= 1e6 ? static_cast<int>(now.second) : unnumbered);
            }
            if (time) {
                builder.followStamp(gaps, block[*time][sample]);
            }
            for (; gap != part.gaps.end() && gap->sample == index; ++gap) {
                builder.gap(gap->lostSamples, Message("a jump in the file's time stamps or sample numbers"));
            }
            float* values = builder.nextSample();
            for (std::size_t channel = 0; channel < selection.channels.size(); ++channel) {
                values[channel] = narrowed(block[channel][sample]);
            }
            builder.keepSampleIfFinite(index);
        }
    }
}

bool mayBeChannel(const Column& column) {
    return column.role == Role::emg || column.role == Role::signal;
}

/// Settings and results are stored like signals. They differ in length from the EMG, with no rate to explain it.
void leaveOutMisfits(std::span<Column> columns, const Part& part) {
    std::pair<bool, std::size_t> leader;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (mayBeChannel(columns[i]) && part.tracks[i].length > 1) {
            leader = std::max(leader, std::pair(columns[i].role == Role::emg, part.tracks[i].length));
        }
    }
    for (std::size_t i = 0; i < columns.size() && leader.second > 0; ++i) {
        const Track& track = part.tracks[i];
        const bool explained = columns[i].rateHz && mayBeChannel(columns[i]) && track.length > 0;
        if (!explained && !aboutAsLong(track.length, leader.second)) {
            columns[i].role = Role::other;
        }
    }
}

} // namespace

std::optional<Pace> paceOfColumn(Source& source, std::size_t column, std::span<const double> stamps, Enquiry& enquiry) {
    // They may have been single-precision numbers once.
    const double resolution = stamps.empty() ? 0 : 1e-7 * std::min(std::abs(stamps.back()), 100.0);
    return takeRateFromStamps(source, stamps, resolution, secondsPerUnit(source.columns[column].unit), enquiry);
}

void addLabelledSample(std::vector<Span>& spans, const std::string& text) {
    if (spans.empty() || spans.back().gesture != text) {
        const SampleIndex start = spans.empty() ? 0 : spans.back().end;
        spans.push_back({start, start, text, unnumbered});
    }
    ++spans.back().end;
}

void readParts(std::span<const Part> parts, const Selection& selection, Builder& builder, Enquiry& enquiry) {
    const auto count = static_cast<double>(parts.size());
    for (std::size_t i = 0; i < parts.size() && !builder.full(); ++i) {
        if (i > 0) {
            builder.gap({}, Message("the file's next part begins"));
        }
        if (selection.label) {
            builder.label({});
        }
        const auto done = static_cast<double>(i);
        readPart(parts[i], selection, builder, enquiry, enquiry.progress.stage(done / count, (done + 1) / count));
    }
}

Source trackSource(Source source, std::vector<Part> parts, Listing listing, Enquiry& enquiry) {
    std::vector<Column>& columns = source.columns;
    std::vector<std::vector<double>> values(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i) {
        enquiry.progress.throwIfCancelled();
        if (const Track& track = parts[0].tracks[i]; track.read) {
            fetch(track, 0, std::min(track.length, samplesToJudge), values[i]);
            std::erase_if(values[i], [](double value) { return !std::isfinite(value); });
        }
        if (listing == Listing::anything && columns[i].role == Role::signal && columns.size() > 1) {
            columns[i].role = roleOfNumbers(values[i], i == 0, i + 1 == columns.size());
        }
    }
    leaveOutMisfits(columns, parts[0]);
    weighValues(columns, values);
    if (const auto time = std::ranges::find(columns, Role::time, &Column::role); time != columns.end()) {
        const auto column = static_cast<std::size_t>(time - columns.begin());
        if (const auto pace = paceOfColumn(source, column, values[column], enquiry)) {
            for (Part& part : parts) {
                part.pacedColumn = column;
                part.pace = *pace;
            }
        }
    }
    source.anyColumnMayLabel = true;
    source.read = [parts = std::move(parts), &enquiry](const Selection& selection, Builder& builder) {
        readParts(parts, selection, builder, enquiry);
    };
    return source;
}

} // namespace flexor::importing
