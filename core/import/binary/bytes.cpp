#include "core/import/binary/bytes.h"

#include "core/base/error.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace flexor::importing {
namespace {

constexpr std::uint64_t readAheadBytes = 16U << 10U;
constexpr std::uint64_t windowBytes = 8U << 20U;
constexpr std::uint64_t largestFieldBytes = 64U << 20U;

/// A sign, 5 bits of exponent and 10 of fraction.
double halfFloat(std::uint64_t word) {
    const auto exponent = static_cast<int>((word >> 10U) & 31U);
    const auto fraction = static_cast<double>(word & 1023U);
    const double size = exponent == 31  ? std::numeric_limits<double>::quiet_NaN()
                        : exponent == 0 ? std::ldexp(fraction, -24)
                                        : std::ldexp(1024 + fraction, exponent - 25);
    return (word & 0x8000U) != 0 ? -size : size;
}

/// The fields of an IEEE float with its two halves swapped, another bias, and no special values but zero.
double vaxFloat(std::uint64_t swapped) {
    const std::uint32_t word = std::rotl(static_cast<std::uint32_t>(swapped), 16);
    const auto exponent = static_cast<int>((word >> 23U) & 255U);
    const double size = exponent == 0 ? 0 : std::ldexp((word & 0x7FFFFFU) | 0x800000U, exponent - 152);
    return (word >> 31U) != 0 ? -size : size;
}

double decodeNumber(std::string_view bytes, NumberType type) {
    if (type.coding == Coding::labViewTime) {
        const bool big = type.order == std::endian::big;
        const auto seconds = static_cast<std::int64_t>(decodeUnsigned(bytes.substr(big ? 0 : 8, 8), type.order));
        const std::uint64_t fraction = decodeUnsigned(bytes.substr(big ? 8 : 0, 8), type.order);
        return static_cast<double>(seconds) + std::ldexp(static_cast<double>(fraction), -64);
    }
    const std::uint64_t word = decodeUnsigned(bytes, type.order);
    switch (type.coding) {
    case Coding::signedInteger:
        return static_cast<double>(signExtended(word, 8 * type.bytes));
    case Coding::ieeeFloat:
        return type.bytes == 8   ? std::bit_cast<double>(word)
               : type.bytes == 4 ? std::bit_cast<float>(static_cast<std::uint32_t>(word))
                                 : halfFloat(word);
    case Coding::vaxFloat:
        return vaxFloat(word);
    default:
        return static_cast<double>(word);
    }
}

} // namespace

std::uint64_t decodeUnsigned(std::string_view bytes, std::endian order) {
    std::uint64_t word = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        word = word << 8U | static_cast<unsigned char>(bytes[order == std::endian::big ? i : bytes.size() - 1 - i]);
    }
    return word;
}

std::int64_t signExtended(std::uint64_t word, std::size_t bits) {
    return static_cast<std::int64_t>(word << (64 - bits)) >> (64 - bits);
}

BinaryFile::BinaryFile(const std::filesystem::path& path, std::string format, const std::filesystem::path& shownAs)
    : shownAs_(shownAs.empty() ? path : shownAs), format_(std::move(format)), stream_(path, std::ios::binary),
      size_(std::filesystem::file_size(path)) {}

std::string_view BinaryFile::bytes(std::uint64_t offset, std::uint64_t count) {
    if (offset > size_ || count > size_ - offset || count > largestFieldBytes) {
        refuseAsDamaged(offset);
    }
    if (offset < windowStart_ || offset + count > windowStart_ + window_.size()) {
        // The window grows while reading moves on, because the next channel will want the same bytes.
        if (offset < windowStart_ || offset > windowStart_ + window_.size() + readAheadBytes ||
            offset + count > windowStart_ + windowBytes) {
            window_.clear();
            windowStart_ = offset;
        }
        const std::size_t kept = window_.size();
        window_.resize(std::min(offset + count + readAheadBytes, size_) - windowStart_);
        stream_.seekg(static_cast<std::streamoff>(windowStart_ + kept));
        if (!stream_.read(window_.data() + kept, static_cast<std::streamsize>(window_.size() - kept))) {
            throw Error(Message("%1 could not be read to its end. Check the disk or the network.").with(shownAs_));
        }
    }
    return {window_.data() + (offset - windowStart_), count};
}

void BinaryFile::numbers(std::uint64_t offset, std::uint64_t stride, NumberType type, std::span<double> values) {
    for (double& value : values) {
        value = number(offset, type);
        offset += stride;
    }
}

double BinaryFile::number(std::uint64_t offset, NumberType type) {
    return decodeNumber(bytes(offset, type.bytes), type);
}

void BinaryFile::refuseAsDamaged(std::uint64_t offset) const {
    throw Error(Message("%1 is in the format %2, but is damaged or cut short near byte %3. Use another copy of it.")
                    .with(shownAs_, format_, std::min(offset, size_)));
}

void BinaryFile::requireAtMost(std::uint64_t count, std::uint64_t limit, const Message& things) const {
    if (count > limit) {
        throw Error(Message("%1 passes a limit of Flexor's for the format %2 (%3: at most %4). Export a part of it.")
                        .with(shownAs_, format_, things, limit));
    }
}

std::string BinaryFile::endsAt(std::uint64_t offset) const {
    return Message("%1 is cut short or damaged at byte %2. The recording ends there.")
        .with(shownAs_.filename(), offset);
}

std::uint64_t Cursor::skip(std::uint64_t count) {
    require(count <= left());
    position += count;
    return position - count;
}

void Cursor::require(bool sound) const {
    if (!sound) {
        file.refuseAsDamaged(position);
    }
}

} // namespace flexor::importing
