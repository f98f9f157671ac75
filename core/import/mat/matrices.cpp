#include "core/import/mat/matrices.h"

#include "core/import/builder.h"
#include "core/import/columns.h"
#include "core/import/head.h"
#include "core/import/values.h"

#include <algorithm>
#include <limits>

namespace flexor::importing {
namespace {

/// Each read of a compressed matrix unpacks it from its start, so the blocks are large: 32 MB.
constexpr std::size_t blockValues = std::size_t{1} << 22U;

/// Some samples of some tracks. Tracks of one matrix come in one read.
class Block {
public:
    Block(const MatFile& file, const std::vector<MatTrack>& tracks, std::size_t first, std::size_t count) {
        for (const MatTrack& track : tracks) {
            const auto [low, high] = rangeOf(tracks, track);
            const std::size_t skipped = std::min(first, track.room());
            const std::size_t start = track.start + skipped;
            const std::size_t length = std::min(count, track.room() - skipped);
            const auto [slab, isNew] = slabs_.try_emplace(std::pair(track.variable, track.start));
            if (isNew) {
                slab->second =
                    file.numbers(*track.variable, track.alongRow ? MatSlab{low, high - low, start, length, track.page}
                                                                 : MatSlab{start, length, low, high - low, track.page});
            }
            views_.push_back(
                {slab->second.data() + (length == 0 ? 0 : (track.index - low) * (track.alongRow ? 1 : length)),
                 track.alongRow ? high - low : 1, length});
        }
    }

    /// NaN beyond the end of a track that is shorter than the others.
    double at(std::size_t track, std::size_t sample) const {
        const View& view = views_[track];
        return sample < view.length ? view.values[sample * view.stride] : std::numeric_limits<double>::quiet_NaN();
    }

