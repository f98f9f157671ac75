// C3D, after the description at c3d.org: a header, named parameters, then frames of marker positions, each followed by
// some samples of all analogue channels.
#include "core/base/encoding.h"
#include "core/base/ranges.h"
#include "core/import/binary/events.h"
#include "core/import/binary/extents.h"
#include "core/import/binary/tracks.h"
#include "core/import/columns.h"
#include "core/import/formats.h"

#include <cmath>

namespace flexor::importing {
namespace {

constexpr std::uint64_t c3dBlockBytes = 512;
constexpr std::uint64_t mostC3dParameterBytes = 4U << 20U;
constexpr double wordValues = 65536;

enum class Processor : char { intel = 84, dec = 85, mips = 86 };

/// C3D stores counts above 32767 as negative numbers. Anything that is no count gives 0.
std::uint64_t asCount(double value) {
    value += value < 0 ? wordValues : 0;
    return value >= 0 && value < 1e12 ? static_cast<std::uint64_t>(value) : 0;
}

class C3dFile {
public:
    C3dFile(std::shared_ptr<BinaryFile> file, std::uint64_t parametersStart, Processor processor)
        : file_(std::move(file)), order_(processor == Processor::mips ? std::endian::big : std::endian::little),
          real_{processor == Processor::dec ? Coding::vaxFloat : Coding::ieeeFloat, 4, order_} {
        readParameters(parametersStart);
    }

    Source source(Enquiry& enquiry) const {
        std::uint64_t channels = asCount(first("analog:used", 0));
        channels = channels == 0 && word(10) > 0 ? word(3) / word(10) : channels;
        // The third word counts a frame's analogue values, and may have overflowed.
        const std::uint64_t perFrame =
            channels == 0 || (channels * word(10) & 0xFFFFU) == word(3) ? word(10) : word(3) / channels;
        if (channels == 0 || perFrame == 0) {
            throw Error(Message("%1 is a C3D file without analogue channels, where EMG would be. Export those too.")
                            .with(enquiry.path));
        }
        file_->requireAtMost(channels, mostColumns, Message("channels"));
        const std::uint64_t startBlock = word(9) != 0 ? word(9) : asCount(first("point:data_start", 0));
        if (startBlock < 2 || (channels * perFrame & 0xFFFFU) != word(3)) {
            file_->refuseAsDamaged(4);
        }
        const std::vector<double> offsets = numbers("analog:offset");
        const bool isUnsigned = holdsUnsigned(offsets);
        const NumberType type =
            first("point:scale", real(7)) < 0
                ? real_
                : NumberType{isUnsigned ? Coding::unsignedInteger : Coding::signedInteger, 2, order_};
        const std::uint64_t start = std::min((startBlock - 1) * c3dBlockBytes, file_->size());
        const std::uint64_t pointBytes = 4 * word(2) * type.bytes;
        const std::uint64_t frameBytes = pointBytes + perFrame * channels * type.bytes;
        const std::uint64_t present = (file_->size() - start) / frameBytes;
        const std::uint64_t frames = std::min(statedFrames().value_or(present), present);
        if (statedFrames() > present) {
            enquiry.notes.push_back(file_->endsAt(file_->size()));
        }

        Source source{.format = "C3D", .columns = columns(channels)};
        const std::vector<double> scales = numbers("analog:scale");
        Part part;
        for (std::size_t channel = 0; channel < channels; ++channel) {
            Extents extents;
            extents.add(
                {type, start + pointBytes + channel * type.bytes, channels * type.bytes, perFrame, frameBytes, frames});
            double zero = channel < offsets.size() ? offsets[channel] : 0;
            zero += isUnsigned && zero < 0 ? wordValues : 0;
            const double gain = channel < scales.size() ? scales[channel] * first("analog:gen_scale", 1) : 1;
            if (channel >= scales.size()) {
                source.columns[channel].unit.clear();
            }
            part.tracks.push_back(
                {extents.length(), [file = file_, extents, zero, gain](std::size_t from, std::span<double> values) {
                     extents.read(*file, from, values);
                     std::ranges::for_each(values, [&](double& value) { value = (value - zero) * gain; });
                 }});
        }
        if (scales.size() < channels) {
            enquiry.notes.push_back(Message("%1 lacks the scale of some channels, so their numbers have no unit.")
                                        .with(enquiry.path.filename()));
        }
        const double rateHz = frameRateHz() * static_cast<double>(perFrame);
        const double statedHz = first("analog:rate", rateHz);
        if (!(rateHz > 0) || std::abs(statedHz - rateHz) <= 1e-3 * rateHz) {
            source.rateHz = roundWithin(statedHz, 1e-6);
        } else {
            source.likelyRatesHz = {rateHz, statedHz};
            source.rateRemark = Message("Its frames give %1 Hz, but its parameters %2 Hz.").with(rateHz, statedHz);
        }
        addEvents(source, part, rateHz, enquiry);
        return trackSource(std::move(source), {std::move(part)}, Listing::inputs, enquiry);
    }

private:
    struct Parameter {
        std::vector<double> numbers{};
        std::vector<std::string> texts{};
    };

