// EDF, BDF and their "+" versions with annotations, after the specifications at edfplus.info.
// EDFlib is not used to read, as it refuses files that clinics have: discontinuous, cut short, or with "µV" in them.
#include "core/base/encoding.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/import/binary/events.h"
#include "core/import/builder.h"
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/timing.h"

#include <fstream>

namespace flexor::importing {
namespace {

constexpr std::size_t blockBytes = 256;
constexpr std::size_t largestRecordBytes = std::size_t{256} << 20U;

struct Signal {
    Column column{};
    std::size_t offset = 0; ///< in a record, in bytes
    std::size_t samples = 0;
    double gain = 1;
    double zero = 0;
    std::string fault{}; ///< why its values cannot be read, which does not harm the other signals
};

class EdfFile {
public:
    EdfFile(std::string_view header, Enquiry& enquiry)
        : enquiry_(enquiry), file_(enquiry.path, std::ios::binary), sampleBytes_(header[0] == '0' ? 2 : 3) {
        const auto count =
            static_cast<std::size_t>(number(header.substr(252, 4), Message("number of signals"), 1, mostColumns));
        recordS_ = number(header.substr(244, 8), Message("duration of a record"), 1e-6, limits::durationS);
        headerBytes_ = blockBytes * (count + 1);
        readSignals(bytesAt(blockBytes, blockBytes * count), count);

        const auto present = (std::filesystem::file_size(enquiry.path) - headerBytes_) / recordBytes_;
        const double stated = number(header.substr(236, 8), Message("number of records"), -1, 1e8);
        records_ =
            static_cast<std::size_t>(stated > 0 ? std::min(static_cast<std::uintmax_t>(stated), present) : present);
        if (stated > static_cast<double>(records_)) {
            enquiry.notes.push_back(Message("%1 is cut short: it has %2 of its %3 records.")
                                        .with(enquiry.path.filename(), records_, stated));
        }
        if (static_cast<double>(records_) * recordS_ > limits::durationS) {
            throw Error(Message("%1 lasts more than %2 hours.").with(enquiry.path, limits::durationS / 3600));
        }
        readAnnotations(header.substr(195, 2) == "+D");
    }

    std::vector<Column> columns() const {
        auto columns = mapped(signals_, &Signal::column);
        if (!labels_.empty()) {
            columns.push_back(eventColumn("annotations", labels_));
        }
        return columns;
    }

    void read(const Selection& selection, Builder& builder) {
        if (std::ranges::max(selection.channels) >= signals_.size() ||
            (selection.label && selection.label < signals_.size())) {
            throw UsageError(
                Message("The labels of %1 are its annotations, and its channels are its signals.").with(enquiry_.path));
        }
        for (const std::size_t channel : selection.channels) {
            if (!signals_[channel].fault.empty()) {
                throw Error(signals_[channel].fault);
            }
        }
        const std::size_t samples = signals_[selection.channels[0]].samples;
        Timeline timeline(selection.label ? spans(samples) : std::vector<Span>());
        const SampleIndex end = sampleAt(endS_, samples);
        auto gap = gapsS_.begin();
        SampleIndex index = 0;
        for (std::size_t record = 0; record < records_ && !builder.full(); ++record) {
            enquiry_.progress.report(static_cast<double>(record) / static_cast<double>(records_));
            const std::string bytes = bytesAt(headerBytes_ + record * recordBytes_, recordBytes_);
            if (const auto run = std::ranges::lower_bound(runs_, record, {}, &Run::record);
                record > 0 && run != runs_.end() && run->record == record) {
                const double lost = std::round(run->pauseS / recordS_ * static_cast<double>(samples));
                builder.gap(lost >= 1 && lost < 1e12 ? std::optional(static_cast<SampleIndex>(lost)) : std::nullopt,
                            Message("the recording was interrupted"));
            }
            for (std::size_t sample = 0; sample < samples && index < end; ++sample, ++index) {
                for (; gap != gapsS_.end() && sampleAt(*gap, samples) <= index; ++gap) {
                    builder.gap({}, Message("annotated as a gap"));
                }
                timeline.labelAt(index, builder);
                float* values = builder.nextSample();
                for (const std::size_t channel : selection.channels) {
                    *values++ = valueOf(signals_[channel], bytes, sample);
                }
                builder.keepSampleIfFinite(index);
            }
        }
    }

private:
    /// Records that follow one another without a pause.
    struct Run {
        std::size_t record = 0;
        double startS = 0;
        double pauseS = 0;
    };

