// Noraxon's MAT exports: the cells `Data` and `channelNames`, or a record whose signals each have a name, a rate,
// a unit and their data.
#include "core/import/builder.h"
#include "core/import/formats/noraxon.h"
#include "core/import/mat/matrices.h"

#include <algorithm>

namespace flexor::importing {
namespace {

using Kind = MatVariable::Kind;

bool isVector(const MatVariable* variable) {
    return variable != nullptr && variable->kind == Kind::numbers && variable->width() == 1;
}

/// Activities and markers are times with names; each lasts until the next.
std::vector<Span> eventsOf(const MatFile& file, const std::string& times, const std::string& names, double startS,
                           double rateHz) {
    const std::vector<double> onsetsS = file.list(file.root().field(times));
    const std::vector<std::string> texts = file.texts(file.root().field(names));
    std::vector<Span> spans;
    for (std::size_t i = 0; i < std::min(onsetsS.size(), texts.size()); ++i) {
        const double start = std::round((onsetsS[i] - startS) * rateHz);
        if (start >= (spans.empty() ? 0 : static_cast<double>(spans.back().start)) && start < 1e12) {
            if (!spans.empty()) {
                spans.back().end = static_cast<SampleIndex>(start);
            }
            spans.push_back({static_cast<SampleIndex>(start), SampleIndex{1} << 40U, texts[i], unnumbered});
        }
    }
    return spans;
}

std::optional<Source> fromCells(const MatFilePointer& file, Enquiry& enquiry) {
    const MatVariable* data = file->root().field("data");
    const std::vector<std::string> names = file->texts(file->root().field("channelnames"));
    Source source{.format = "Noraxon", .rateHz = file->scalar(file->root().field("samplingrate"))};
    if (data == nullptr || data->kind != Kind::cell || names.empty() || names.size() != data->children.size()) {
        return {};
    }
    MatPart part;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (isVector(data->children[i])) {
            source.columns.push_back(noraxonColumn(names[i]));
            part.tracks.push_back(tracksOf(*data->children[i], enquiry)[0]);
        }
    }
    if (!part.tracks.empty() && source.columns[0].role == Role::time && source.rateHz) {
        const double startS = file->list(part.tracks[0].variable).at(0);
        part.spans = eventsOf(*file, "markers", "markernames", startS, *source.rateHz);
        const bool markers = !part.spans.empty();
        part.spans = markers ? part.spans : eventsOf(*file, "activities", "activitynames", startS, *source.rateHz);
        // Every recording has one activity, which is no gesture.
        if (markers || part.spans.size() > 1) {
            source.columns.push_back({.name = markers ? "Markers" : "Activities", .role = Role::marker});
            part.tracks.emplace_back();
        }
    }
    return matSource(std::move(source), file, {part}, enquiry);
}

std::optional<Source> fromRecord(const MatFilePointer& file, Enquiry& enquiry) {
    Source source{.format = "Noraxon"};
    MatPart part;
    for (const MatVariable& signal : file->all()) {
        const std::vector<std::string> name = file->texts(signal.field("name"));
        if (!name.empty() && signal.parent != nullptr && signal.parent->name == "signals" &&
            isVector(signal.field("data")) && signal.field("frequency") != nullptr) {
            const std::vector<std::string> unit = file->texts(signal.field("units"));
            source.columns.push_back(noraxonColumn(name[0], unit.empty() ? "" : unit[0]));
            source.columns.back().rateHz = file->scalar(signal.field("frequency"));
            part.tracks.push_back(tracksOf(*signal.field("data"), enquiry)[0]);
        }
    }
    return part.tracks.empty() ? std::nullopt : std::optional(matSource(std::move(source), file, {part}, enquiry));
}

} // namespace

std::optional<Source> noraxonMat(const MatFilePointer& file, Enquiry& enquiry) {
    auto source = fromCells(file, enquiry);
    return source ? source : fromRecord(file, enquiry);
}

} // namespace flexor::importing
