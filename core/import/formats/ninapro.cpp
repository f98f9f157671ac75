// NinaPro's databases: `emg`, the cue in `stimulus`, and in `restimulus` the same corrected to the movement itself.
// DB10 calls them `grasp` and `regrasp`, and has time stamps in `ts`.
#include "core/import/mat/matrices.h"

#include <algorithm>

namespace flexor::importing {

std::optional<Source> ninaPro(const MatFilePointer& file, Enquiry& enquiry) {
    const MatVariable& root = file->root();
    const auto has = [&](std::string_view name) { return root.field(name) != nullptr; };
    if (!has("emg") && has("restimulus") && has("angles")) {
        throw Error(Message("%1 is a NinaPro file of joint angles, as in DB9, and holds no EMG.").with(enquiry.path));
    }
    if (!has("emg") || !(has("stimulus") || has("restimulus") || has("regrasp"))) {
        return {};
    }
    MatPart part{tracksOf(*root.field("emg"), enquiry)};
    // The first database's electrodes give a rectified envelope; raw EMG swings both ways.
    const bool envelope = std::ranges::all_of(firstValues(*file, part.tracks), [](const std::vector<double>& values) {
        return std::ranges::none_of(values, [](double value) { return value < 0; });
    });
    const Column channel{.role = Role::emg, .kind = envelope ? SignalKind::envelope : SignalKind::raw};
    Source source{.format = "NinaPro", .columns = std::vector(part.tracks.size(), channel)};
    for (const std::string name : {"restimulus", "stimulus", "rerepetition", "repetition", "regrasp", "grasp",
                                   "regrasprepetition", "grasprepetition"}) {
        if (const MatVariable* variable = root.field(name); variable != nullptr && variable->width() == 1) {
            source.columns.push_back(
                {.name = name, .role = name.ends_with("repetition") ? Role::repetition : Role::label});
            part.tracks.push_back(tracksOf(*variable, enquiry)[0]);
        }
    }
    source.rateHz = file->scalar(root.field("frequency"));
    source.likelyRatesHz = envelope ? std::vector{100.0} : std::vector{2000.0, 200.0};
    source.rateRemark = Message("NinaPro's DB1 has 100 Hz, DB5 has 200 Hz, and most of the others have 2000 Hz.");
    if (const MatVariable* stamps = root.field("ts"); stamps != nullptr && stamps->width() == 1) {
        source.columns.push_back({.name = "ts", .unit = "s", .role = Role::time});
        part.tracks.push_back(tracksOf(*stamps, enquiry)[0]);
        followTime(source, part, part.tracks.size() - 1, *file, enquiry);
    }
    source.gestureNames = {{"0", std::string(restGesture)}};
    if (const auto exercise = file->scalar(root.field("exercise"))) {
        source.labelSet = "E" + formatNumber(*exercise);
    }
    return matSource(std::move(source), file, {part}, enquiry);
}

} // namespace flexor::importing
