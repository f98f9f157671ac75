#include "core/recording/edf_writer.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/recording/session_file.h"
#include "core/signal/units.h"

#include <QDateTime>

#include <algorithm>
#include <cmath>
#include <edflib.h>
#include <limits>
#include <mutex>
#include <utility>

namespace flexor {
namespace {

namespace fs = std::filesystem;

constexpr double durationTicksPerS = 100'000;
constexpr double annotationTicksPerS = 10'000;
constexpr std::size_t nameLimit = 16;
constexpr std::size_t annotationLimitBytes = 40;
constexpr SampleIndex mostAnnotationSignals = 64;
constexpr SampleIndex mostRecordValues = 1 << 20;

/// EDF keeps samples in records of one length, and gives the rate as that length over their duration.
struct Records {
    SampleIndex samples = 0;
    int durationTicks = 0;
    double rateHz() const { return static_cast<double>(samples) * durationTicksPerS / durationTicks; }
};

/// The truest rate first, then records that need no padding, then those nearest to a second.
Records chooseRecords(const RecordingInfo& info) {
    const auto most = std::min(static_cast<SampleIndex>(10 * info.rateHz),
                               mostRecordValues / static_cast<SampleIndex>(info.channels.size()));
    Records best;
    std::tuple<double, bool, double> lowest{std::numeric_limits<double>::max(), true, 0};
    for (auto samples = std::clamp<SampleIndex>(static_cast<SampleIndex>(info.rateHz / 50), 1, most / 2);
         samples <= most; ++samples) {
        const double durationS = static_cast<double>(samples) / info.rateHz;
        const Records records{samples, static_cast<int>(std::lround(durationS * durationTicksPerS))};
        const std::tuple cost{std::max(std::abs(records.rateHz() / info.rateHz - 1), 1e-9),
                              durationS > 1 || info.sampleCount % samples != 0, std::abs(std::log(durationS))};
        if (cost < lowest) {
            lowest = cost;
            best = records;
        }
    }
    return best;
}

/// How a channel's values become whole numbers. `low` and `high` each fit the header's eight characters.
struct Scale {
    std::string unit{};
    double factor = 1;
    double low = 0;
    double high = 0;
};

struct Extent {
    double low = std::numeric_limits<double>::max();
    double high = std::numeric_limits<double>::lowest();
    bool whole = true;
};

Scale scaleFor(const Channel& channel, const Extent& extent, int digitalHigh, const fs::path& shownAs) {
    const double peak = std::max(std::abs(extent.low), std::abs(extent.high));
    if (extent.whole && channel.unit != "V" && extent.low >= -digitalHigh - 1 && extent.high <= digitalHigh) {
        return {channel.unit, 1, -digitalHigh - 1.0, static_cast<double>(digitalHigh)}; // a converter's counts, exactly
    }
    Scale scale{channel.unit};
    if (channel.unit == "V" && peak < 100) {
        scale = peak < 0.1 ? Scale{"uV", 1e6} : Scale{"mV", 1e3};
    }
    if (peak * scale.factor > 9e6) {
        throw Error(
            Message("%1 cannot hold the large values of channel %2. Write CSV instead.").with(shownAs, channel.name));
    }
    const double digit = std::pow(10.0, std::floor(std::log10(std::max(peak * scale.factor, 1e-2))) - 3);
    scale.low = (std::ceil(extent.low * scale.factor / digit) - 1) * digit;
    scale.high = (std::floor(extent.high * scale.factor / digit) + 1) * digit;
    return scale;
}

std::vector<Scale> measureScales(const Recording& recording, int digitalHigh, const fs::path& shownAs,
                                 const Progress& progress) {
    std::vector<Extent> extents(recording.info.channels.size());
    const auto take = [&](SampleIndex, std::span<const float> values) {
        for (std::size_t at = 0; at < values.size(); ++at) {
            Extent& extent = extents[at % extents.size()];
            const double value = values[at];
            extent = {std::min(extent.low, value), std::max(extent.high, value),
                      extent.whole && value == std::floor(value)};
        }
    };
    forEachBlock(recording, take, progress);
    std::vector<Scale> scales;
    for (std::size_t channel = 0; channel < extents.size(); ++channel) {
        scales.push_back(scaleFor(recording.info.channels[channel], extents[channel], digitalHigh, shownAs));
    }
    return scales;
}

/// EDFlib cuts digits off rather than rounding, which would turn 0.3 into 0.29999.
double nudgedOutward(double value) {
    return value == 0 ? 0 : value + std::copysign(4e-9, value);
}

/// EDFlib takes Latin-1 for the header, and takes the accents off itself.
std::string headerText(const std::string& text) {
    return QString::fromStdString(text).toLatin1().toStdString();
}

/// Without the control characters that structure EDF's annotations, and cut between two letters.
std::string annotationText(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](char byte) { return static_cast<unsigned char>(byte) < ' '; }, ' ');
    std::size_t length = std::min(text.size(), annotationLimitBytes);
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) {
        --length;
    }
    return text.substr(0, length);
}

