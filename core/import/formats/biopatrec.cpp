// BioPatRec's recording sessions: `tdata` is samples by channels by movements, and each movement is `nR` times
// `cT` seconds of contraction followed by `rT` of rest.
#include "core/base/limits.h"
#include "core/import/mat/matrices.h"

#include <algorithm>
#include <cmath>

namespace flexor::importing {
namespace {

struct FieldNames {
    std::string_view movements;
    std::string_view rate;
    std::string_view contraction;
    std::string_view rest;
    std::string_view repetitions;
};

constexpr FieldNames currentNames{"mov", "sf", "ct", "rt", "nr"};
constexpr FieldNames earlyNames{"msg", "fs", "tc", "tr", "nr"};

bool isSession(const MatVariable& variable, const FieldNames& names) {
    return variable.field("tdata") != nullptr && variable.field(names.movements) != nullptr &&
           variable.field(names.rate) != nullptr;
}

} // namespace

std::optional<Source> bioPatRec(const MatFilePointer& file, Enquiry& enquiry) {
    const auto session = std::ranges::find_if(file->all(), [](const MatVariable& variable) {
        return isSession(variable, currentNames) || isSession(variable, earlyNames);
    });
    if (session == file->all().end()) {
        return {};
    }
    const FieldNames& names = isSession(*session, currentNames) ? currentNames : earlyNames;
    const MatVariable& data = *session->field("tdata");
    const std::vector<std::string> movements = file->texts(session->field(names.movements));
    const auto stated = [&](std::string_view name) { return file->scalar(session->field(name)).value_or(-1); };
    const double rateHz = stated(names.rate);
    const double contraction = stated(names.contraction) * rateHz;
    const double cycle = contraction + stated(names.rest) * rateHz;
    const double repetitions = stated(names.repetitions);
    // "Rest" may be listed last without having a page of its own.
    if (data.kind != MatVariable::Kind::numbers || data.columns > limits::channels || data.pages == 0 ||
        data.pages > std::min(movements.size(), limits::gestures) ||
        !(rateHz > 0 && contraction >= 1 && cycle >= contraction && cycle < 1e9 && repetitions >= 1 &&
          repetitions <= 1000)) {
        throw Error(Message("%1 is a BioPatRec session whose tdata, mov, sF, cT, rT and nR do not fit together.")
                        .with(enquiry.path));
    }
    Source source{
        .format = "BioPatRec", .columns = std::vector(data.columns, Column{.role = Role::emg}), .rateHz = rateHz};
    source.columns.push_back({.name = "movements", .role = Role::label});
    std::vector<MatPart> parts(data.pages);
    for (std::size_t page = 0; page < data.pages; ++page) {
        for (std::size_t channel = 0; channel < data.columns; ++channel) {
            parts[page].tracks.push_back({&data, channel, page});
        }
        parts[page].tracks.emplace_back();
        for (int done = 0; done < repetitions; ++done) {
            const SampleIndex turn = std::llround(done * cycle + contraction);
            parts[page].spans.push_back({std::llround(done * cycle), turn, movements[page], done + 1});
            parts[page].spans.push_back({turn, std::llround((done + 1) * cycle), std::string(restGesture), done + 1});
        }
    }
    return matSource(std::move(source), file, std::move(parts), enquiry);
}

} // namespace flexor::importing
