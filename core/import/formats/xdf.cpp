// XDF, as LSL's LabRecorder writes it: chunks of several streams, each with a header of XML and a clock of its own.
#include "core/base/encoding.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/import/binary/bytes.h"
#include "core/import/binary/contents.h"
#include "core/import/binary/events.h"
#include "core/import/binary/late_stamps.h"
#include "core/import/binary/tracks.h"
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"

#include <QXmlStreamReader>

#include <cmath>

namespace flexor::importing {
namespace {

constexpr std::uint64_t mostXdfStreams = 256;

/// Each sample's time and place stay in memory.
constexpr std::uint64_t mostXdfSamples = 1U << 26U;

enum class XdfTag : std::uint64_t { streamHeader = 2, samples = 3, clockOffset = 4 };

struct XdfStream {
    std::string name{};
    std::string type{};
    double rateHz = 0;                  ///< 0 for an irregular stream
    std::optional<NumberType> number{}; ///< empty for texts
    std::vector<Column> columns{};

    struct Chunk {
        std::uint64_t start = 0;
        std::uint64_t end = 0;
        std::uint64_t samples = 0;
    };
    std::vector<Chunk> chunks{};
    std::uint64_t samples = 0;
    /// What turns its time into the recorder's, and how many samples had come when that was measured.
    std::vector<std::pair<std::uint64_t, double>> clockOffsetsS{};