class EdfFile {
public:
    EdfFile(const fs::path& path, fs::path shownAs, EdfKind kind, std::size_t channels) : shownAs_(std::move(shownAs)) {
        const std::scoped_lock held(tableMutex());
        handle_ = edfopen_file_writeonly(toUtf8(path).c_str(),
                                         kind == EdfKind::edf ? EDFLIB_FILETYPE_EDFPLUS : EDFLIB_FILETYPE_BDFPLUS,
                                         static_cast<int>(channels));
        require(handle_);
    }
    ~EdfFile() { close(); }
    EdfFile(const EdfFile&) = delete;
    EdfFile& operator=(const EdfFile&) = delete;

    template <typename Function, typename... Arguments>
    void call(Function function, Arguments... arguments) const {
        require(function(handle_, arguments...));
    }

    int close() {
        const std::scoped_lock held(tableMutex());
        return handle_ < 0 ? 0 : edfclose_file(std::exchange(handle_, -1));
    }

    void require(int result) const {
        if (result < 0) {
            throw Error(Message("%1 cannot be written. Check the folder and the disk's free space.").with(shownAs_));
        }
    }

private:
    /// EDFlib keeps its open files in one unguarded table.
    static std::mutex& tableMutex() {
        static std::mutex mutex;
        return mutex;
    }

    fs::path shownAs_;
    int handle_ = -1;
};

void writeHeader(const EdfFile& file, const RecordingInfo& info, Records records, std::span<const Scale> scales,
                 int digitalHigh) {
    file.call(edf_set_datarecord_duration, records.durationTicks);
    for (std::size_t index = 0; index < scales.size(); ++index) {
        const int signal = static_cast<int>(index);
        file.call(edf_set_samplefrequency, signal, static_cast<int>(records.samples));
        file.call(edf_set_digital_minimum, signal, -digitalHigh - 1);
        file.call(edf_set_digital_maximum, signal, digitalHigh);
        file.call(edf_set_physical_minimum, signal, nudgedOutward(scales[index].low));
        file.call(edf_set_physical_maximum, signal, nudgedOutward(scales[index].high));
        file.call(edf_set_physical_dimension, signal, headerText(scales[index].unit).c_str());
        file.call(edf_set_label, signal, headerText(nameWithoutUnit(info.channels[index].name)).c_str());
        file.call(edf_set_transducer, signal, info.channels[index].kind == SignalKind::raw ? "EMG" : "EMG envelope");
    }
    file.call(edf_set_patientcode, headerText(info.subjectCode).c_str());
    file.call(edf_set_equipment, headerText(info.simulated ? "simulated" : info.device).c_str());
    // EDF's calendar runs from 1985 to 2084, and its first day stands for an unknown date.
    QDateTime start = QDateTime::fromString(QString::fromStdString(info.startTime), Qt::ISODate).toUTC();
    if (!start.isValid() || start.date().year() < 1985 || start.date().year() > 2084) {
        start = QDateTime::fromString("1985-01-01T00:00:00Z", Qt::ISODate);
    }
    file.call(edf_set_startdatetime, start.date().year(), start.date().month(), start.date().day(), start.time().hour(),
              start.time().minute(), start.time().second());
}

/// Returns the spans, gaps and end of the recording in order; an event has no length.
std::vector<Span> annotationsOf(const RecordingInfo& info, bool padded) {
    std::vector<Span> annotations;
    std::copy_if(info.spans.begin(), info.spans.end(), std::back_inserter(annotations),
                 [](const Span& span) { return !span.excluded; });
    for (const Gap& gap : info.gaps) {
        annotations.push_back({gap.sample, gap.sample, "Gap"});
    }
    if (padded) {
        annotations.push_back({info.sampleCount, info.sampleCount, "Recording ends"}); // one of EDF+'s standard texts
    }
    std::stable_sort(annotations.begin(), annotations.end(), [](auto& a, auto& b) { return a.start < b.start; });
    return annotations;
}

