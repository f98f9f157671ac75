#include "core/base/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

#include <map>
#include <mutex>
#include <set>
#include <utility>

namespace flexor {
namespace {

/// Translations name this context, so it must not change.
constexpr auto messageContext = "flexor::Text";

/// A pointer, because MinGW frees a thread's objects before it runs their destructors.
const std::string*& scopedLanguage() {
    thread_local const std::string* language = nullptr;
    return language;
}

/// Read at its first use. It is empty for a language that has no file.
const QTranslator& translatorFor(const std::string& language) {
    static std::mutex mutex;
    static std::map<std::string, QTranslator> translators;
    const std::scoped_lock held(mutex);
    const bool isNew = !translators.contains(language);
    QTranslator& translator = translators[language];
    if (isNew) {
        for (const std::string& folder : translationFolders()) {
            const auto load = [&](const std::string& name) {
                return translator.load(QString::fromStdString(name + language), QString::fromStdString(folder));
            };
            if (load("flexor_") || load("subject_")) {
                break;
            }
        }
    }
    return translator;
}

} // namespace

std::vector<std::string> translationFolders() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation).toStdString() + "/translations",
            QCoreApplication::applicationDirPath().toStdString() + "/translations", ":/resources/translations"};
}

std::vector<std::string> availableLanguages(Reader reader) {
    QStringList patterns{"flexor_*.qm"};
    if (reader == Reader::subject) {
        patterns << "subject_*.qm";
    }
    std::set<std::string> translated;
    for (const std::string& folder : translationFolders()) {
        for (const QString& file : QDir(QString::fromStdString(folder)).entryList(patterns)) {
            translated.insert(file.section('_', 1).section('.', 0, 0).toStdString());
        }
    }
    std::vector<std::string> languages{std::string(englishLanguage)};
    translated.erase(languages.front());
    languages.insert(languages.end(), translated.begin(), translated.end());
    return languages;
}

std::string languageName(const std::string& language) {
    // Qt names the variety of the language's largest country, such as "American English".
    static const std::map<std::string, std::string> plainNames{{"en", "English"}, {"es", "Español"}};
    if (const auto plain = plainNames.find(language); plain != plainNames.end()) {
        return plain->second;
    }
    const QString name = QLocale(QString::fromStdString(language)).nativeLanguageName();
    return name.isEmpty() ? language : name.toStdString();
}

LanguageScope::LanguageScope(std::string language)
    : language_(std::move(language)), before_(std::exchange(scopedLanguage(), &language_)) {}

LanguageScope::~LanguageScope() {
    scopedLanguage() = before_;
}

std::optional<std::string> translatedPattern(const std::string& id, std::optional<int> count) {
    if (const std::string* language = scopedLanguage(); language != nullptr && !language->empty()) {
        const QString own = translatorFor(*language).translate(messageContext, id.c_str(), nullptr, count.value_or(-1));
        return own.isEmpty() ? std::nullopt : std::optional(own.toStdString());
    }
    const QString own = QCoreApplication::translate(messageContext, id.c_str(), nullptr, count.value_or(-1));
    // Where there is no translation, Qt gives the id with the count filled in.
    const bool untranslated = count && own == QString::fromStdString(id).replace("%n", QString::number(*count));
    return untranslated ? std::nullopt : std::optional(own.toStdString());
}

std::string withLocalDecimalMark(std::string number) {
    const std::size_t point = number.find('.');
    if (point == std::string::npos || number.find_first_not_of("-0123456789.") != std::string::npos) {
        return number;
    }
    const std::string* language = scopedLanguage();
    const QLocale locale =
        language == nullptr || language->empty() ? QLocale() : QLocale(QString::fromStdString(*language));
    return number.replace(point, 1, locale.decimalPoint().toStdString());
}

} // namespace flexor
