#include "core/import/folder.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/importer.h"
#include "core/protocol/gesture.h"

namespace flexor::importing {
namespace {

namespace fs = std::filesystem;
constexpr std::string_view gestureField = "{gesture}";
constexpr std::string_view repetitionField = "{repetition}";
constexpr std::size_t mostFiles = 20'000;
constexpr int deepestFolder = 3;
constexpr std::size_t longestNumber = 6;

std::string nameOf(fs::path path) {
    if (lowerAscii(toUtf8(path.extension())) == ".gz") {
        path.replace_extension();
    }
    const auto name = path.replace_extension().generic_u8string();
    return tidyName(std::string(name.begin(), name.end()));
}

/// Sorts "2" before "10".
std::string naturalKey(const std::string& name) {
    std::string key;
    for (const std::string& word : wordsOf(name)) {
        key += std::string(isDigit(word[0]) ? 20 - std::min<std::size_t>(word.size(), 20) : 0, '0') + word + ' ';
    }
    return key + name;
}

void addFolder(const fs::path& folder, Inputs& inputs) {
    const std::vector<std::string> extensions = importableExtensions();
    std::map<std::string, InputFile> sorted;
    std::size_t others = 0;
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        const std::string name = lowerAscii(toUtf8(entry->path().filename()));
        const bool hidden = name.starts_with('.') || name.starts_with("~$") || name == "__macosx";
        if (hidden || entry.depth() >= deepestFolder) {
            entry.disable_recursion_pending();
        }
        if (std::error_code ignored; hidden || entry->is_directory(ignored)) {
            continue;
        }
        if (!contains(extensions, name.substr(name.rfind('.') + 1)) ||
            hasWord(name, "readme license licence notes metadata")) {
            ++others;
        } else {
            const fs::path relative = entry->path().lexically_relative(folder);
            sorted[naturalKey(toUtf8(relative))] = {entry->path(), nameOf(relative)};
        }
        if (sorted.size() + others > mostFiles) {
            throw Error(
                Message("%1 holds more than %2 files. Choose the folder of one sitting.").with(folder, mostFiles));
        }
    }
    if (error) {
        throw Error(Message("%1 cannot be read: %2.").with(folder, error.message()));
    }
    if (sorted.empty()) {
        throw Error(Message("%1 holds no recordings: no file in it ends in %2.").with(folder, join(extensions)));
    }
    if (others > 0) {
        inputs.notes.push_back(Message("%1: files left out as no recordings: %2.").with(folder, others));
    }
    for (auto& [key, file] : sorted) {
        inputs.files.push_back(std::move(file));
    }
}

/// `failed` holds the pairs of lengths left that are known not to match, which keeps many stars quick.
bool matches(std::string_view pattern, std::string_view name, InputFile& file,
             std::set<std::pair<std::size_t, std::size_t>>& failed) {
    if (pattern.empty() || !failed.emplace(pattern.size(), name.size()).second) {
        return pattern.empty() && name.empty();
    }
    const bool gesture = pattern.starts_with(gestureField);
    const bool repetition = pattern.starts_with(repetitionField);
    if (!gesture && !repetition && pattern[0] != '*') {
        return lowerAscii(pattern.substr(0, 1)) == lowerAscii(name.substr(0, 1)) &&
               matches(pattern.substr(1), name.substr(1), file, failed);
    }
    pattern.remove_prefix(gesture ? gestureField.size() : repetition ? repetitionField.size() : 1);
    const std::size_t longest = repetition ? std::min(name.find_first_not_of("0123456789"), longestNumber) : npos;
    for (std::size_t size = gesture || repetition ? 1 : 0; size <= std::min(name.size(), longest); ++size) {
        const bool splitsNumber = size > 0 && size < name.size() && isDigit(name[size - 1]) && isDigit(name[size]);
        if (!splitsNumber && matches(pattern, name.substr(size), file, failed)) {
            file.gesture = gesture ? name.substr(0, size) : file.gesture;
            file.repetition = repetition ? std::stoi(std::string(name.substr(0, size))) : file.repetition;
            return true;
        }
    }
    return false;
}

void applyPattern(std::vector<InputFile>& files, const std::string& pattern) {
    if (pattern.find(gestureField) == npos || pattern.size() > 200) {
        throw UsageError(Message("A pattern of names needs {gesture}, as in \"{gesture}_{repetition}\"."));
    }
    for (InputFile& file : files) {
        const std::string name = pattern.find('/') == npos ? file.name.substr(file.name.rfind('/') + 1) : file.name;
        if (std::set<std::pair<std::size_t, std::size_t>> failed; !matches(pattern, name, file, failed)) {
            throw UsageError(Message("The name \"%1\" does not fit the pattern \"%2\".").with(name, pattern));
        }
    }
}

/// Runs of letters or of digits, as views into the name.
using Tokens = std::vector<std::string_view>;

Tokens tokensOf(std::string_view name) {
    const auto kind = [](char c) { return isDigit(c) ? 1 : std::string_view(" _-./(),#").find(c) == npos ? 2 : 0; };
    Tokens tokens;
    for (std::size_t start = 0, end = 0; start < name.size(); start = end) {
        while (end < name.size() && kind(name[end]) == kind(name[start])) {
            ++end;
        }
        if (kind(name[start]) != 0) {
            tokens.push_back(name.substr(start, end - start));
        }
    }
    return tokens;
}

bool isNumber(std::string_view token) {
    return isDigit(token[0]) && token.size() <= longestNumber;
}

/// Removes a word such as "rep" with the number after it, and returns the number.
std::optional<int> takeMarkedNumber(Tokens& tokens, std::string_view words) {
    for (auto token = tokens.begin(); token != tokens.end() && token + 1 != tokens.end(); ++token) {
        if (wordsOf(*token).size() == 1 && hasWord(*token, words) && isNumber(token[1])) {
            const int number = std::stoi(std::string(token[1]));
            tokens.erase(token, token + 2);
            return number;
        }
    }
    return {};
}

/// Removes the first token for as long as all names share it, unless it belongs to the gesture as in "hand open".
void dropShared(std::vector<Tokens>& names) {
    const auto shared = [&](const Tokens& t) { return t.size() > 1 && lowerAscii(t[0]) == lowerAscii(names[0][0]); };
    while (std::ranges::all_of(names, shared) && !gestureFor(names[0][0]).posed &&
           !hasWord(names[0][0], "hand wrist forearm finger grip grasp flexion extension deviation")) {
        for (Tokens& tokens : names) {
            tokens.erase(tokens.begin());
        }
    }
}

/// Labels the files by what differs between their names, if that is a gesture and at most a repetition.
bool inferLabels(std::vector<InputFile>& files) {
    std::vector<Tokens> names;
    for (InputFile& file : files) {
        Tokens& tokens = names.emplace_back(tokensOf(file.name));
        file.repetition = takeMarkedNumber(tokens, "r rep repetition trial take run").value_or(unnumbered);
    }
    for (int side = 0; side < 2; ++side) {
        dropShared(names);
        std::ranges::for_each(names, std::ranges::reverse);
    }
    for (std::size_t i = 0; i < files.size(); ++i) {
        InputFile& file = files[i];
        Tokens tokens = tokensOf(file.name);
        const auto numbered = takeMarkedNumber(tokens, "c class g gesture m motion movement");
        tokens = names[i];
        const auto count = std::ranges::count_if(tokens, isNumber);
        const bool marked = numbered || file.repetition != unnumbered;
        // A lone number before the name, as in "01_rest", more often orders the gestures than counts repetitions.
        if (file.repetition == unnumbered && tokens.size() > 1 && isNumber(tokens.back()) &&
            count > (numbered ? 1 : 0)) {
            file.repetition = std::stoi(std::string(tokens.back()));
            tokens.pop_back();
        } else if (!numbered && tokens.size() > 1 && isNumber(tokens.front())) {
            tokens.erase(tokens.begin());
        }
        if (tokens.empty() || std::ranges::count_if(tokens, isNumber) > (marked ? 1 : 0) ||
            (!numbered && tokens.size() > 1 && std::ranges::any_of(tokens, isNumber))) {
            return false;
        }
        // "HO/HO_1" and "HO/trial_1" have the gesture in the folder's name.
        const std::string text(tokens.front().data(), tokens.back().data() + tokens.back().size());
        file.gesture = numbered ? std::to_string(*numbered) : text.substr(0, text.find('/'));
    }
    const auto differs = [&](const InputFile& file) { return file.gesture != files[0].gesture; };
    return std::ranges::any_of(files, differs) || gestureFor(files[0].gesture).posed;
}

/// For a name with numbers in it: the last two as gesture and repetition, either way round.
std::vector<std::string> likelyPatterns(const std::string& name) {
    Tokens numbers = tokensOf(name);
    std::erase_if(numbers, [](std::string_view token) { return !isNumber(token); });
    if (numbers.size() < 2) {
        return {"{gesture}_{repetition}", "{gesture}", "none"};
    }
    const std::string_view first = numbers[numbers.size() - 2];
    const std::string before(name.data(), first.data());
    const std::string between(first.data() + first.size(), numbers.back().data());
    const std::string after(numbers.back().data() + numbers.back().size());
    return {before + "{gesture}" + between + "{repetition}" + after,
            before + "{repetition}" + between + "{gesture}" + after, "none"};
}

} // namespace