    double number(std::string_view field, const Message& name, double lowest, double highest) const {
        const auto value = anyNumber(trimmedCell(field));
        if (!(value >= lowest && value <= highest)) {
            throw Error(Message("%1 is a damaged EDF or BDF file: its %2 is \"%3\", not a number from %4 to %5.")
                            .with(enquiry_.path, name, tidyName(field), lowest, highest));
        }
        return *value;
    }

    std::string bytesAt(std::size_t offset, std::size_t count) {
        std::string bytes(count, '\0');
        if (!file_.seekg(static_cast<std::streamoff>(offset)).read(bytes.data(), std::ssize(bytes))) {
            throw Error(Message("%1 is an EDF or BDF file that is cut short. Copy it again.").with(enquiry_.path));
        }
        return bytes;
    }

    /// The header lists one field for all signals, then the next field.
    void readSignals(std::string_view header, std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) {
            const auto field = [&](std::size_t start, std::size_t size) {
                return header.substr(start * count + i * size, size);
            };
            const std::string_view transducer = trimmedCell(field(16, 80));
            Signal signal{.column = describeColumn(trimmedCell(field(0, 16)), trimmedCell(field(96, 8)), transducer),
                          .offset = recordBytes_};
            signal.samples =
                static_cast<std::size_t>(number(field(216, 8), Message("number of samples in a record"), 0, 1e8));
            recordBytes_ += signal.samples * sampleBytes_;
            if (signal.column.name.ends_with("DF Annotations")) {
                annotationSignals_.push_back(signal);
                continue;
            }
            try {
                number(field(216, 8), Message("number of samples in a record"), 1, 1e8);
                const double low = number(field(104, 8), Message("physical minimum"), -1e15, 1e15);
                const double high = number(field(112, 8), Message("physical maximum"), -1e15, 1e15);
                const double digitalLow = number(field(120, 8), Message("digital minimum"), -1e8, 1e8);
                const double digitalHigh = number(field(128, 8), Message("digital maximum"), digitalLow + 1, 1e8);
                signal.gain = (high - low) / (digitalHigh - digitalLow);
                signal.zero = low - signal.gain * digitalLow;
            } catch (const Error& error) {
                signal.fault = Message("%1 That is in the signal \"%2\": choose the others.")
                                   .with(error.what(), signal.column.name);
            }
            signal.column.rateHz = roundWithin(static_cast<double>(signal.samples) / recordS_, 1e-9);
            Role& role = signal.column.role;
            role = role == Role::emg || (role == Role::signal && signal.samples > 0) ? role : Role::other;
            // So Flexor marks its channels, whatever they are called.
            role = transducer == "EMG" || transducer == "EMG envelope" ? Role::emg : role;
            signals_.push_back(signal);
        }
        if (recordBytes_ == 0 || recordBytes_ > largestRecordBytes) {
            throw Error(Message("%1 is damaged: it claims records of %2 bytes, where 1 to %3 are possible.")
                            .with(enquiry_.path, recordBytes_, largestRecordBytes));
        }
    }

    float valueOf(const Signal& signal, const std::string& record, std::size_t sample) const {
        const auto* bytes =
            reinterpret_cast<const unsigned char*>(record.data()) + signal.offset + sample * sampleBytes_;
        const int top = bytes[sampleBytes_ - 1] - (bytes[sampleBytes_ - 1] >= 128 ? 256 : 0);
        const int digital = sampleBytes_ == 2 ? top * 256 + bytes[0] : top * 65536 + bytes[1] * 256 + bytes[0];
        return static_cast<float>(signal.zero + signal.gain * digital);
    }

    /// Each list is "+onset[\x15duration]\x14text\x14text\x14\0". A record's first one has no text and gives its start.
    std::optional<double> parseLists(std::string_view bytes, std::vector<Event>& annotations) const {
        std::optional<double> firstOnsetS;
        while (!bytes.empty() && bytes[0] != 0) {
            std::string_view list = bytes.substr(0, bytes.find('\0'));
            bytes.remove_prefix(std::min(list.size() + 1, bytes.size()));
            const std::string_view times = list.substr(0, list.find('\x14'));
            const std::size_t mark = std::min(times.find('\x15'), times.size());
            const double onsetS = number(times.substr(0, mark), Message("annotation's onset"), -1e10, 1e10);
            const double durationS = mark + 1 < times.size()
                                         ? number(times.substr(mark + 1), Message("annotation's duration"), -1, 1e10)
                                         : 0;
            firstOnsetS = firstOnsetS.value_or(onsetS);
            for (std::size_t used = times.size(); used < list.size(); used = std::min(list.find('\x14'), list.size())) {
                list.remove_prefix(used + 1);
                if (const std::string_view text = list.substr(0, list.find('\x14')); !text.empty()) {
                    annotations.push_back({onsetS, durationS, tidyName(text)});
                }
            }
            if (annotations.size() > limits::spans) {
                throw Error(Message("%1 has more than %2 annotations.").with(enquiry_.path, limits::spans));
            }
        }
        return firstOnsetS;
    }

