// After NI's "TDMS File Format Internal Structure". A segment has a lead-in, a list of what has changed about the
// objects since the segment before, and chunks of values that are all laid out alike.
#include "core/import/formats/tdms_file.h"

#include "core/base/encoding.h"
#include "core/import/head.h"

#include <algorithm>

namespace flexor::importing {
namespace {

using Holds = TdmsObject::Holds;

constexpr std::uint64_t leadInBytes = 28;
constexpr std::uint64_t mostTdmsProperties = 1'000'000;
constexpr std::uint64_t mostTdmsExtents = 4'000'000;
constexpr std::uint64_t mostDaqBuffers = 256;
constexpr std::uint64_t widestDaqRowBytes = 1U << 17U;

/// The lead-in's flags.
constexpr std::uint64_t hasMetadata = 1U << 1U;
constexpr std::uint64_t hasNewObjectList = 1U << 2U;
constexpr std::uint64_t hasRawData = 1U << 3U;
constexpr std::uint64_t isInterleaved = 1U << 5U;
constexpr std::uint64_t isBigEndian = 1U << 6U;

/// What stands in place of the length of an object's index.
constexpr std::uint64_t noValues = 0xFFFFFFFF;
constexpr std::uint64_t indexAsBefore = 0;
constexpr std::uint64_t daqScaler = 0x1269;
constexpr std::uint64_t daqDigitalLine = 0x126A;
constexpr std::uint64_t daqDigitalLineAsDocumented = 0x1369;

struct TdmsType {
    Holds holds = Holds::nothing;
    Coding coding = Coding::unsignedInteger;
    std::size_t bytes = 0;
};

/// How an object's values lie in each chunk.
struct TdmsIndex {
    TdmsType type{};
    std::uint64_t count = 0;
    std::uint64_t textBytes = 0;
    std::vector<std::uint64_t> bufferWidths{}; ///< DAQmx writes the rows of each device's buffer as they came
    std::uint64_t buffer = 0;
    std::uint64_t offsetInRow = 0;
};

/// Rows of equal width, which follow those of the strip before in each chunk.
struct Strip {
    std::uint64_t width = 0;
    std::uint64_t rows = 0;
    std::vector<std::pair<std::size_t, std::uint64_t>> members{}; ///< each object, and its offset in a row
};

/// "/'group'/'channel'", in which a quote is doubled.
std::vector<std::string> splitObjectPath(std::string_view path) {
    std::vector<std::string> names;
    for (std::size_t at = 0; path.substr(std::min(at, path.size())).starts_with("/'") && names.size() < 3; ++at) {
        std::string name;
        for (at += 2; at < path.size() && (path[at] != '\'' || path.substr(at).starts_with("''")); ++at) {
            at += path[at] == '\'' ? 1U : 0U;
            name += path[at];
        }
        names.push_back(tidyName(name));
    }
    return names;
}

class TdmsReader {
public:
    TdmsReader(BinaryFile& file, Enquiry& enquiry) : file_(file), enquiry_(enquiry) {}

    std::vector<TdmsObject> run() {
        for (std::uint64_t start = 0; start < file_.size();) {
            enquiry_.progress.throwIfCancelled();
            const auto next = readSegment(start);
            if (!next && start == 0) {
                file_.refuseAsDamaged(file_.size());
            }
            if (!next || *next > file_.size()) {
                enquiry_.notes.push_back(file_.endsAt(next ? file_.size() : start));
            }
            start = next.value_or(file_.size());
        }
        return std::move(objects_);
    }

private:
    struct State {
        TdmsIndex index{};
        bool listed = false;
        bool hasValues = false;
    };

    /// Returns where the next one starts: beyond the file if the values are cut short, and nothing if more is missing.
    std::optional<std::uint64_t> readSegment(std::uint64_t start) {
        Cursor at{file_, start, file_.size()};
        if (at.left() < leadInBytes || at.take(4) != "TDSm") {
            return {};
        }
        const std::uint64_t flags = at.integer(4);
        at.order = (flags & isBigEndian) != 0 ? std::endian::big : std::endian::little;
        at.skip(4);                                // the version
        const std::uint64_t bytes = at.integer(8); // all ones, if the program that wrote it crashed
        const std::uint64_t metadataBytes = at.integer(8);
        const bool cut = bytes > at.left();
        at.end = at.position + std::min(bytes, at.left());
        if (metadataBytes > at.left()) {
            return {};
        }
        if ((flags & hasMetadata) != 0) {
            Cursor metadata{file_, at.position, at.position + metadataBytes, at.order};
            readMetadata(metadata, (flags & hasNewObjectList) != 0);
        }
        at.skip(metadataBytes);
        if ((flags & hasRawData) != 0) {
            placeValues(at, stripsOf(at, (flags & isInterleaved) != 0), cut);
        }
        return cut ? file_.size() + 1 : at.end;
    }