    bool holdsMarkers() const { return !number || (columns.size() == 1 && (rateHz == 0 || holdsText(type, "marker"))); }
};

struct XdfSamples {
    std::vector<double> stampsS{};
    std::vector<std::uint64_t> offsets{};
};

/// A byte says how many bytes the number has.
std::uint64_t takeLength(Cursor& at) {
    const std::uint64_t bytes = at.integer(1);
    at.require(bytes == 1 || bytes == 4 || bytes == 8);
    return at.integer(bytes);
}

XdfStream readStreamHeader(Cursor& at) {
    using Fields = std::map<QString, std::string>;
    Fields info;
    std::vector<Fields> channels;
    QXmlStreamReader xml(QString::fromStdString(decodeText(at.take(at.left()))));
    for (QStringList path; !xml.atEnd() && path.size() <= limits::jsonDepth && channels.size() <= mostColumns;) {
        xml.readNext();
        const bool inChannel = path.size() >= 4 && path[1] == u"desc" && path[2] == u"channels";
        if (xml.isStartElement()) {
            path.append(xml.name().toString());
            channels.resize(channels.size() +
                            (path.size() == 4 && path.mid(1) == QStringList{"desc", "channels", "channel"} ? 1 : 0));
        } else if (xml.isEndElement()) {
            path.removeLast();
        } else if (xml.isCharacters() && (path.size() == 2 || (inChannel && path.size() == 5 && !channels.empty()))) {
            (inChannel ? channels.back() : info)[path.last()] += xml.text().toString().toStdString();
        }
    }
    const double count = anyNumber(trimmed(info["channel_count"])).value_or(0);
    const double rateHz = anyNumber(trimmed(info["nominal_srate"])).value_or(0);
    const std::string format = tidyName(info["channel_format"]);
    const std::map<std::string, NumberType> numbers{
        {"int8", {Coding::signedInteger, 1}},  {"int16", {Coding::signedInteger, 2}},
        {"int32", {Coding::signedInteger, 4}}, {"int64", {Coding::signedInteger, 8}},
        {"float32", {Coding::ieeeFloat, 4}},   {"double64", {Coding::ieeeFloat, 8}}};
    at.require(count >= 1 && count < 1e9 && (format == "string" || numbers.contains(format)));
    at.file.requireAtMost(static_cast<std::uint64_t>(count), mostColumns, Message("channels"));

    XdfStream stream{tidyName(info["name"]), tidyName(info["type"]), rateHz > 1e-9 && rateHz < 1e9 ? rateHz : 0};
    stream.number = format == "string" ? std::nullopt : std::optional(numbers.at(format));
    channels.resize(static_cast<std::size_t>(count));
    const std::string sensor = namesEmg(stream.name) ? stream.name + ' ' + stream.type : stream.type;
    for (Fields& channel : channels) {
        stream.columns.push_back(describeColumn(channel[channel.contains("label") ? "label" : "name"], channel["unit"],
                                                channel["type"].empty() ? sensor : tidyName(channel["type"])));
    }
    return stream;
}

std::vector<XdfStream> readStreams(BinaryFile& file, Enquiry& enquiry) {
    std::map<std::uint64_t, XdfStream> streams;
    for (Cursor next{file, 4, file.size()}; next.left() > 0;) {
        enquiry.progress.throwIfCancelled();
        const std::uint64_t start = next.position;
        const std::uint64_t lengthBytes = next.integer(1);
        const bool sound = (lengthBytes == 1 || lengthBytes == 4 || lengthBytes == 8) && lengthBytes <= next.left();
        const std::uint64_t bytes = sound ? next.integer(lengthBytes) : 0;
        if (bytes < 2 || bytes > next.left()) {
            next.require(!streams.empty());
            enquiry.notes.push_back(file.endsAt(start));
            break;
        }
        Cursor at{file, next.position, next.position + bytes};
        next.skip(bytes);
        const auto tag = static_cast<XdfTag>(at.integer(2));
        if (tag < XdfTag::streamHeader || tag > XdfTag::clockOffset) {
            continue;
        }
        const std::uint64_t id = at.integer(4);
        at.require(streams.contains(id) != (tag == XdfTag::streamHeader));
        XdfStream& stream = streams[id];
        if (tag == XdfTag::streamHeader) {
            file.requireAtMost(streams.size(), mostXdfStreams, Message("streams"));
            stream = readStreamHeader(at);
        } else if (tag == XdfTag::clockOffset) {
            at.skip(8); // when it was measured
            stream.clockOffsetsS.emplace_back(stream.samples, at.number(Coding::ieeeFloat, 8));
            at.require(std::abs(stream.clockOffsetsS.back().second) < 1e15);
        } else if (const std::uint64_t samples = takeLength(at); samples > 0) {
            at.require(samples <= at.left() / (1 + stream.columns.size()));
            stream.chunks.push_back({at.position, at.end, samples});
            stream.samples += samples;
        }
    }
    std::vector<XdfStream> filled;
    for (auto& [id, stream] : streams) {
        if (stream.samples > 0) {
            filled.push_back(std::move(stream));
        } else {
            enquiry.notes.push_back(
                Message("%1: the stream \"%2\" has no samples.").with(enquiry.path.filename(), stream.name));
        }
    }
    return filled;
}

/// A sample without a stamp came one step after the last.
XdfSamples locateSamples(const XdfStream& stream, BinaryFile& file, std::uint64_t limit, const Progress& progress) {
    file.requireAtMost(stream.samples, limit, Message("samples of a stream"));
    XdfSamples samples;
    samples.stampsS.reserve(stream.samples);
    samples.offsets.reserve(stream.samples);
    double stampS = 0;
    for (const XdfStream::Chunk& chunk : stream.chunks) {
        progress.throwIfCancelled();
        Cursor at{file, chunk.start, chunk.end};
        for (std::uint64_t sample = 0; sample < chunk.samples; ++sample) {
            const std::uint64_t stampBytes = at.integer(1);
            stampS = stampBytes != 0 ? at.number(Coding::ieeeFloat, 8)
                                     : stampS + (stream.rateHz > 0 ? 1 / stream.rateHz : 0);
            at.require((stampBytes == 0 || stampBytes == 8) && std::abs(stampS) < 1e19);
            samples.stampsS.push_back(stampS);
            samples.offsets.push_back(at.position);
            for (std::size_t channel = 0; !stream.number && channel < stream.columns.size(); ++channel) {
                at.skip(takeLength(at));
            }
            at.skip(stream.number ? stream.number->bytes * stream.columns.size() : 0);
        }
    }
    return samples;
}

/// Each stamp takes the offset that was measured next after it, which also follows a sender that was restarted.
void toRecordersClock(std::span<double> stampsS, const XdfStream& stream) {
    auto offset = stream.clockOffsetsS.begin();
    for (std::size_t sample = 0; sample < stampsS.size() && !stream.clockOffsetsS.empty(); ++sample) {
        while (offset->first <= sample && offset + 1 != stream.clockOffsetsS.end()) {
            ++offset;
        }
        stampsS[sample] += offset->second;
    }
}

std::vector<Event> markersOf(const XdfStream& stream, BinaryFile& file, const Progress& progress) {
    XdfSamples samples = locateSamples(stream, file, limits::spans, progress);
    toRecordersClock(samples.stampsS, stream);
    std::vector<Event> events;
    for (std::size_t i = 0; i < samples.offsets.size(); ++i) {
        Cursor at{file, samples.offsets[i], file.size()};
        const std::string text =
            stream.number ? formatNumber(file.number(at.position, *stream.number)) : tidyName(at.take(takeLength(at)));
        // A regular stream repeats the marker that holds.
        if (stream.rateHz == 0 || events.empty() || events.back().text != text) {
            events.push_back({samples.stampsS[i], 0, text});
        }
    }
    std::ranges::stable_sort(events, {}, &Event::onsetS);
    return events;
}

void takeRateOfStream(Source& source, const XdfStream& stream, double stepS, Enquiry& enquiry) {
    const double measuredHz = stepS > 0 ? roundWithin(1 / stepS, 1e-3) : 0;
    if (stream.rateHz == 0) {
        source.likelyRatesHz = {measuredHz};
        source.rateRemark =
            measuredHz > 0 ? Message("Its time stamps average about %1 Hz.").with(measuredHz) : Message();
        return;
    }
    source.rateHz = stream.rateHz;
    if (measuredHz > 0 && !enquiry.options.rateHz && std::abs(measuredHz - stream.rateHz) > 0.02 * stream.rateHz) {
        enquiry.questions.push_back(
            {Topic::rate,
             Message("%1 states %2 Hz, which is taken, but its time stamps show %3 Hz. Which is right?")
                 .with(enquiry.path.filename(), stream.rateHz, measuredHz),
             {formatNumber(measuredHz), formatNumber(stream.rateHz)}});
    }
}

} // namespace

std::optional<Source> xdfFile(std::string_view firstBytes, Enquiry& enquiry) {
    if (!firstBytes.starts_with("XDF:")) {
        return {};
    }
    const auto file = std::make_shared<BinaryFile>(enquiry.path, "XDF");
    std::vector<XdfStream> streams = readStreams(*file, enquiry);
    // A lone irregular channel is a signal after all if it is called EMG, or if there is no other.
    const auto isSignal = [&](const XdfStream& stream) {
        return !stream.holdsMarkers() || (stream.number && !holdsText(stream.type, "marker") &&
                                          (streams.size() == 1 || stream.columns[0].role == Role::emg));
    };
    const auto markers = std::stable_partition(streams.begin(), streams.end(), isSignal);
    const std::vector<Content> contents = mapped(std::span(streams.begin(), markers), [](const XdfStream& stream) {
        return Content{stream.name, likelihoodOf(stream.columns)};
    });
    const XdfStream& stream = streams[chooseContent(contents, enquiry)];

    const auto samples = std::make_shared<XdfSamples>(locateSamples(stream, *file, mostXdfSamples, enquiry.progress));
    const std::size_t length = samples->offsets.size();
    const double stepS = typicalStepS(samples->stampsS);
    Source source{.format = "XDF", .columns = stream.columns};
    takeRateOfStream(source, stream, stepS, enquiry);
    Part part{.gaps = stepS > 0 ? lastingJumps(samples->stampsS, stepS) : std::vector<Gap>()};
    toRecordersClock(samples->stampsS, stream);
    removeLateness(samples->stampsS, stepS);
    for (std::size_t channel = 0; channel < stream.columns.size(); ++channel) {
        part.tracks.push_back(
            {length, [file, samples, channel, type = *stream.number](std::size_t first, std::span<double> values) {
                 for (double& value : values) {
                     value = file->number(samples->offsets[first++] + channel * type.bytes, type);
                 }
             }});
    }
    const auto sampleAt = [samples, stepS](double timeS) {
        return std::ranges::lower_bound(samples->stampsS, timeS - stepS / 2) - samples->stampsS.begin();
    };
    for (auto other = markers; other != streams.end(); ++other) {
        const std::string name = other->name.empty() ? "markers" : other->name;
        const bool alone = streams.end() - markers == 1 && other->samples <= limits::spans;
        source.columns.push_back(alone ? eventColumn(name, markersOf(*other, *file, enquiry.progress))
                                       : Column{.name = name, .role = Role::marker});
        part.tracks.push_back({.length = length, .spans = [=, markerStream = *other, &enquiry] {
                                   return spansOfEvents(markersOf(markerStream, *file, enquiry.progress), sampleAt,
                                                        static_cast<SampleIndex>(length), name, enquiry);
                               }});
    }
    return trackSource(std::move(source), {std::move(part)}, Listing::inputs, enquiry);
}

} // namespace flexor::importing