    /// The header's words count from 1.
    std::uint64_t word(std::uint64_t number) const { return decodeUnsigned(file_->bytes(2 * number - 2, 2), order_); }
    double real(std::uint64_t number) const { return file_->number(2 * number - 2, real_); }
    double frameRateHz() const { return first("point:rate", real(11)); }

    /// Each record is a group or a parameter, in any order, and says how far it is to the next.
    void readParameters(std::uint64_t start) {
        std::map<std::int64_t, std::string> groups;
        std::map<std::pair<std::int64_t, std::string>, Parameter> found;
        const std::uint64_t end = std::min(file_->size(), start + mostC3dParameterBytes);
        Cursor at{*file_, start + 4, end, order_};
        const std::uint64_t samplesStart = word(9) * c3dBlockBytes - c3dBlockBytes;
        for (std::uint64_t step = 1; step != 0 && !(samplesStart > start && at.position + 2 > samplesStart);) {
            const auto nameBytes = static_cast<std::uint64_t>(std::abs(signExtended(at.integer(1), 8)));
            const std::int64_t group = signExtended(at.integer(1), 8);
            if (nameBytes == 0 || group == 0) {
                break;
            }
            const std::string name = lowerAscii(trimmed(at.take(nameBytes)));
            const std::uint64_t from = at.position;
            step = at.integer(2);
            if (group < 0) {
                groups[-group] = name;
            } else {
                at.end = std::min(end, step == 0 ? end : from + step);
                try {
                    found.try_emplace({group, name}, readParameter(at));
                } catch (const Error&) {
                    // Some programs write faulty parameters of their own. Those that matter are missed later.
                }
            }
            at.position = from + step;
            at.end = end;
        }
        for (auto& [key, parameter] : found) {
            parameters_.try_emplace(groups[key.first] + ':' + key.second, std::move(parameter));
        }
    }

    Parameter readParameter(Cursor& at) const {
        const std::int64_t bytes = signExtended(at.integer(1), 8);
        const bool isText = bytes == -1;
        at.require(isText || bytes == 1 || bytes == 2 || bytes == 4);
        std::uint64_t count = 1;
        std::uint64_t textBytes = 1;
        for (std::uint64_t dimension = 0, dimensions = at.integer(1); dimension < dimensions; ++dimension) {
            (isText && dimension == 0 ? textBytes : count) *= at.integer(1);
            at.require(count <= mostC3dParameterBytes);
        }
        Parameter parameter;
        for (; count > 0 && textBytes > 0; --count) {
            if (isText) {
                const std::string_view text = at.take(textBytes);
                parameter.texts.emplace_back(trimmed(text.substr(0, text.find('\0'))));
            } else {
                parameter.numbers.push_back(
                    at.number(bytes == 4 ? real_.coding : Coding::signedInteger, static_cast<std::size_t>(bytes)));
            }
        }
        return parameter;
    }

    /// A list of more than 255 goes on in a parameter whose name ends in 2, then 3.
    template <typename Value>
    std::vector<Value> list(const std::string& name, std::vector<Value> Parameter::*member) const {
        std::vector<Value> values;
        auto found = parameters_.find(name);
        for (int next = 2; found != parameters_.end(); found = parameters_.find(name + std::to_string(next++))) {
            values.insert(values.end(), (found->second.*member).begin(), (found->second.*member).end());
        }
        return values;
    }

    std::vector<double> numbers(const std::string& name) const { return list(name, &Parameter::numbers); }

    std::vector<std::string> texts(const std::string& name, std::size_t count) const {
        std::vector<std::string> values = list(name, &Parameter::texts);
        values.resize(count);
        return mapped(values, tidyName);
    }

    double first(const std::string& name, double otherwise) const {
        const std::vector<double> values = numbers(name);
        return values.empty() || values[0] == 0 ? otherwise : values[0];
    }

