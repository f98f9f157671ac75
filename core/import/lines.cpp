#include "core/import/lines.h"

#include "core/base/encoding.h"
#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <fstream>
#include <zlib.h>

namespace flexor::importing {
namespace {

constexpr std::size_t chunkBytes = std::size_t{1} << 17U;

} // namespace

/// The file's bytes, unpacked if they are gzipped.
class LineReader::Bytes {
public:
    explicit Bytes(const std::filesystem::path& path)
        : path_(path), file_(path, std::ios::binary), size_(std::filesystem::file_size(path)) {
        std::array<char, 2> magic{};
        file_.read(magic.data(), magic.size());
        file_.clear();
        file_.seekg(0);
        constexpr int gzipWindow = 16 + MAX_WBITS;
        if (std::string_view(magic.data(), magic.size()) == "\x1F\x8B" && inflateInit2(&zip_, gzipWindow) == Z_OK) {
            packed_.resize(chunkBytes / 4);
        }
    }

    ~Bytes() {
        if (!packed_.empty()) {
            inflateEnd(&zip_);
        }
    }

    Bytes(const Bytes&) = delete;
    Bytes& operator=(const Bytes&) = delete;

    std::size_t read(char* target, std::size_t count) {
        return packed_.empty() ? readFile(target, count) : unpack(target, count);
    }

    /// Once read() has given nothing.
    bool endedEarly() const { return !packed_.empty() && !memberEnded_; }

    double fraction() const { return size_ == 0 ? 1 : static_cast<double>(done_) / static_cast<double>(size_); }

private:
    std::size_t readFile(char* target, std::size_t count) {
        file_.read(target, static_cast<std::streamsize>(count));
        if (file_.bad()) {
            throw Error(Message("%1 could not be read to its end. Check the disk or the network.").with(path_));
        }
        const auto got = static_cast<std::size_t>(file_.gcount());
        done_ += got;
        return got;
    }

    std::size_t unpack(char* target, std::size_t count) {
        zip_.next_out = reinterpret_cast<Bytef*>(target);
        zip_.avail_out = static_cast<uInt>(count);
        while (zip_.avail_out > 0) {
            if (zip_.avail_in == 0) {
                zip_.avail_in = static_cast<uInt>(readFile(packed_.data(), packed_.size()));
                zip_.next_in = reinterpret_cast<Bytef*>(packed_.data());
            }
            if (memberEnded_ && (zip_.avail_in == 0 || *zip_.next_in == 0)) {
                break;
            }
            if (memberEnded_) {
                inflateReset(&zip_);
            }
            const int status = inflate(&zip_, Z_NO_FLUSH);
            if (status == Z_BUF_ERROR) {
                break; // the input has ended, and all that came out of it is right
            }
            if (status != Z_OK && status != Z_STREAM_END) {
                throw Error(Message("%1 is a gzip file that is damaged. Copy it again.").with(path_));
            }
            memberEnded_ = status == Z_STREAM_END;
        }
        return count - zip_.avail_out;
    }

    std::filesystem::path path_;
    std::ifstream file_;
    std::uintmax_t size_;
    std::uintmax_t done_ = 0;
    std::string packed_;
    z_stream zip_{};
    bool memberEnded_ = false;
};

LineReader::LineReader(const std::filesystem::path& path) : path_(path), bytes_(std::make_unique<Bytes>(path)) {}

LineReader::~LineReader() = default;

double LineReader::fractionRead() const {
    return std::min(bytes_->fraction(), 1.0);
}

bool LineReader::refill() {
    buffer_.erase(0, position_);
    position_ = 0;
    const std::size_t kept = buffer_.size();
    buffer_.resize(kept + chunkBytes);
    buffer_.resize(kept + bytes_->read(buffer_.data() + kept, chunkBytes));
    if (buffer_.size() == kept) {
        return false;
    }
    if (const std::string wide = started_ ? "" : wideEncodingOf(buffer_); !wide.empty()) {
        decoder_ = std::make_unique<Decoder>(wide);
    }
    if (decoder_) {
        buffer_.replace(kept, std::string::npos, decoder_->toUtf8(std::string_view(buffer_).substr(kept)));
    }
    while (!started_ && buffer_.compare(position_, 3, "\xEF\xBB\xBF") == 0) {
        position_ += 3;
    }
    started_ = true;
    if (afterReturn_ || buffer_.find('\r', kept) != std::string::npos) {
        char* target = buffer_.data() + kept;
        bool afterReturn = afterReturn_;
        for (const char c : std::string_view(buffer_).substr(kept)) {
            *target = c == '\r' ? '\n' : c;
            target += c == '\n' && afterReturn ? 0 : 1;
            afterReturn = c == '\r';
        }
        afterReturn_ = afterReturn;
        buffer_.resize(static_cast<std::size_t>(target - buffer_.data()));
    }
    return true;
}

bool LineReader::next(std::string_view& line) {
    std::size_t end = buffer_.find('\n', position_);
    while (end == std::string::npos) {
        if (buffer_.size() - position_ > longestLineBytes) {
            throw Error(Message("%1, line %2 is longer than %3 bytes. A table needs one row per sample and one "
                                "column per channel.")
                            .with(path_, lineNumber_ + 1, longestLineBytes));
        }
        if (!refill()) {
            break;
        }
        end = buffer_.find('\n', position_);
    }
    wasCutShort_ = end == std::string::npos && bytes_->endedEarly();
    if (wasCutShort_ && lineNumber_ == 0) {
        throw Error(Message("%1 is a gzip file that is cut short in its first line. Copy it again.").with(path_));
    }
    if (wasCutShort_ || (end == std::string::npos && position_ == buffer_.size())) {
        return false;
    }
    lineWasEnded_ = end != std::string::npos;
    end = std::min(end, buffer_.size());
    line = {buffer_.data() + position_, end - position_};
    position_ = end + (lineWasEnded_ ? 1 : 0);
    ++lineNumber_;
    return true;
}

} // namespace flexor::importing