    void readMetadata(Cursor& at, bool newList) {
        for (; newList && !listed_.empty(); listed_.pop_back()) {
            states_[listed_.back()].listed = false;
        }
        for (std::uint64_t count = at.integer(4); count > 0; --count) {
            const auto [entry, isNew] = byPath_.try_emplace(std::string(at.take(at.integer(4))), objects_.size());
            if (isNew) {
                file_.requireAtMost(byPath_.size(), mostColumns, Message("channels"));
                objects_.push_back({splitObjectPath(entry->first)});
                states_.emplace_back();
            }
            TdmsObject& object = objects_[entry->second];
            State& state = states_[entry->second];
            if (!state.listed) {
                listed_.push_back(entry->second);
            }
            const std::uint64_t header = at.integer(4);
            state.listed = true;
            state.hasValues = header != noValues;
            if (header != noValues && header != indexAsBefore) {
                state.index = readIndex(at, header, object);
            }
            readProperties(at, object);
        }
    }

    TdmsType typeOf(std::uint64_t code) const {
        if (code >= 1 && code <= 8) {
            return {Holds::numbers, code <= 4 ? Coding::signedInteger : Coding::unsignedInteger,
                    std::size_t{1} << (code - 1) % 4};
        }
        switch (code) {
        case 0:
            return {};
        case 0x09:
        case 0x19:
            return {Holds::numbers, Coding::ieeeFloat, 4};
        case 0x0A:
        case 0x1A:
            return {Holds::numbers, Coding::ieeeFloat, 8};
        case 0x20:
            return {Holds::texts, Coding::unsignedInteger, 4};
        case 0x21: // true or false
            return {Holds::numbers, Coding::unsignedInteger, 1};
        case 0x44:
            return {Holds::times, Coding::labViewTime, 16};
        case 0x08000C: // complex
        case 0x10000D:
            return {Holds::somethingElse, Coding::unsignedInteger, static_cast<std::size_t>(code >> 16U)};
        default:
            throw Error(Message("%1 is a TDMS file with values of type %2, such as extended or fixed-point numbers, "
                                "which Flexor does not read. Save them as DBL, SGL or integers.")
                            .with(enquiry_.path, code));
        }
    }

    TdmsIndex readIndex(Cursor& at, std::uint64_t header, TdmsObject& object) const {
        const bool line = header == daqDigitalLine || header == daqDigitalLineAsDocumented;
        const std::uint64_t code = at.integer(4);
        at.require(at.integer(4) == 1); // dimensions
        TdmsIndex index{.count = at.integer(8)};
        if (header == daqScaler || line) {
            readScalers(at, line, index, object);
        } else {
            index.type = typeOf(code);
            index.textBytes = index.type.holds == Holds::texts ? at.integer(8) : 0;
            at.require(index.type.holds != Holds::texts || index.count <= index.textBytes / 4);
        }
        at.require(index.count <= UINT32_MAX && index.textBytes <= UINT32_MAX);
        if (index.count > 0) {
            const bool same = object.holds == Holds::nothing || object.holds == index.type.holds;
            object.holds = same ? index.type.holds : Holds::somethingElse;
        }
        return index;
    }

    /// DAQmx numbers its types from 0: unsigned and signed for each size, then the two floats.
    static void readScalers(Cursor& at, bool line, TdmsIndex& index, TdmsObject& object) {
        const std::uint64_t scalers = at.integer(4);
        const std::uint64_t code = at.integer(4);
        index.buffer = at.integer(4);
        index.offsetInRow = at.integer(4);
        at.require(scalers >= 1);
        at.skip(scalers * (line ? 17 : 20) - 12);
        index.type = {Holds::rawCounts, code % 2 == 0 ? Coding::unsignedInteger : Coding::signedInteger,
                      std::size_t{1} << code / 2 % 4};
        if (line) {
            object.bit = static_cast<unsigned>(index.offsetInRow % 8);
            index.offsetInRow /= 8;
            index.type = {Holds::numbers, Coding::unsignedInteger, 1};
        } else if (code == 8 || code == 9) {
            index.type = {Holds::numbers, Coding::ieeeFloat, code == 8 ? 4U : 8U};
        }
        if (code > 9 || scalers > 1) {
            index.type = {Holds::somethingElse, Coding::unsignedInteger, 1};
        }
        for (std::uint64_t buffers = at.integer(4); buffers > 0; --buffers) {
            index.bufferWidths.push_back(at.integer(4));
            at.require(buffers <= mostDaqBuffers && index.bufferWidths.back() <= widestDaqRowBytes);
        }
        at.require(index.buffer < index.bufferWidths.size() &&
                   index.offsetInRow + index.type.bytes <= index.bufferWidths[index.buffer]);
    }

