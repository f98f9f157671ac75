// The lines of a text file of any length, plain or gzipped, with any line ends. One thread.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace flexor {
class Decoder;
}

namespace flexor::importing {

constexpr std::size_t longestLineBytes = std::size_t{1} << 20U;

/// UTF-16 and UTF-32 come out as UTF-8. Other encodings stay as they are: digits and delimiters are ASCII in all.
class LineReader {
public:
    explicit LineReader(const std::filesystem::path& path);
    ~LineReader();

    /// False at the end of the file. The line is valid until the next call.
    bool next(std::string_view& line);

    std::size_t lineNumber() const { return lineNumber_; }

    /// Whether the last line had its line end.
    bool lineWasEnded() const { return lineWasEnded_; }

    /// Whether the lines have ended because a gzip file is cut short. The line that the cut divides is not given.
    bool wasCutShort() const { return wasCutShort_; }

    double fractionRead() const;

private:
    class Bytes;
    bool refill();

    std::filesystem::path path_;
    std::unique_ptr<Bytes> bytes_;
    std::unique_ptr<Decoder> decoder_;
    std::string buffer_;
    std::size_t position_ = 0;
    std::size_t lineNumber_ = 0;
    bool started_ = false;
    bool afterReturn_ = false;
    bool lineWasEnded_ = true;
    bool wasCutShort_ = false;
};

} // namespace flexor::importing
