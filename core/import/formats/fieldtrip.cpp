// FieldTrip's raw data: a structure with `label`, `fsample`, and in `trial` a matrix of channels by samples for each.
#include "core/import/columns.h"
#include "core/import/head.h"
#include "core/import/mat/matrices.h"

#include <algorithm>

namespace flexor::importing {

std::optional<Source> fieldTrip(const MatFilePointer& file, Enquiry& enquiry) {
    const auto isData = [](const MatVariable& variable) {
        const MatVariable* trials = variable.field("trial");
        return trials != nullptr && trials->kind == MatVariable::Kind::cell && variable.field("label") != nullptr &&
               variable.field("fsample") != nullptr;
    };
    if (std::ranges::count_if(file->all(), isData) != 1) {
        return {};
    }
    const MatVariable& data = *std::ranges::find_if(file->all(), isData);
    const std::vector<std::string> names = file->texts(data.field("label"));
    const std::vector<std::string> units =
        file->texts(data.field("hdr") == nullptr ? nullptr : data.field("hdr")->field("chanunit"));
    Source source{.format = "FieldTrip", .rateHz = file->scalar(data.field("fsample"))};
    // The channels were picked when the structure was made, so all count unless some are called EMG.
    const bool anyEmg = std::ranges::any_of(names, [](const std::string& name) { return holdsText(name, "emg"); });
    for (const std::string& name : names) {
        Column column = describeColumn(name, units.size() == names.size() ? units[source.columns.size()] : "");
        column.role = !anyEmg ? Role::signal : holdsText(name, "emg") ? Role::emg : Role::other;
        source.columns.push_back(column);
    }
    std::vector<MatPart> parts;
    const std::vector<const MatVariable*>& trials = data.field("trial")->children;
    for (const MatVariable* trial : trials) {
        if (trial->rows != names.size() || names.size() > mostColumns || names.size() * trials.size() > 1'000'000) {
            throw Error(Message("%1: %2 does not have one row for each of the %3 labels, or there are too many.")
                            .with(enquiry.path, trial->path, names.size()));
        }
        MatPart& part = parts.emplace_back();
        for (std::size_t row = 0; row < names.size(); ++row) {
            part.tracks.push_back({.variable = trial, .index = row, .alongRow = true});
        }
    }
    return matSource(std::move(source), file, std::move(parts), enquiry);
}

} // namespace flexor::importing
