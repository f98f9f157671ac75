#include "core/base/json.h"

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace flexor {
namespace {

std::ptrdiff_t lineAt(std::string_view text, std::size_t position) {
    return std::ranges::count(text.substr(0, position), '\n') + 1;
}

std::size_t endOfString(std::string_view text, std::size_t quote) {
    std::size_t end = quote + 1;
    while (end < text.size() && text[end] != '"') {
        end += text[end] == '\\' ? 2U : 1U;
    }
    return std::min(end, text.size());
}

/// What the parser would let through: nesting that exhausts the stack later, and a key whose second value would
/// replace the first in silence.
void checkDepthAndKeys(std::string_view text, const std::string& source) {
    std::vector<std::set<std::string_view>> open;
    std::string_view lastString;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"') {
            const std::size_t end = endOfString(text, i);
            lastString = text.substr(i + 1, end - i - 1);
            i = end;
        } else if (c == '/') {
            const bool block = text.substr(i).starts_with("/*");
            i = std::min(text.find(block ? "*/" : "\n", i + 2), text.size()) + (block ? 1 : 0);
        } else if (c == '{' || c == '[') {
            open.emplace_back();
        } else if ((c == '}' || c == ']') && !open.empty()) {
            open.pop_back();
        } else if (c == ':' && !open.empty() && text[text.find_last_not_of(" \t\r\n", i - 1)] == '"' &&
                   !open.back().insert(lastString).second) {
            throw Error(Message("%1, line %2: the key \"%3\" comes twice. Remove one.")
                            .with(source, lineAt(text, i), tidyName(lastString)));
        }
        if (std::ssize(open) > limits::jsonDepth) {
            throw Error(Message("%1, line %2: lists and objects are nested more than %3 deep.")
                            .with(source, lineAt(text, i), limits::jsonDepth));
        }
    }
}

/// Says in plain words what people type most often that JSON does not allow.
std::string adviceAt(std::string_view text, std::size_t position) {
    const std::string_view before = trimmed(text.substr(0, position));
    const std::string_view rest = text.substr(position);
    if (before.ends_with(',') && (rest.starts_with('}') || rest.starts_with(']'))) {
        return Message("Remove the comma before the closing bracket.");
    }
    if (rest.starts_with('\'') || rest.starts_with("“") || rest.starts_with("„") || rest.starts_with("‘")) {
        return Message("Text goes between straight double quotes.");
    }
    return rest.empty() ? Message("It ends too early. Use another copy of it, or add what is missing.")
                        : Message("Use another copy of it, or look there for a missing comma, quote or bracket.");
}

} // namespace

Json parseJson(std::string_view text, const std::string& source) {
    checkDepthAndKeys(text, source);
    try {
        return Json::parse(text, nullptr, true, true);
    } catch (const Json::parse_error& error) {
        const std::size_t position = std::min(std::max<std::size_t>(error.byte, 1) - 1, text.size());
        throw Error(Message("%1 is not valid JSON, at line %2. %3")
                        .with(source, lineAt(text, position), adviceAt(text, position)));
    } catch (const Json::exception&) { // the only other thing that parsing throws
        throw Error(Message("%1 is not valid JSON: a number in it is too large.").with(source));
    }
}

Json readJsonFile(const std::filesystem::path& path) {
    const std::string bytes = readFile(path);
    const std::string source = toUtf8(path);
    std::string text = decodeText(bytes);
    for (std::size_t i = 0; i < text.size(); ++i) {
        text[i] = text[i] == '\r' && text[i + 1] != '\n' ? '\n' : text[i];
    }
    // A code page can only be guessed, and a wrong guess would rename a gesture for good.
    if (wideEncodingOf(bytes).empty() && !isUtf8(bytes) && !hasOnlyUnitSigns(bytes)) {
        if (guessCodePage(bytes) == "utf-8") {
            throw Error(Message("%1 holds stray bytes that are not UTF-8. Save it again as UTF-8.").with(source));
        }
        const auto foreign = std::ranges::find_if(text, [](char c) { return static_cast<unsigned char>(c) >= 0x80; });
        throw Error(
            Message("%1, line %2: the text is not in UTF-8, but probably in the encoding %3. Save it as UTF-8.")
                .with(source, lineAt(text, static_cast<std::size_t>(foreign - text.begin())), guessCodePage(bytes)));
    }
    constexpr std::string_view padding("\0\x1A \t\r\n", 6);
    text.erase(text.find_last_not_of(padding) + 1);
    if (text.empty()) {
        throw Error(Message("%1 is empty, so it is not valid JSON.").with(source));
    }
    return parseJson(text, source);
}

std::string jsonText(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace flexor