    void readProperties(Cursor& at, TdmsObject& object) {
        properties_ -= object.numbers.size() + object.texts.size();
        for (std::uint64_t count = at.integer(4); count > 0; --count) {
            const std::string name(at.take(at.integer(4)).substr(0, 200));
            const TdmsType type = typeOf(at.integer(4));
            if (type.holds == Holds::texts) {
                object.texts[name] = at.take(at.integer(4)).substr(0, 200);
            } else if (type.holds == Holds::numbers || type.holds == Holds::times) {
                object.numbers[name] = at.number(type.coding, type.bytes);
            } else {
                at.skip(type.bytes);
            }
            file_.requireAtMost(properties_ + object.numbers.size() + object.texts.size(), mostTdmsProperties,
                                Message("properties"));
        }
        properties_ += object.numbers.size() + object.texts.size();
    }

    std::vector<Strip> stripsOf(const Cursor& at, bool interleaved) const {
        std::vector<Strip> strips;
        const TdmsIndex* first = nullptr;
        for (const std::size_t object : listed_) {
            const TdmsIndex& index = states_[object].index;
            if (!states_[object].hasValues || index.count == 0 || index.type.bytes == 0) {
                continue;
            }
            first = first == nullptr ? &index : first;
            at.require(index.bufferWidths == first->bufferWidths);
            if (!index.bufferWidths.empty()) {
                for (std::size_t buffer = strips.size(); buffer < index.bufferWidths.size(); ++buffer) {
                    strips.push_back({index.bufferWidths[buffer]});
                }
                strips[index.buffer].rows = std::max(strips[index.buffer].rows, index.count);
                strips[index.buffer].members.emplace_back(object, index.offsetInRow);
            } else if (interleaved && first != &index) {
                at.require(index.textBytes == 0 && first->textBytes == 0 && index.count == first->count);
                strips[0].members.emplace_back(object, strips[0].width);
                strips[0].width += index.type.bytes;
            } else if (index.textBytes > 0) {
                strips.push_back({index.textBytes, 1, {{object, 0}}});
            } else {
                strips.push_back({index.type.bytes, index.count, {{object, 0}}});
            }
        }
        return strips;
    }

    /// A last chunk that is smaller was either cut off, or written with fewer values of every channel.
    void placeValues(const Cursor& at, const std::vector<Strip>& strips, bool cut) {
        std::uint64_t chunkBytes = 0;
        for (const Strip& strip : strips) {
            chunkBytes += strip.width * strip.rows;
            cut |= strip.members.empty() || strip.width != states_[strip.members[0].first].index.type.bytes;
        }
        if (chunkBytes == 0) {
            return;
        }
        const std::uint64_t chunks = at.left() / chunkBytes;
        const std::uint64_t restBytes = at.left() % chunkBytes;
        std::uint64_t start = at.position;
        std::uint64_t restStart = at.position + chunks * chunkBytes;
        for (const Strip& strip : strips) {
            const std::uint64_t room = (at.end - std::min(restStart, at.end)) / std::max<std::uint64_t>(strip.width, 1);
            const double share =
                static_cast<double>(strip.rows) * static_cast<double>(restBytes) / static_cast<double>(chunkBytes);
            const std::uint64_t restRows = cut ? strip.rows : static_cast<std::uint64_t>(share);
            for (const auto& [object, offset] : strip.members) {
                const TdmsIndex& index = states_[object].index;
                const NumberType type{index.type.coding, index.type.bytes, at.order};
                if (index.textBytes == 0) {
                    TdmsObject& target = objects_[object];
                    const std::uint64_t rest = std::min({restRows, room, index.count});
                    extents_ += target.values.add({type, start + offset, strip.width, index.count, chunkBytes, chunks});
                    extents_ += target.values.add({type, restStart + offset, strip.width, rest});
                } else if (chunks > 0) {
                    objects_[object].textEnds.push_back({type, start, type.bytes, index.count, chunkBytes, chunks});
                    ++extents_;
                }
            }
            start += strip.width * strip.rows;
            restStart += strip.width * restRows;
        }
        file_.requireAtMost(extents_, mostTdmsExtents, Message("fragments of uneven size"));
    }

    BinaryFile& file_;
    Enquiry& enquiry_;
    std::vector<TdmsObject> objects_;
    std::vector<State> states_;
    std::map<std::string, std::size_t> byPath_;
    std::vector<std::size_t> listed_; ///< in the order of their values
    std::uint64_t properties_ = 0;
    std::uint64_t extents_ = 0;
};

} // namespace

std::optional<double> TdmsObject::number(const std::string& property) const {
    const auto found = numbers.find(property);
    return found == numbers.end() ? std::nullopt : std::optional(found->second);
}

std::string TdmsObject::text(const std::string& property) const {
    const auto found = texts.find(property);
    return found == texts.end() ? "" : tidyName(found->second);
}

std::vector<TdmsObject> readTdmsObjects(BinaryFile& file, Enquiry& enquiry) {
    return TdmsReader(file, enquiry).run();
}

} // namespace flexor::importing
