// LabChart's MAT export: the vector `data` holds one channel after another, block after block. `datastart`, `dataend`,
// `samplerate` and `unittextmap` have a row for each channel and a column for each block; -1 marks a part without data.
#include "core/import/columns.h"
#include "core/import/head.h"
#include "core/import/mat/matrices.h"

namespace flexor::importing {
namespace {

constexpr std::size_t mostBlocks = 1000;

} // namespace

std::optional<Source> labChartMat(const MatFilePointer& file, Enquiry& enquiry) {
    const MatVariable& root = file->root();
    const MatVariable* layout = root.field("datastart");
    if (layout == nullptr || root.field("data") == nullptr || root.field("dataend") == nullptr ||
        root.field("samplerate") == nullptr) {
        return {};
    }
    const MatTrack whole = tracksOf(*root.field("data"), enquiry)[0];
    const std::size_t channels = layout->rows;
    const auto require = [&](bool condition) {
        if (!condition) {
            throw Error(Message("%1 is a LabChart export that Flexor cannot read. Export it as floating point, and "
                                "only blocks with the same channels, rates and units.")
                            .with(enquiry.path));
        }
    };
    require(root.field("scaleunits") == nullptr && channels <= mostColumns && layout->columns <= mostBlocks);
    const auto table = [&](std::string_view name) {
        const MatVariable* variable = root.field(name);
        return variable == nullptr ? std::vector<double>(channels * layout->columns)
                                   : file->numbers(*variable, {.rows = channels, .columns = layout->columns});
    };
    const auto starts = table("datastart");
    const auto ends = table("dataend");
    const auto ratesHz = table("samplerate");
    const auto unitNumbers = table("unittextmap");
    const std::vector<std::string> units = file->texts(root.field("unittext"));
    std::vector<std::string> titles = file->texts(root.field("titles"));
    titles.resize(channels);

    Source source{.format = "LabChart"};
    std::vector<MatPart> parts(layout->columns);
    for (std::size_t at = 0; at < starts.size(); ++at) {
        const std::size_t channel = at % channels;
        const bool filled = starts[at] >= 1;
        require(filled == (starts[channel] >= 1));
        MatTrack track = whole;
        track.count = 0;
        if (filled) {
            require(ends[at] >= starts[at] && ends[at] <= static_cast<double>(whole.length()) &&
                    ratesHz[at] == ratesHz[channel] && unitNumbers[at] == unitNumbers[channel]);
            track.start = static_cast<std::size_t>(starts[at]) - 1;
            track.count = static_cast<std::size_t>(ends[at]) - track.start;
        }
        parts[at / channels].tracks.push_back(track);
        if (at < channels) {
            const bool hasUnit = unitNumbers[at] >= 1 && unitNumbers[at] <= static_cast<double>(units.size());
            Column column =
                describeColumn(titles[at], hasUnit ? units[static_cast<std::size_t>(unitNumbers[at]) - 1] : "");
            column.role = filled ? column.role : Role::other;
            column.rateHz = filled ? ratesHz[at] : 0;
            source.columns.push_back(column);
        }
    }
    return matSource(std::move(source), file, std::move(parts), enquiry);
}

} // namespace flexor::importing
