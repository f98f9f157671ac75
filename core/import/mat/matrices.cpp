#include "core/import/mat/matrices.h"

#include "core/base/ranges.h"
#include "core/import/binary/tracks.h"
#include "core/import/head.h"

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

/// The block that was read last, of whichever part.
struct LoadedBlock {
    const MatPart* part = nullptr;
    std::size_t first = 0;
    std::size_t count = 0;
    std::optional<Block> block{};
};

/// Only the chosen columns can be read, and all of them come from one block.
Part chosenTracks(const MatFile& file, const MatPart& part, const Selection& selection, LoadedBlock& loaded) {
    Part chosen{.tracks = std::vector<Track>(part.tracks.size()), .pacedColumn = part.pacedColumn, .pace = part.pace};
    std::vector<std::size_t> columns = selection.channels;
    for (const auto column : {selection.label, selection.repetition, part.pacedColumn}) {
        columns.insert(columns.end(), column ? 1 : 0, column.value_or(0));
    }
    const auto tracks = std::make_shared<std::vector<MatTrack>>();
    for (const std::size_t column : columns) {
        if (part.tracks[column].variable == nullptr) {
            chosen.tracks[column] = {.length = chosen.tracks[columns[0]].length,
                                     .spans = [&part] { return part.spans; }};
            continue;
        }
        const auto read = [&, tracks, track = tracks->size()](std::size_t first, std::span<double> values) {
            if (loaded.part != &part || first < loaded.first || first + values.size() > loaded.first + loaded.count) {
                const auto [low, high] = Block::rangeOf(*tracks, tracks->front());
                loaded = {&part, first, std::max(values.size(), blockValues / std::max(tracks->size(), high - low))};
                loaded.block.emplace(file, *tracks, first, loaded.count);
            }
            for (std::size_t i = 0; i < values.size(); ++i) {
                values[i] = loaded.block->at(track, first - loaded.first + i);
            }
        };
        chosen.tracks[column] = {part.tracks[column].length(), read};
        tracks->push_back(part.tracks[column]);
    }
    return chosen;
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
    if (const auto pace = paceOfColumn(source, column, firstValues(file, {part.tracks[column]})[0], enquiry)) {
        part.pacedColumn = column;
        part.pace = *pace;
    }
}

Source matSource(Source source, const MatFilePointer& file, std::vector<MatPart> parts, Enquiry& enquiry) {
    source.read = [file, parts = std::move(parts), &enquiry](const Selection& selection, Builder& builder) {
        LoadedBlock loaded;
        const auto chosen = [&](const MatPart& part) { return chosenTracks(*file, part, selection, loaded); };
        readParts(mapped(parts, chosen), selection, builder, enquiry);
    };
    return source;
}

} // namespace flexor::importing
