#include "core/base/encoding.h"

#include "core/base/error.h"
#include "core/base/windows_code_pages.h"

#include <QString>
#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <uchardet.h>

namespace flexor {
namespace {

using namespace std::string_view_literals;

constexpr const char* western = "windows-1252";

bool isHigh(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

QString toQt(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// Western languages put accented letters singly between plain ones; other scripts fill whole words with such bytes.
bool hasForeignWords(std::string_view bytes) {
    return std::search_n(bytes.begin(), bytes.end(), 3, true, [](char c, bool) { return isHigh(c); }) != bytes.end();
}

bool isUtf8WithStrayBytes(std::string_view bytes) {
    const QString text = toQt(bytes);
    const qsizetype strays = text.count(QChar::ReplacementCharacter);
    return std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x80; }) > 4 * strays;
}

QStringDecoder decoderOf(const std::string& encoding) {
    QStringDecoder decoder(encoding.c_str());
    return decoder.isValid() ? std::move(decoder) : windowsDecoder(encoding);
}

} // namespace

bool isUtf8(std::string_view bytes) {
    return std::ranges::none_of(bytes, isHigh) ||
           QByteArrayView(bytes.data(), static_cast<qsizetype>(bytes.size())).isValidUtf8();
}

std::string wideEncodingOf(std::string_view firstBytes) {
    constexpr std::array marks{std::pair("\xFF\xFE\0\0"sv, "UTF-32LE"), std::pair("\0\0\xFE\xFF"sv, "UTF-32BE"),
                               std::pair("\xFF\xFE"sv, "UTF-16LE"), std::pair("\xFE\xFF"sv, "UTF-16BE")};
    for (const auto& [mark, name] : marks) {
        if (firstBytes.starts_with(mark)) {
            return name;
        }
    }
    const std::size_t groups = std::min<std::size_t>(firstBytes.size() / 4, 256);
    std::array<std::size_t, 4> zeros{};
    for (std::size_t i = 0; i < 4 * groups; ++i) {
        zeros.at(i % 4) += firstBytes[i] == 0 ? 1U : 0U;
    }
    std::string pattern;
    for (const std::size_t count : zeros) {
        pattern += 2 * count > groups ? '0' : 10 * count < groups || count == 0 ? 'x' : '?';
    }
    constexpr std::array patterns{std::pair("x000", "UTF-32LE"), std::pair("000x", "UTF-32BE"),
                                  std::pair("x0x0", "UTF-16LE"), std::pair("0x0x", "UTF-16BE")};
    const auto found = std::ranges::find_if(patterns, [&](const auto& entry) { return pattern == entry.first; });
    return found == patterns.end() ? "" : found->second;
}

bool hasOnlyUnitSigns(std::string_view bytes) {
    return std::ranges::all_of(bytes, [](char c) { return !isHigh(c) || "\xB5\xB0\xB2\xA0"sv.find(c) != ""sv.npos; });
}

std::string guessCodePage(std::string_view bytes) {
    if (isUtf8WithStrayBytes(bytes)) {
        return "utf-8";
    }
    // The detector works on letter statistics, and a few accents among numbers mislead it.
    constexpr std::ptrdiff_t enoughAccents = 12;
    if (hasOnlyUnitSigns(bytes) || (!hasForeignWords(bytes) && std::ranges::count_if(bytes, isHigh) < enoughAccents)) {
        return western;
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    // It names no Asian encoding for a word or two, however clear they are, but does for the same words repeated.
    const std::string sample = std::string(bytes.substr(0, 1U << 16U)) + ' ';
    for (std::size_t fed = 0; fed < 4096; fed += sample.size()) {
        uchardet_handle_data(detector.get(), sample.data(), sample.size());
    }
    uchardet_data_end(detector.get());
    const std::string name = lowerAscii(uchardet_get_charset(detector.get()));
    const bool usable = !name.empty() && name != "ascii" && !name.starts_with("utf") && name != "iso-8859-1" &&
                        decoderOf(name).isValid();
    return usable ? name : western;
}

Decoder::Decoder(const std::string& encoding) : decoder_(std::make_unique<QStringDecoder>(decoderOf(encoding))) {
    if (!decoder_->isValid() && encoding == western) {
        // A Qt built without ICU knows Latin-1 alone, which differs only in some punctuation.
        decoder_ = std::make_unique<QStringDecoder>(QStringDecoder::Latin1);
    }
    if (!decoder_->isValid()) {
        throw UsageError(Message("The encoding \"%1\" is unknown. Examples: utf-8, utf-16, windows-1252, "
                                 "windows-1251, shift_jis.")
                             .with(encoding));
    }
}

Decoder::~Decoder() = default;

std::string Decoder::toUtf8(std::string_view bytes) {
    return QString(decoder_->decode(QByteArrayView(bytes.data(), static_cast<qsizetype>(bytes.size())))).toStdString();
}

std::string decodeText(std::string_view bytes) {
    std::string encoding = wideEncodingOf(bytes);
    if (encoding.empty() && !isUtf8(bytes)) {
        encoding = guessCodePage(bytes);
    }
    std::string text = encoding.empty() ? std::string(bytes) : Decoder(encoding).toUtf8(bytes);
    std::size_t marks = 0;
    while (text.compare(marks, 3, "\xEF\xBB\xBF") == 0) {
        marks += 3;
    }
    return text.erase(0, marks);
}

std::string tidyName(std::string_view bytes) {
    constexpr qsizetype longest = 200;
    const std::string utf8 = isUtf8(bytes) ? std::string(bytes) : Decoder(guessCodePage(bytes)).toUtf8(bytes);
    QString name;
    for (const QChar c : toQt(utf8).left(4 * longest).normalized(QString::NormalizationForm_C)) {
        // The two joiners are part of the spelling in Persian, in Indic scripts and in emoji.
        if (c.category() != QChar::Other_Format || c == u'\u200C' || c == u'\u200D') {
            name += c.category() == QChar::Other_Control ? QChar(' ') : c;
        }
    }
    return name.simplified().left(longest).toStdString();
}

std::string foldCase(std::string_view utf8) {
    return toQt(utf8).toCaseFolded().toStdString();
}

} // namespace flexor
