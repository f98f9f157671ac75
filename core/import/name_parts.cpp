#include "core/import/name_parts.h"

#include "core/base/ranges.h"
#include "core/base/words.h"
#include "core/import/cells.h"
#include "core/import/name_pattern.h"
#include "core/protocol/gesture.h"

namespace flexor::importing {
namespace {

using Texts = std::vector<std::string>;
enum class Side { front, back };

bool allAlike(const Texts& texts) {
    return std::ranges::all_of(texts, [&](auto& text) { return lowerAscii(text) == lowerAscii(texts[0]); });
}

NamePart partOf(Texts values) {
    using enum NamePart::Kind;
    const auto isNumber = [](auto& text) { return !text.empty() && std::ranges::all_of(text, isDigit); };
    const NamePart::Kind kind = allAlike(values) ? shared : std::ranges::all_of(values, isNumber) ? number : text;
    return {kind, std::move(values)};
}

/// The run of digits, of separators or of letters at one end of a text.
std::string runAt(Side side, std::string_view text) {
    const auto kindOf = [](char c) { return isDigit(c) ? 0 : nameSeparators.find(c) == npos ? 1 : 2; };
    const auto at = [&](std::size_t i) { return text[side == Side::front ? i : text.size() - 1 - i]; };
    std::size_t size = 0;
    while (size < text.size() && kindOf(at(size)) == kindOf(at(0))) {
        ++size;
    }
    return std::string(text.substr(side == Side::front ? 0 : text.size() - size, size));
}

/// Takes numbers and shared words off one end. A word stays if it belongs to the gesture, as in "hand open".
std::vector<NamePart> peel(Side side, Texts& texts) {
    std::vector<NamePart> parts;
    while (!texts[0].empty()) {
        NamePart part = partOf(mapped(texts, [&](const std::string& text) { return runAt(side, text); }));
        Texts rests = texts;
        for (std::size_t i = 0; i < rests.size(); ++i) {
            rests[i].erase(side == Side::front ? 0 : rests[i].size() - part.values[i].size(), part.values[i].size());
        }
        const std::string& word = part.values[0];
        const bool ofGesture = part.kind == NamePart::Kind::shared && !isDigit(word[0]) &&
                               (gestureFor(word).posed ||
                                hasWord(word, "hand wrist forearm finger grip grasp flexion extension deviation"));
        if (part.kind == NamePart::Kind::text || ofGesture || (contains(rests, std::string()) && !allAlike(rests))) {
            break;
        }
        texts = std::move(rests);
        parts.push_back(std::move(part));
    }
    return parts;
}

/// Splits one folder's or file's name of each path.
void addParts(Texts texts, std::vector<NamePart>& parts) {
    std::ranges::move(peel(Side::front, texts), std::back_inserter(parts));
    const std::vector<NamePart> last = peel(Side::back, texts);
    const auto countNumbers = [](const std::string& text) {
        return std::ranges::count_if(wordsOf(text), [](const std::string& word) { return isDigit(word[0]); });
    };
    const auto linesUp = [&](const std::string& text) {
        return countNumbers(text) == countNumbers(texts[0]) && countNumbers(text) > 0 && !isDigit(text[0]);
    };
    if (std::ranges::all_of(texts, linesUp)) {
        Texts fromNumber;
        for (std::string& text : texts) {
            const std::size_t number = text.find_first_of("0123456789");
            fromNumber.push_back(text.substr(number));
            text.erase(number);
        }
        addParts(std::move(texts), parts);
        addParts(std::move(fromNumber), parts);
    } else if (!texts[0].empty() || !allAlike(texts)) {
        parts.push_back(partOf(std::move(texts)));
    }
    parts.insert(parts.end(), last.rbegin(), last.rend());
}

} // namespace

std::vector<NamePart> partsOf(Texts names) {
    const auto depthOf = [](const std::string& name) { return std::ranges::count(name, '/'); };
    const bool even = std::ranges::all_of(names, [&](auto& name) { return depthOf(name) == depthOf(names[0]); });
    std::vector<NamePart> parts;
    while (even && depthOf(names[0]) > 0) {
        addParts(mapped(names, [](const std::string& name) { return name.substr(0, name.find('/')); }), parts);
        parts.push_back(partOf(Texts(names.size(), "/")));
        names = mapped(names, [](const std::string& name) { return name.substr(name.find('/') + 1); });
    }
    addParts(mapped(names, [](const std::string& name) { return name.substr(name.rfind('/') + 1); }), parts);
    return parts;
}

} // namespace flexor::importing
