// Text in whatever encoding it was saved, as UTF-8. Any thread.
#pragma once

#include <memory>
#include <string>
#include <string_view>

class QStringDecoder;

namespace flexor {

bool isUtf8(std::string_view bytes);

/// "UTF-16LE", "UTF-32BE" and so on, by the byte-order mark or by where the zero bytes are; empty for 8-bit text.
std::string wideEncodingOf(std::string_view firstBytes);

/// The likeliest code page of text that is not UTF-8.
std::string guessCodePage(std::string_view bytes);

/// Whether the text reads the same in nearly all code pages: ASCII, and the signs for micro, degree and square.
bool hasOnlyUnitSigns(std::string_view bytes);

/// Decodes piece by piece; a piece may end inside a character.
class Decoder {
public:
    /// Throws a UsageError for an unknown encoding.
    explicit Decoder(const std::string& encoding);
    ~Decoder();
    std::string toUtf8(std::string_view bytes);

private:
    std::unique_ptr<QStringDecoder> decoder_;
};

/// A whole file or field in any encoding, without its byte-order mark.
std::string decodeText(std::string_view bytes);

/// A name or a label fit to store: composed, on one line, without invisible characters and at most 200 long.
std::string tidyName(std::string_view bytes);

/// For comparing names whatever their letter case, in any script.
std::string foldCase(std::string_view utf8);

} // namespace flexor
