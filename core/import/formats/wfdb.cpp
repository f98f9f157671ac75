// PhysioNet's WFDB records: a header of text, ending in .hea, and beside it the files of samples that it names.
#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/import/binary/bytes.h"
#include "core/import/binary/tracks.h"
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"

#include <array>
#include <cmath>
#include <limits>

namespace flexor::importing {
namespace {

constexpr std::uintmax_t mostWfdbHeaderBytes = 4U << 20U;

/// `samples` of `bits` each share `bytes`.
struct Packing {
    int format = 0;
    std::size_t bits = 0;
    std::uint64_t samples = 1;
    std::uint64_t bytes = 0;
};

constexpr std::array<Packing, 10> packings{{{8, 8, 1, 1},
                                            {16, 16, 1, 2},
                                            {24, 24, 1, 3},
                                            {32, 32, 1, 4},
                                            {61, 16, 1, 2},
                                            {80, 8, 1, 1},
                                            {160, 16, 1, 2},
                                            {212, 12, 2, 3},
                                            {310, 10, 3, 4},
                                            {311, 10, 3, 4}}};

struct WfdbSignal {
    std::string file{};
    int format = 0;
    std::uint64_t perFrame = 1;
    std::uint64_t skewFrames = 0;
    std::uint64_t startByte = 0;
    std::uint64_t placeInFrame = 0;
    double gain = 0; ///< counts per unit
    double baseline = 0;
    double initial = 0; ///< before the first difference of format 8
    Column column{};
};

/// A line of the header, taken field by field. All but the first two fields may be missing.
class WfdbLine {
public:
    WfdbLine(std::string_view text, std::size_t number, const std::filesystem::path& path)
        : rest_(text), number_(number), path_(&path) {}

    std::string_view field() {
        bool more = false;
        return takeCell(rest_, blanks, more);
    }

    std::string_view rest() const { return rest_; }

    /// The number that starts a field, or that follows `mark` in it, as in "16x2+24" and "200(-3)/mV".
    double number(std::string_view field, double otherwise, char mark = 0) const {
        const std::size_t at = mark == 0 ? 0 : field.find(mark);
        if (field.empty() || at == npos) {
            return otherwise;
        }
        const std::string_view from = field.substr(mark == 0 ? 0 : at + 1);
        std::size_t end = from.find_first_of("x:+()/", 1);
        end = end != npos && (from[end - 1] == 'e' || from[end - 1] == 'E') ? from.find_first_of("(/", end) : end;
        const auto value = anyNumber(from.substr(0, end));
        require(value && std::isfinite(*value), field);
        return *value;
    }

    std::uint64_t count(std::string_view field, double otherwise, double most, char mark = 0) const {
        const double value = number(field, otherwise, mark);
        require(value >= 0 && value <= most && value == std::floor(value), field);
        return static_cast<std::uint64_t>(value);
    }

    void require(bool sound, std::string_view field) const {
        if (!sound) {
            throw Error(
                Message("%1, line %2: \"%3\" is not what a WFDB header has there, or is beyond Flexor's limits.")
                    .with(*path_, number_, tidyName(field)));
        }
    }

private:
    std::string_view rest_;
    std::size_t number_;
    const std::filesystem::path* path_;
};

std::vector<WfdbLine> linesOfHeader(std::string_view text, const std::filesystem::path& path) {
    std::vector<WfdbLine> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        if (const std::string_view line = trimmedCell(text.substr(0, end)); !line.empty() && line[0] != '#') {
            lines.emplace_back(line, number, path);
        }
        text.remove_prefix(std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size()));
    }
    return lines;
}