    /// Files from before ANALOG:FORMAT show it only by a zero in the middle of 16 bits.
    bool holdsUnsigned(std::span<const double> offsets) const {
        const std::string format = lowerAscii(texts("analog:format", 1)[0]);
        return format.empty() ? std::ranges::any_of(offsets, [](double zero) { return std::abs(zero) > 30'000; })
                              : format == "unsigned";
    }

    /// Vicon's frame numbers of two words; 0 if there is none.
    std::uint64_t longFrameNumber(const std::string& name) const {
        const std::vector<double> words = numbers(name);
        return words.size() == 2 ? asCount(words[0]) + (asCount(words[1]) << 16U) : 0;
    }

    /// The header counts up to frame 65535, and vendors go on in parameters of their own.
    std::optional<std::uint64_t> statedFrames() const {
        const std::uint64_t from = longFrameNumber("trial:actual_start_field");
        if (const std::uint64_t to = longFrameNumber("trial:actual_end_field"); to >= 0xFFFFU && to >= from) {
            return to - from + 1;
        }
        const std::uint64_t many = asCount(first("point:long_frames", first("point:frames", 0)));
        if (many > 0xFFFFU) {
            return many;
        }
        return word(5) < 0xFFFFU && word(5) >= word(4) ? std::optional(word(5) - word(4) + 1) : std::nullopt;
    }

    std::vector<Column> columns(std::size_t count) const {
        const auto labels = texts("analog:labels", count);
        const auto units = texts("analog:units", count);
        const auto descriptions = texts("analog:descriptions", count);
        const auto ofPlates =
            first("force_platform:used", 0) > 0 ? numbers("force_platform:channel") : std::vector<double>();
        std::vector<Column> columns;
        for (std::size_t index = 0; index < count; ++index) {
            Column& column = columns.emplace_back(describeColumn(labels[index], units[index], descriptions[index]));
            if (column.role == Role::signal && contains(ofPlates, static_cast<double>(index + 1))) {
                column.role = Role::other;
            }
        }
        return columns;
    }

    /// Those of the parameters, or else the up to 18 of the header.
    std::vector<Event> events() const {
        std::vector<Event> events;
        const std::vector<double> times = numbers("event:times");
        const auto count = std::min<std::size_t>(asCount(first("event:used", 0)), times.size() / 2);
        const auto labels = texts("event:labels", count);
        const auto contexts = texts("event:contexts", count);
        for (std::size_t i = 0; i < count; ++i) {
            const std::string side = hasWord(contexts[i], "left right") ? contexts[i] + ' ' : "";
            events.push_back({60 * times[2 * i] + times[2 * i + 1], 0, tidyName(side + labels[i])});
        }
        for (std::uint64_t i = 0; count == 0 && i < word(151) && word(151) <= 18; ++i) {
            const std::uint64_t labelBytes = word(150) == 12345 ? 4 : 2;
            events.push_back({real(153 + 2 * i), 0, tidyName(file_->bytes(396 + labelBytes * i, labelBytes))});
        }
        std::erase_if(events, [](const Event& event) { return !std::isfinite(event.onsetS) || event.text.empty(); });
        std::ranges::stable_sort(events, {}, &Event::onsetS);
        return events;
    }

    /// Most mark the phases of gait, so they are only offered. Their clock starts at frame 1, even if that was cut off.
    void addEvents(Source& source, Part& part, double rateHz, Enquiry& enquiry) const {
        const std::vector<Event> all = events();
        if (all.empty() || !(rateHz > 0 && rateHz < 1e9)) {
            return;
        }
        const std::uint64_t firstFrame =
            std::max({longFrameNumber("trial:actual_start_field"), word(4), std::uint64_t{1}});
        const double startS = static_cast<double>(firstFrame - 1) / frameRateHz();
        const std::size_t length = part.tracks[0].length;
        const auto sampleAt = [=](double timeS) {
            return std::llround(std::clamp((timeS - startS) * rateHz, 0.0, static_cast<double>(length)));
        };
        source.columns.push_back({.name = "events", .role = Role::marker});
        part.tracks.push_back({.length = length, .spans = [all, sampleAt, length, &enquiry] {
                                   return spansOfEvents(all, sampleAt, static_cast<SampleIndex>(length), "events",
                                                        enquiry);
                               }});
    }

    std::shared_ptr<BinaryFile> file_;
    std::endian order_;
    NumberType real_;
    std::map<std::string, Parameter> parameters_; ///< by "group:name" in lower case
};

} // namespace

std::optional<Source> c3dFile(std::string_view firstBytes, Enquiry& enquiry) {
    if (firstBytes.size() < 24 || firstBytes[0] == 0 || firstBytes[1] != 'P' ||
        firstBytes.substr(0, 24).find('\0') == npos) {
        return {};
    }
    const auto file = std::make_shared<BinaryFile>(enquiry.path, "C3D");
    const std::uint64_t start = (decodeUnsigned(firstBytes.substr(0, 1)) - 1) * c3dBlockBytes;
    const auto processor = static_cast<Processor>(start + 4 <= file->size() ? file->bytes(start + 3, 1)[0] : '\0');
    if (processor >= Processor::intel && processor <= Processor::mips) {
        return C3dFile(file, start, processor).source(enquiry);
    }
    if (start == c3dBlockBytes) {
        file->refuseAsDamaged(start);
    }
    return {};
}

} // namespace flexor::importing