void writeSamples(const EdfFile& file, const Recording& recording, Records records, std::span<const Scale> scales,
                  int digitalHigh, const Progress& progress) {
    const SampleIndex count = recording.info.sampleCount;
    const auto length = static_cast<std::size_t>(records.samples);
    std::vector<int> digital(length * scales.size());
    for (SampleIndex start = 0; start < count; start += records.samples) {
        progress.report(static_cast<double>(start) / static_cast<double>(count));
        const std::vector<float> values = recording.read(start, std::min(start + records.samples, count));
        const std::size_t last = values.size() / scales.size() - 1;
        for (std::size_t channel = 0; channel < scales.size(); ++channel) {
            const Scale& scale = scales[channel];
            const double gain = (2.0 * digitalHigh + 1) / (scale.high - scale.low);
            for (std::size_t sample = 0; sample < length; ++sample) {
                const double value = values[std::min(sample, last) * scales.size() + channel] * scale.factor;
                digital[channel * length + sample] =
                    static_cast<int>(std::lround((value - scale.low) * gain)) - digitalHigh - 1;
            }
        }
        file.call(edf_blockwrite_digital_samples, digital.data());
    }
}

} // namespace

std::vector<std::string> writeEdf(const Recording& recording, EdfKind kind, const fs::path& path,
                                  const fs::path& shownAs, const Progress& progress) {
    const RecordingInfo& info = recording.info;
    if (info.sampleCount == 0) {
        throw Error(Message("%1 has no samples.").with(recording.name));
    }
    const int digitalHigh = kind == EdfKind::edf ? (1 << 15) - 1 : (1 << 23) - 1;
    const Records records = chooseRecords(info);
    const SampleIndex recordCount = (info.sampleCount + records.samples - 1) / records.samples;
    const SampleIndex padding = recordCount * records.samples - info.sampleCount;
    const std::vector<Span> annotations = annotationsOf(info, padding > 0);
    // EDFlib puts one annotation in each annotation signal of each record, and drops the rest in silence.
    const SampleIndex annotationSignals = static_cast<SampleIndex>(annotations.size()) / recordCount + 1;
    if (annotationSignals > mostAnnotationSignals) {
        throw Error(Message("%1 cannot hold so many labels in so short a time. Write CSV instead.").with(shownAs));
    }
    const std::vector<Scale> scales = measureScales(recording, digitalHigh, shownAs, progress.stage(0, 0.3));

    EdfFile file(path, shownAs, kind, scales.size());
    file.call(edf_set_number_of_annotation_signals, static_cast<int>(annotationSignals));
    writeHeader(file, info, records, scales, digitalHigh);
    writeSamples(file, recording, records, scales, digitalHigh, progress.stage(0.3, 1));
    const auto ticks = [&](SampleIndex sample) {
        return std::llround(static_cast<double>(sample) / records.rateHz() * annotationTicksPerS);
    };
    bool shortened = false;
    for (const Span& span : annotations) {
        shortened = shortened || span.gesture.size() > annotationLimitBytes;
        file.call(edfwrite_annotation_utf8, ticks(span.start),
                  span.end > span.start ? ticks(span.end) - ticks(span.start) : -1,
                  annotationText(span.gesture).c_str());
    }
    file.require(file.close());

    std::vector<std::string> notes;
    if (padding > 0) {
        notes.push_back(Message("The last sample is repeated %1 times to fill the last record.").with(padding));
    }
    const auto isLong = [](const Channel& channel) {
        return headerText(nameWithoutUnit(channel.name)).size() > nameLimit;
    };
    if (shortened || std::any_of(info.channels.begin(), info.channels.end(), isLong)) {
        notes.push_back(
            Message("Channels' names are cut to %1 letters and labels to %2.").with(nameLimit, annotationLimitBytes));
    }
    const auto isForeign = [](const Channel& channel) {
        return QString::fromLatin1(headerText(channel.name).c_str()).toStdString() != channel.name;
    };
    if (std::any_of(info.channels.begin(), info.channels.end(), isForeign)) {
        notes.push_back(Message("In channels' names, letters that are not Latin become question marks."));
    }
    return notes;
}

} // namespace flexor
