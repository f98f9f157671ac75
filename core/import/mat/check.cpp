#include "core/import/mat/check.h"

#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <fstream>
#include <vector>
#include <zlib.h>

namespace flexor::importing {
namespace {

// The numbers of MathWorks' "MAT-File Format".
constexpr std::uint32_t int32Type = 5;
constexpr std::uint32_t uint32Type = 6;
constexpr std::uint32_t matrixType = 14;
constexpr std::uint32_t compressedType = 15;
constexpr std::uint32_t cellClass = 1;
constexpr std::uint32_t structClass = 2;
constexpr std::uint32_t charClass = 4;
constexpr std::uint32_t firstNumericClass = 6;
constexpr std::uint32_t lastNumericClass = 15;
constexpr std::array<std::uint64_t, 19> typeBytes{0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8, 0, 0, 1, 2, 4};

constexpr std::size_t headerBytes = 128;
constexpr int deepestNesting = 32;
constexpr std::size_t mostVariables = 50'000;

using Word = std::array<unsigned char, 4>;

std::uint32_t numberOf(const Word& bytes, bool bigEndian) {
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        value = value << 8U | bytes.at(bigEndian ? i : 3 - i);
    }
    return value;
}

[[noreturn]] void refuseCut(const std::filesystem::path& path) {
    throw Error(Message("%1 is a MAT file that is cut short. Copy it again.").with(path));
}

[[noreturn]] void refuseDamaged(const std::filesystem::path& path) {
    throw Error(Message("%1 is a damaged MAT file: its contents do not match its sizes or its checksums.").with(path));
}

class Walker {
public:
    Walker(const std::filesystem::path& path, const Progress& progress, std::ostream* copy)
        : path_(path), file_(path, std::ios::binary), size_(std::filesystem::file_size(path)), progress_(progress),
          copy_(copy) {
        inflateInit(&zip_);
    }
    ~Walker() { inflateEnd(&zip_); }
    Walker(const Walker&) = delete;
    Walker& operator=(const Walker&) = delete;

    MatSurvey run() {
        take(waste_.data(), headerBytes);
        bigEndian_ = waste_[headerBytes - 2] == 'M';
        for (std::uint64_t offset = headerBytes; offset + 8 <= size_;) {
            std::array<Word, 2> tag{};
            require(
                !file_.seekg(static_cast<std::streamoff>(offset)).read(reinterpret_cast<char*>(tag.data()), 8).fail());
            const std::uint32_t type = numberOf(tag[0], bigEndian_);
            const std::uint64_t bytes = numberOf(tag[1], bigEndian_);
            const auto start = static_cast<std::streamoff>(offset);
            offset += 8 + bytes;
            if (offset > size_) {
                refuseCut(path_);
            }
            packed_ = type == compressedType;
            if (packed_) {
                walkCompressed(bytes);
            } else if (type == matrixType) {
                file_.seekg(start);
                walkVariable();
            }
        }
        return survey_;
    }

private:
    struct Element {
        std::uint32_t type = 0;
        std::uint64_t bytes = 0;
        std::vector<std::uint32_t> words{}; ///< the first few
    };

    void require(bool condition) const {
        if (!condition) {
            refuseDamaged(path_);
        }
    }

    std::size_t unpack(unsigned char* target, std::size_t count) {
        zip_.next_out = target;
        zip_.avail_out = static_cast<uInt>(count);
        for (int status = Z_OK; zip_.avail_out > 0 && status != Z_STREAM_END;) {
            if (zip_.avail_in == 0 && packedLeft_ > 0) {
                progress_.report(static_cast<double>(file_.tellg()) / static_cast<double>(size_));
                zip_.avail_in = static_cast<uInt>(std::min<std::uint64_t>(packedLeft_, input_.size()));
                zip_.next_in = input_.data();
                packedLeft_ -= zip_.avail_in;
                require(!file_.read(reinterpret_cast<char*>(input_.data()), zip_.avail_in).fail());
            }
            status = inflate(&zip_, Z_NO_FLUSH);
            // Some writers leave the stream unfinished, so running out of input is a fault only if more was needed.
            if (status == Z_BUF_ERROR) {
                break;
            }
            require(status == Z_OK || status == Z_STREAM_END);
        }
        return count - zip_.avail_out;
    }

    void take(unsigned char* target, std::size_t count) {
        auto* const bytes = reinterpret_cast<char*>(target);
        const auto size = static_cast<std::streamsize>(count);
        require(packed_ ? unpack(target, count) == count : !file_.read(bytes, size).fail());
        if (copy_ != nullptr) {
            copy_->write(bytes, size);
        }
    }

    std::uint32_t word() {
        Word bytes{};
        take(bytes.data(), bytes.size());
        return numberOf(bytes, bigEndian_);
    }

    void skip(std::uint64_t count) {
        while (count > 0 && (packed_ || copy_ != nullptr)) {
            const auto part = static_cast<std::size_t>(std::min<std::uint64_t>(count, waste_.size()));
            take(waste_.data(), part);
            count -= part;
            progress_.throwIfCancelled();
        }
        if (count > 0) {
            file_.seekg(static_cast<std::streamoff>(count), std::ios::cur);
        }
    }

    std::uint64_t walkVariable() {
        require(word() == matrixType);
        const std::uint64_t bytes = word();
        walkMatrix(bytes, 0);
        survey_.plainBytes += bytes;
        return bytes;
    }

    void walkCompressed(std::uint64_t bytes) {
        inflateReset(&zip_);
        zip_.avail_in = 0;
        packedLeft_ = bytes;
        survey_.largestPackedBytes = std::max(survey_.largestPackedBytes, walkVariable());
        // Reaching the end verifies the checksum.
        unpack(waste_.data(), waste_.size());
    }

