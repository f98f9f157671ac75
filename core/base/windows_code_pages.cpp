#include "core/base/windows_code_pages.h"

#include <QStringDecoder>

#ifdef _WIN32
#include <QMap>
#include <QRegularExpression>

#include <windows.h>
#endif

namespace flexor {

#ifdef _WIN32

namespace {

UINT codePageNumber(const QString& name) {
    static const QMap<QString, UINT> named{{"big5", 950},     {"euc-kr", 949},    {"gb18030", 936},
                                           {"gb2312", 936},   {"gbk", 936},       {"koi8-r", 20866},
                                           {"koi8-u", 21866}, {"shift_jis", 932}, {"uhc", 949}};
    static const QRegularExpression numbered(R"(^(windows-|cp|ibm|iso-8859-)(\d+)$)");
    constexpr UINT beforeLatin1 = 28590;
    const auto match = numbered.match(name);
    return named.value(name, match.captured(2).toUInt() + (match.captured(1) == "iso-8859-" ? beforeLatin1 : 0));
}

/// Its state holds the code page, and the first byte of a character that the last piece of text cut in two.
class CodePageDecoder : public QStringDecoder {
public:
    explicit CodePageDecoder(UINT codePage) : QStringDecoder(&functions) { state.state_data[0] = codePage; }

private:
    static QChar* convert(QChar* out, QByteArrayView in, State* memory) {
        const UINT codePage = memory->state_data[0];
        uint& leadByte = memory->state_data[1];
        QByteArray bytes = QByteArray(leadByte == 0 ? 0 : 1, static_cast<char>(leadByte)) + in.toByteArray();
        qsizetype end = 0;
        while (end < bytes.size()) {
            end += bytes[end] < 0 && IsDBCSLeadByteEx(codePage, static_cast<BYTE>(bytes[end])) != 0 ? 2 : 1;
        }
        const bool cut = end > bytes.size();
        leadByte = cut ? static_cast<BYTE>(bytes.back()) : 0;
        const int size = static_cast<int>(bytes.size()) - (cut ? 1 : 0);
        return out + MultiByteToWideChar(codePage, 0, bytes.constData(), size, reinterpret_cast<wchar_t*>(out), size);
    }

    static qsizetype mostCharacters(qsizetype bytes) { return bytes + 1; }

    static inline const Interface functions{"Windows code page", convert, mostCharacters, nullptr, nullptr};
};

} // namespace

QStringDecoder windowsDecoder(const std::string& encoding) {
    const UINT codePage = codePageNumber(QString::fromStdString(encoding).toLower());
    CPINFO info{};
    if (IsValidCodePage(codePage) == 0 || GetCPInfo(codePage, &info) == 0 || info.MaxCharSize > 2) {
        return {};
    }
    return CodePageDecoder(codePage);
}

#else

QStringDecoder windowsDecoder(const std::string& /*encoding*/) {
    return {};
}

#endif

} // namespace flexor
