// The languages that Flexor's words are translated into, and the choice of one for a while. Any thread.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace flexor {

/// The language of the sources, which needs no translation.
inline constexpr std::string_view englishLanguage = "en";

/// `flexor_<language>.qm` translates everything, and `subject_<language>.qm` only what the subject reads.
enum class Reader { clinician, subject };

/// Where those files are looked for: `translations` in the user's data folder and beside the program, then
/// among the files that were compiled in.
std::vector<std::string> translationFolders();

/// Codes such as "de": English, then those that have a translation for this reader.
std::vector<std::string> availableLanguages(Reader reader);

/// As its speakers call it: "Deutsch" for "de".
std::string languageName(const std::string& language);

/// While it lives, this thread's Messages are rendered in `language` instead of the window's. An empty code stands for
/// the window's language. What has no translation stays English.
class LanguageScope {
public:
    explicit LanguageScope(std::string language);
    ~LanguageScope();
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;

private:
    std::string language_;
    const std::string* before_;
};

/// The pattern of a Message in this thread's language, if it has been translated.
std::optional<std::string> translatedPattern(const std::string& id, std::optional<int> count);

/// A number as formatNumber() or formatFixed() writes it, with the decimal mark of this thread's language. Any other
/// text stays as it is.
std::string withLocalDecimalMark(std::string number);

} // namespace flexor