WfdbSignal parseSignal(WfdbLine line) {
    WfdbSignal signal{.file = std::string(line.field())};
    const std::string_view format = line.field();
    signal.format = static_cast<int>(line.count(format, -1, 1000));
    signal.perFrame = std::max<std::uint64_t>(line.count(format, 1, 1e6, 'x'), 1);
    signal.skewFrames = line.count(format, 0, 1e9, ':');
    signal.startByte = line.count(format, 0, 1e15, '+');
    const std::string_view calibration = line.field();
    const std::size_t slash = calibration.find('/');
    line.field(); // the converter's bits
    const double zero = line.number(line.field(), 0);
    signal.gain = line.number(calibration.substr(0, slash), 0);
    signal.baseline = line.number(calibration.substr(0, slash), zero, '(');
    signal.initial = line.number(line.field(), zero);
    line.field(); // a checksum
    line.field(); // a block size, for tapes
    signal.column = describeColumn(line.rest(), slash == npos ? "mV" : calibration.substr(slash + 1));
    return signal;
}

std::int64_t unpackSample(std::string_view bytes, const Packing& packing, std::uint64_t place) {
    std::uint64_t word = decodeUnsigned(bytes, packing.format == 61 ? std::endian::big : std::endian::little);
    if (packing.format == 80 || packing.format == 160) {
        word ^= std::uint64_t{1} << (packing.bits - 1);
    } else if (packing.format == 212 && place == 1) {
        word = (word >> 4U & 0xF00U) | word >> 16U;
    } else if (packing.format == 310) {
        word = place < 2 ? word >> (1 + 16 * place) : (word >> 11U & 31U) | (word >> 27U << 5U);
    } else if (packing.format == 311) {
        word >>= 10 * place;
    }
    return signExtended(word, packing.bits);
}

/// `frameSamples` is of all signals in the file together, and `frames` is 0 if the header does not say.
Track wfdbTrack(const WfdbSignal& signal, const Packing& packing, const std::shared_ptr<BinaryFile>& file,
                std::uint64_t frameSamples, std::uint64_t frames, Enquiry& enquiry) {
    const std::uint64_t bytes = file->size() - std::min(signal.startByte, file->size());
    const std::uint64_t present = bytes * packing.samples / packing.bytes / frameSamples;
    if (const std::string note = file->endsAt(file->size()); frames > present && !contains(enquiry.notes, note)) {
        enquiry.notes.push_back(note);
    }
    frames = std::min(frames == 0 ? present : frames, present - std::min(signal.skewFrames, present));
    const auto stored = [=](std::uint64_t sample) {
        const std::uint64_t index =
            sample / signal.perFrame * frameSamples + signal.placeInFrame + sample % signal.perFrame;
        const std::uint64_t at = signal.startByte + index / packing.samples * packing.bytes;
        return unpackSample(file->bytes(at, std::min(packing.bytes, file->size() - at)), packing,
                            index % packing.samples);
    };
    // The lowest number marks a sample as invalid.
    const std::int64_t invalid = -(std::int64_t{1} << (packing.bits - 1));
    return {frames * signal.perFrame,
            [=, summed = std::uint64_t{0}, sum = 0.0](std::size_t first, std::span<double> values) mutable {
                std::uint64_t sample = first + signal.skewFrames * signal.perFrame;
                if (first == 0) {
                    summed = 0;
                    sum = signal.initial;
                }
                for (double& value : values) {
                    if (packing.format == 8) {
                        for (; summed <= sample; ++summed) {
                            sum += static_cast<double>(stored(summed));
                        }
                        value = sum;
                    } else {
                        const std::int64_t count = stored(sample);
                        value =
                            count == invalid ? std::numeric_limits<double>::quiet_NaN() : static_cast<double>(count);
                    }
                    value = (value - signal.baseline) / signal.gain;
                    ++sample;
                }
            }};
}

