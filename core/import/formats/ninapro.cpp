// NinaPro's databases: `emg`, the cue in `stimulus`, and in `restimulus` the same corrected to the movement itself.
#include "core/import/mat/matrices.h"

#include <algorithm>

namespace flexor::importing {

std::optional<Source> ninaPro(const MatFilePointer& file, Enquiry& enquiry) {
    const MatVariable& root = file->root();
    if (root.field("emg") == nullptr || (root.field("stimulus") == nullptr && root.field("restimulus") == nullptr)) {
        return {};
    }
    MatPart part{tracksOf(*root.field("emg"), enquiry)};
    // The first database's electrodes give a rectified envelope; raw EMG swings both ways.
    const bool envelope = std::ranges::all_of(firstValues(*file, part.tracks), [](const std::vector<double>& values) {
        return std::ranges::none_of(values, [](double value) { return value < 0; });
    });
    const Column channel{.role = Role::emg, .kind = envelope ? SignalKind::envelope : SignalKind::raw};
    Source source{.format = "NinaPro", .columns = std::vector(part.tracks.size(), channel)};
    for (const std::string name : {"restimulus", "stimulus", "rerepetition", "repetition"}) {
        if (const MatVariable* variable = root.field(name); variable != nullptr && variable->width() == 1) {
            source.columns.push_back(
                {.name = name, .role = name.ends_with("stimulus") ? Role::label : Role::repetition});
            part.tracks.push_back(tracksOf(*variable, enquiry)[0]);
        }
    }
    source.rateHz = file->scalar(root.field("frequency"));
    source.likelyRatesHz = envelope ? std::vector{100.0} : std::vector{2000.0, 200.0};
    source.rateRemark = Text::tr("NinaPro's DB1 has 100 Hz, DB5 has 200 Hz, and most of the others have 2000 Hz.");
    source.gestureNames = {{"0", std::string(restGesture)}};
    if (const auto exercise = file->scalar(root.field("exercise"))) {
        source.labelSet = "E" + formatNumber(*exercise);
    }
    return matSource(std::move(source), file, {part}, enquiry);
}

} // namespace flexor::importing