    /// The indices, from and up to, that the tracks take from the matrix of one of them.
    static std::pair<std::size_t, std::size_t> rangeOf(const std::vector<MatTrack>& tracks, const MatTrack& track) {
        if (track.alongRow) {
            // All rows lie side by side in the file, and skipping some is slower than reading them.
            return {0, track.variable->rows};
        }
        std::pair range(track.index, track.index + 1);
        for (const MatTrack& other : tracks) {
            if (other.variable == track.variable) {
                range = {std::min(range.first, other.index), std::max(range.second, other.index + 1)};
            }
        }
        return range;
    }

private:
    struct View {
        const double* values;
        std::size_t stride;
        std::size_t length;
    };
    std::map<std::pair<const MatVariable*, std::size_t>, std::vector<double>> slabs_;
    std::vector<View> views_;
};

float narrowed(double value) {
    return std::abs(value) > std::numeric_limits<float>::max() ? std::numeric_limits<float>::infinity()
                                                               : static_cast<float>(value);
}

void readPart(const MatFile& file, const MatPart& part, const Selection& selection, Builder& builder,
              const Enquiry& enquiry, const Progress& progress) {
    std::vector<MatTrack> tracks;
    std::size_t length = std::numeric_limits<std::size_t>::max();
    for (const std::size_t channel : selection.channels) {
        if (part.tracks[channel].variable == nullptr) {
            throw UsageError(
                Message("Column %1 of %2 holds labels, so it cannot be a channel.").with(channel + 1, enquiry.path));
        }
        tracks.push_back(part.tracks[channel]);
        length = std::min(length, tracks.back().length());
    }
    const auto addTrack = [&](std::optional<std::size_t> column) -> std::optional<std::size_t> {
        if (!column || part.tracks[*column].variable == nullptr) {
            return {};
        }
        tracks.push_back(part.tracks[*column]);
        return tracks.size() - 1;
    };
    const auto label = addTrack(selection.label);
    const auto repetition = addTrack(selection.repetition);
    const auto time = addTrack(part.pacedColumn);
    Timeline timeline(selection.label && !label ? part.spans : std::vector<Span>());
    GapFinder gaps(part.pace);

    const auto [low, high] = Block::rangeOf(tracks, tracks[0]);
    const std::size_t blockSamples = blockValues / std::max(tracks.size(), high - low);
    std::pair<double, double> last(std::numeric_limits<double>::infinity(), 0);
    for (std::size_t first = 0; first < length && !builder.full(); first += blockSamples) {
        const std::size_t count = std::min(blockSamples, length - first);
        const Block block(file, tracks, first, count);
        for (std::size_t sample = 0; sample < count && !builder.full(); ++sample) {
            if (sample % 65536 == 0) {
                progress.report(static_cast<double>(first + sample) / static_cast<double>(length));
            }
            const auto index = static_cast<SampleIndex>(first + sample);
            timeline.labelAt(index, builder);
            if (const std::pair now(label ? block.at(*label, sample) : 0,
                                    repetition ? block.at(*repetition, sample) : -1);
                label && now != last) {
                last = now;
                builder.label(std::isfinite(now.first) ? formatNumber(now.first) : "",
                              now.second >= 0 && now.second <= 1e6 ? static_cast<int>(now.second) : unnumbered);
            }
            if (time) {
                builder.followStamp(gaps, block.at(*time, sample));
            }
            float* values = builder.nextSample();
            for (std::size_t channel = 0; channel < selection.channels.size(); ++channel) {
                values[channel] = narrowed(block.at(channel, sample));
            }
            builder.keepSampleIfFinite(index);
        }
    }
}

} // namespace

std::vector<MatTrack> tracksOf(const MatVariable& matrix, const Enquiry& enquiry) {
    if (matrix.kind != MatVariable::Kind::numbers || matrix.width() == 0 || matrix.width() > mostColumns ||
        matrix.pages != 1) {
        throw Error(Message("%1: %2 is not a matrix of real numbers with two dimensions and 1 to %3 channels.")
                        .with(enquiry.path, matrix.path, mostColumns));
    }
    std::vector<MatTrack> tracks;
    for (std::size_t index = 0; index < matrix.width(); ++index) {
        tracks.push_back({.variable = &matrix, .index = index, .alongRow = matrix.columns > matrix.rows});
    }
    return tracks;
}

std::vector<std::vector<double>> firstValues(const MatFile& file, const std::vector<MatTrack>& tracks) {
    constexpr std::size_t most = 2048;
    const Block block(file, tracks, 0, most);
    std::vector<std::vector<double>> values(tracks.size());
    for (std::size_t track = 0; track < tracks.size(); ++track) {
        for (std::size_t sample = 0; sample < std::min(most, tracks[track].length()); ++sample) {
            values[track].push_back(block.at(track, sample));
        }
    }
    return values;
}

void followTime(Source& source, MatPart& part, std::size_t column, const MatFile& file, Enquiry& enquiry) {
    const std::vector<double> stamps = firstValues(file, {part.tracks[column]})[0];
    // They may have been single-precision numbers once.
    const double resolution = stamps.empty() ? 0 : 1e-7 * std::min(std::abs(stamps.back()), 100.0);
    const auto unitS = secondsPerUnit(source.columns[column].unit);
    if (const auto pace = takeRateFromStamps(source, stamps, resolution, unitS, enquiry)) {
        part.pacedColumn = column;
        part.pace = *pace;
    }
}

Source matSource(Source source, const MatFilePointer& file, std::vector<MatPart> parts, Enquiry& enquiry) {
    source.read = [file, parts = std::move(parts), &enquiry](const Selection& selection, Builder& builder) {
        const auto count = static_cast<double>(parts.size());
        for (std::size_t i = 0; i < parts.size() && !builder.full(); ++i) {
            if (i > 0) {
                builder.gap({}, Message("the file's next part begins"));
            }
            if (selection.label) {
                builder.label({});
            }
            const auto done = static_cast<double>(i);
            readPart(*file, parts[i], selection, builder, enquiry,
                     enquiry.progress.stage(done / count, (done + 1) / count));
        }
    };
    return source;
}

} // namespace flexor::importing