    void readAnnotations(bool discontinuous) {
        std::vector<Event> annotations;
        for (std::size_t record = 0; record < records_ && !annotationSignals_.empty(); ++record) {
            enquiry_.progress.throwIfCancelled();
            for (const Signal& signal : annotationSignals_) {
                const auto startS = parseLists(
                    bytesAt(headerBytes_ + record * recordBytes_ + signal.offset, signal.samples * sampleBytes_),
                    annotations);
                if (&signal != annotationSignals_.data() || !startS) {
                    continue;
                }
                const double pauseS =
                    *startS - runs_.back().startS - static_cast<double>(record - runs_.back().record) * recordS_;
                if (record == 0) {
                    runs_[0].startS = *startS;
                } else if (discontinuous && pauseS > std::max(1e-3, 1e-3 * recordS_)) {
                    runs_.push_back({record, *startS, pauseS});
                }
            }
        }
        std::ranges::stable_sort(annotations, {}, &Event::onsetS);
        for (Event& annotation : annotations) {
            if (annotation.durationS <= 0 && annotation.text == "Recording ends") {
                endS_ = annotation.onsetS;
            } else if (annotation.durationS <= 0 && annotation.text == "Gap") {
                gapsS_.push_back(annotation.onsetS);
            } else if (!annotation.text.empty() && annotation.text != "Recording starts") {
                labels_.push_back(std::move(annotation));
            }
        }
    }

    SampleIndex sampleAt(double timeS, std::size_t samples) const {
        const auto next = std::ranges::upper_bound(runs_.begin() + 1, runs_.end(), timeS, {}, &Run::startS);
        const Run& run = *(next - 1);
        const auto last = static_cast<double>(next == runs_.end() ? records_ : next->record);
        const double record = std::clamp(static_cast<double>(run.record) + (timeS - run.startS) / recordS_, 0.0, last);
        return std::llround(record * static_cast<double>(samples));
    }

    std::vector<Span> spans(std::size_t samples) const {
        const auto sampleOf = [&](double timeS) { return sampleAt(timeS, samples); };
        return spansOfEvents(labels_, sampleOf, sampleOf(endS_), "annotations", enquiry_);
    }

    Enquiry& enquiry_;
    std::ifstream file_;
    std::size_t sampleBytes_;
    std::size_t headerBytes_ = 0;
    std::size_t recordBytes_ = 0;
    std::size_t records_ = 0;
    double recordS_ = 1;
    double endS_ = 1e11;
    std::vector<Signal> signals_;
    std::vector<Signal> annotationSignals_;
    std::vector<Run> runs_{Run{}};
    std::vector<Event> labels_;
    std::vector<double> gapsS_;
};

} // namespace

std::optional<Source> edfFile(std::string_view firstBytes, Enquiry& enquiry) {
    const bool bdf = firstBytes.starts_with("\xFF"
                                            "BIOSEMI");
    // Some writers fill their fields with zero bytes rather than blanks.
    const bool edf = firstBytes.size() >= 8 && trimmedCell(firstBytes.substr(0, 8)) == "0" && firstBytes[0] == '0' &&
                     firstBytes.find_first_of("\r\n") == std::string_view::npos;
    if (!bdf && !edf) {
        return {};
    }
    if (firstBytes.size() < blockBytes) {
        throw Error(Message("%1 is an EDF or BDF file that is cut short. Copy it again.").with(enquiry.path));
    }
    const auto file = std::make_shared<EdfFile>(firstBytes, enquiry);
    return Source{.format = bdf ? "BDF" : "EDF",
                  .columns = file->columns(),
                  .read = [file](const Selection& selection, Builder& builder) { file->read(selection, builder); }};
}

} // namespace flexor::importing