    Element nextDimensions(std::uint64_t& left, int depth) {
        const std::streamoff start = copy_ == nullptr ? 0 : std::streamoff(copy_->tellp());
        Element dimensions = next(left, depth);
        require((dimensions.type == int32Type || dimensions.type == uint32Type) &&
                dimensions.bytes == 4 * dimensions.words.size());
        survey_.unsignedDimensions |= dimensions.type == uint32Type;
        if (dimensions.type == uint32Type && copy_ != nullptr) {
            copy_->seekp(start + (bigEndian_ ? 3 : 0)).put(static_cast<char>(int32Type)).seekp(0, std::ios::end);
        }
        return dimensions;
    }

    /// Takes an element off the `left` bytes of its matrix. One that is itself a matrix is walked.
    Element next(std::uint64_t& left, int depth) {
        require(left >= 8);
        left -= 8;
        const std::uint32_t tag = word();
        if (tag >> 16U != 0) {
            require(tag >> 16U <= 4);
            return {tag & 0xFFFFU, tag >> 16U, {word()}};
        }
        Element element{tag, word()};
        require(element.bytes <= left);
        std::uint64_t rest = std::min((element.bytes + 7) / 8 * 8, left);
        left -= rest;
        if (tag == matrixType) {
            walkMatrix(element.bytes, depth + 1);
            rest -= element.bytes;
        }
        for (; tag != matrixType && element.words.size() < std::min<std::uint64_t>(element.bytes / 4, 16); rest -= 4) {
            element.words.push_back(word());
        }
        skip(rest);
        return element;
    }

    void walkMatrix(std::uint64_t left, int depth) {
        requireMatWithinLimits(path_, ++variables_, depth);
        if (left == 0) {
            return;
        }
        const Element flags = next(left, depth);
        require(!flags.words.empty());
        const std::uint32_t kind = flags.words[0] & 0xFFU;
        const bool numeric = kind >= firstNumericClass && kind <= lastNumericClass;
        double values = 0;
        if (numeric || kind == charClass || kind == cellClass || kind == structClass) {
            const Element dimensions = nextDimensions(left, depth);
            values = 1;
            for (const std::uint32_t size : dimensions.words) {
                values *= size;
            }
            next(left, depth);
        }
        if (kind == structClass) {
            const Element nameLength = next(left, depth);
            const std::uint64_t names = next(left, depth).bytes;
            const std::uint64_t fields =
                nameLength.words.empty() || nameLength.words[0] == 0 ? 0 : names / nameLength.words[0];
            require(fields <= mostVariables && values <= mostVariables);
            values *= static_cast<double>(fields);
        }
        while (left >= 8) {
            const Element element = next(left, depth);
            const std::uint64_t size = element.type < typeBytes.size() ? typeBytes.at(element.type) : 0;
            const std::uint64_t held = !numeric && kind != charClass ? 1 : size == 0 ? 0 : element.bytes / size;
            values -= static_cast<double>(held);
        }
        // Text may be shorter than it claims: some writers leave blank strings out.
        require(values <= (kind == charClass ? 4096 : 0));
        skip(left);
    }

    const std::filesystem::path& path_;
    std::ifstream file_;
    std::uint64_t size_;
    const Progress& progress_;
    std::ostream* copy_;
    bool bigEndian_ = false;
    z_stream zip_{};
    bool packed_ = false;
    std::uint64_t packedLeft_ = 0;
    std::size_t variables_ = 0;
    MatSurvey survey_;
    std::vector<unsigned char> input_ = std::vector<unsigned char>(std::size_t{1} << 16U);
    std::vector<unsigned char> waste_ = std::vector<unsigned char>(std::size_t{1} << 16U);
};

} // namespace

void requireMatWithinLimits(const std::filesystem::path& path, std::size_t variables, int depth) {
    if (depth > deepestNesting || variables > mostVariables) {
        throw Error(Message("%1 nests more than %2 deep or holds more than %3 variables, cells and fields. Save the "
                            "EMG by itself.")
                        .with(path, deepestNesting, mostVariables));
    }
}

/// Each matrix has five numbers, then its name and its values. The decimal digits of the first give the byte order,
/// nothing, the type of the values, and whether they are text.
void checkMatOfVersion4(const std::filesystem::path& path) {
    constexpr std::array<double, 6> valueBytes{8, 4, 4, 2, 2, 1};
    const auto size = static_cast<double>(std::filesystem::file_size(path));
    std::ifstream file(path, std::ios::binary);
    std::size_t variables = 0;
    for (double offset = 0; offset < size;) {
        requireMatWithinLimits(path, ++variables, 0);
        std::array<Word, 5> header{};
        if (!file.seekg(static_cast<std::streamoff>(offset))
                 .read(reinterpret_cast<char*>(header.data()), sizeof header)) {
            refuseCut(path);
        }
        const bool bigEndian = numberOf(header[0], false) >= 1000;
        const auto field = [&](std::size_t index) {
            return static_cast<double>(numberOf(header.at(index), bigEndian));
        };
        const std::size_t type = numberOf(header[0], bigEndian) / 10 % 100;
        if (field(0) >= 2000 || type >= valueBytes.size()) {
            refuseDamaged(path);
        }
        const double parts = field(3) == 0 ? 1 : 2;
        offset += sizeof header + field(4) + field(1) * field(2) * parts * valueBytes.at(type);
        if (offset > size) {
            refuseCut(path);
        }
    }
}

MatSurvey checkMatStructure(const std::filesystem::path& path, const Progress& progress, std::ostream* plainCopy) {
    return Walker(path, progress, plainCopy).run();
}

} // namespace flexor::importing
