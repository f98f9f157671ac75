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

class Walker {
public:
    Walker(const std::filesystem::path& path, bool bigEndian, const Progress& progress)
        : path_(path), file_(path, std::ios::binary), size_(std::filesystem::file_size(path)), bigEndian_(bigEndian),
          progress_(progress) {
        inflateInit(&zip_);
    }
    ~Walker() { inflateEnd(&zip_); }
    Walker(const Walker&) = delete;
    Walker& operator=(const Walker&) = delete;

    std::vector<std::uint64_t> run() {
        for (std::uint64_t offset = 128; offset + 8 <= size_;) {
            file_.seekg(static_cast<std::streamoff>(offset));
            packed_ = false;
            const std::uint32_t type = word();
            const std::uint64_t bytes = word();
            offset += 8 + bytes;
            if (offset > size_) {
                throw Error(Text::tr("%1 is a MAT file that is cut short. Copy it again.").with(path_));
            }
            if (type == compressedType) {
                walkCompressed(bytes);
            } else if (type == matrixType) {
                walkMatrix(bytes, 0);
            }
        }
        return unsignedDimensions_;
    }

private:
    struct Element {
        std::uint32_t type = 0;
        std::uint64_t bytes = 0;
        std::vector<std::uint32_t> words{}; ///< the first few
    };

    void require(bool condition) const {
        if (!condition) {
            throw Error(Text::tr("%1 is a damaged MAT file: its contents do not match its sizes or its checksums.")
                            .with(path_));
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

    std::uint32_t word() {
        std::array<unsigned char, 4> bytes{};
        require(packed_ ? unpack(bytes.data(), 4) == 4 : !file_.read(reinterpret_cast<char*>(bytes.data()), 4).fail());
        std::uint32_t value = 0;
        for (std::size_t i = 0; i < 4; ++i) {
            value = value << 8U | bytes.at(bigEndian_ ? i : 3 - i);
        }
        return value;
    }

    void skip(std::uint64_t count) {
        while (packed_ && count > 0) {
            const auto part = static_cast<std::size_t>(std::min<std::uint64_t>(count, waste_.size()));
            require(unpack(waste_.data(), part) == part);
            count -= part;
        }
        if (count > 0) {
            file_.seekg(static_cast<std::streamoff>(count), std::ios::cur);
        }
    }

    void walkCompressed(std::uint64_t bytes) {
        inflateReset(&zip_);
        zip_.avail_in = 0;
        packed_ = true;
        packedLeft_ = bytes;
        require(word() == matrixType);
        walkMatrix(word(), 0);
        // Reaching the end verifies the checksum.
        unpack(waste_.data(), waste_.size());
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
        if (depth > deepestMatNesting || ++variables_ > mostMatVariables) {
            throw Error(
                Text::tr("%1 nests more than %2 deep or holds more than %3 variables, cells and fields. Save the "
                         "EMG by itself.")
                    .with(path_, deepestMatNesting, mostMatVariables));
        }
        if (left == 0) {
            return;
        }
        const Element flags = next(left, depth);
        require(!flags.words.empty());
        const std::uint32_t kind = flags.words[0] & 0xFFU;
        const bool numeric = kind >= firstNumericClass && kind <= lastNumericClass;
        double values = 0;
        if (numeric || kind == charClass || kind == cellClass || kind == structClass) {
            const auto offset = packed_ ? 0 : static_cast<std::uint64_t>(file_.tellg());
            const Element dimensions = next(left, depth);
            if (dimensions.type == uint32Type && !packed_) {
                unsignedDimensions_.push_back(offset + (bigEndian_ ? 3 : 0));
            }
            require(dimensions.type == int32Type || dimensions.type == uint32Type);
            require(dimensions.bytes == 4 * dimensions.words.size());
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
            require(fields <= mostMatVariables && values <= mostMatVariables);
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
    bool bigEndian_;
    const Progress& progress_;
    z_stream zip_{};
    bool packed_ = false;
    std::uint64_t packedLeft_ = 0;
    std::size_t variables_ = 0;
    std::vector<std::uint64_t> unsignedDimensions_;
    std::vector<unsigned char> input_ = std::vector<unsigned char>(std::size_t{1} << 16U);
    std::vector<unsigned char> waste_ = std::vector<unsigned char>(std::size_t{1} << 16U);
};

} // namespace

std::vector<std::uint64_t> checkMatStructure(const std::filesystem::path& path, bool bigEndian,
                                             const Progress& progress) {
    return Walker(path, bigEndian, progress).run();
}

} // namespace flexor::importing
