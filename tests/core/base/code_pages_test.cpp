#include "core/base/encoding.h"
#include "tests/support/catch.h"

TEST_CASE("A code page is decoded alike wherever the text is cut") {
    const auto [encoding, bytes, text] =
        GENERATE(table<std::string, std::string, std::string>({{"shift_jis", "a\x8E\xE8\x8E\xF1", "a手首"},
                                                               {"windows-1252", "\x80\xE9", "€é"},
                                                               {"ISO-8859-2", "\xA3", "Ł"}}));
    for (std::size_t cut = 0; cut <= bytes.size(); ++cut) {
        flexor::Decoder decoder(encoding);
        const std::string first = decoder.toUtf8(bytes.substr(0, cut));
        CHECK(first + decoder.toUtf8(bytes.substr(cut)) == text);
    }
}