Inputs listInputs(const std::vector<fs::path>& paths, const std::string& namePattern) {
    Inputs inputs;
    std::vector<InputFile>& files = inputs.files;
    bool hasFolder = false;
    for (const fs::path& path : paths) {
        if (std::error_code ignored; fs::is_directory(path, ignored)) {
            addFolder(path, inputs);
            hasFolder = true;
        } else {
            requireReadableFile(path);
            files.push_back({path, nameOf(path.filename())});
        }
    }
    if (lowerAscii(namePattern) == "none" || (namePattern.empty() && files.size() < 2)) {
        return inputs;
    }
    if (!namePattern.empty()) {
        applyPattern(files, namePattern);
    } else if (std::vector<InputFile> labelled = files; inferLabels(labelled)) {
        // Files named one by one may be "left" and "right", so most must be gestures that Flexor knows.
        const auto known = std::ranges::count_if(labelled, [](auto& file) { return gestureFor(file.gesture).posed; });
        if (hasFolder || 2 * known >= std::ssize(files)) {
            files = std::move(labelled);
            inputs.aboutNames = {Topic::names,
                                 Message("The files are labelled by their names, so \"%1\" is the gesture "
                                         "\"%2\". Is that right?")
                                     .with(files.back().name, files.back().gesture)};
        }
    } else if (hasFolder) {
        inputs.aboutNames = {Topic::names,
                             Message("Names such as \"%1\" do not make clear which part is the gesture and which the "
                                     "repetition. What is their pattern?")
                                 .with(files.back().name),
                             likelyPatterns(files.back().name), true};
    }
    if (hasFolder && paths.size() == 1) {
        std::ranges::stable_sort(files, {}, &InputFile::repetition);
    }
    const bool fromZero = contains(files, 0, &InputFile::repetition);
    for (InputFile& file : files) {
        file.repetition += fromZero && file.repetition != unnumbered ? 1 : 0;
    }
    return inputs;
}

} // namespace flexor::importing