Part wfdbPart(std::vector<WfdbSignal>& signals, std::uint64_t frames, Enquiry& enquiry) {
    std::map<std::string, std::uint64_t> frameSamples;
    for (WfdbSignal& signal : signals) {
        signal.placeInFrame = frameSamples[signal.file];
        frameSamples[signal.file] += signal.perFrame;
    }
    Part part;
    std::map<std::string, std::shared_ptr<BinaryFile>> files;
    for (const WfdbSignal& signal : signals) {
        // Only files beside the header are read, whatever folder it names.
        const std::string name = tidyName(signal.file.substr(signal.file.find_last_of("/\\:") + 1));
        const std::filesystem::path path = enquiry.path.parent_path() / pathFromUtf8(name);
        const auto packing = std::ranges::find(packings, signal.format, &Packing::format);
        if (std::error_code ignored; packing == packings.end()) {
            const Message fault = signal.format > 500
                                      ? Message("%1 has samples in WFDB's format %2, which is compressed with FLAC. "
                                                "Convert the record to format 16 or 24 with WFDB's xform.")
                                      : Message("%1 has samples in WFDB's format %2, which Flexor does not read.");
            part.tracks.push_back({.fault = fault.with(enquiry.path, signal.format)});
        } else if (!std::filesystem::is_regular_file(path, ignored)) {
            part.tracks.push_back(
                {.fault = Message("%1 is a WFDB record whose samples are in %2. Put that file beside it.")
                              .with(enquiry.path, name)});
        } else {
            auto& file = files[name];
            file = file ? file : std::make_shared<BinaryFile>(path, "WFDB");
            part.tracks.push_back(wfdbTrack(signal, *packing, file, frameSamples[signal.file], frames, enquiry));
        }
    }
    return part;
}

/// The file itself if it is the header of a WFDB record, or the header beside it that names it as a file of samples.
std::optional<std::filesystem::path> wfdbHeaderOf(const std::filesystem::path& path) {
    if (lowerAscii(toUtf8(path.extension())) == ".hea") {
        return path;
    }
    for (const char* ending : {".hea", ".HEA"}) {
        const auto header = std::filesystem::path(path).replace_extension(ending);
        std::error_code ignored;
        const bool present = std::filesystem::file_size(header, ignored) <= mostWfdbHeaderBytes;
        const std::string text = present ? decodeText(readFile(header)) : "";
        const auto namesFile = [&](WfdbLine line) { return line.field() == toUtf8(path.filename()); };
        if (std::ranges::any_of(linesOfHeader(text, header), namesFile)) {
            return header;
        }
    }
    return {};
}

} // namespace

std::optional<Source> wfdbRecord(std::string_view, Enquiry& enquiry) {
    const auto header = wfdbHeaderOf(enquiry.path);
    if (!header) {
        return {};
    }
    const std::string text = decodeText(readFile(*header, mostWfdbHeaderBytes));
    std::vector<WfdbLine> lines = linesOfHeader(text, *header);
    if (lines.empty()) {
        throw Error(Message("%1 is empty.").with(*header));
    }
    WfdbLine& record = lines[0];
    if (record.field().find('/') != npos) {
        throw Error(Message("%1 is a WFDB record of several segments. Import the segments' own headers instead.")
                        .with(*header));
    }
    const std::uint64_t count = record.count(record.field(), -1, mostColumns);
    const double frameRateHz = record.number(record.field(), 0);
    const std::uint64_t frames = record.count(record.field(), 0, 1e15);
    if (count == 0 || count >= lines.size()) {
        throw Error(Message("%1 is a WFDB header that announces %2 signals and describes %3.")
                        .with(*header, count, lines.size() - 1));
    }
    std::vector<WfdbSignal> signals = mapped(std::span(lines).subspan(1, count), parseSignal);
    Source source{.format = "WFDB", .likelyRatesHz = {250}};
    for (WfdbSignal& signal : signals) {
        if (signal.gain == 0) {
            // Uncalibrated. WFDB's own tools would assume 200 counts per mV, which suits an ECG.
            signal.gain = 1;
            signal.column.unit = "ADC counts";
        }
        if (frameRateHz > 0) {
            signal.column.rateHz = frameRateHz * static_cast<double>(signal.perFrame);
        }
        source.columns.push_back(signal.column);
    }
    return trackSource(std::move(source), {wfdbPart(signals, frames, enquiry)}, Listing::inputs, enquiry);
}

} // namespace flexor::importing
