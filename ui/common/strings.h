// Conversions between Qt's strings and the UTF-8 strings and paths of the core. Any thread.
#pragma once

#include "core/base/clock.h"
#include "core/base/message.h"

#include <QString>

namespace flexor {

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline QString toQt(const std::string& text) {
    return QString::fromStdString(text);
}

inline QString toQt(const Message& message) {
    return QString::fromStdString(message);
}

inline QString toQt(const std::filesystem::path& path) {
    return QString::fromStdU16String(path.u16string());
}

inline std::string toStd(const QString& text) {
    return text.toStdString();
}

inline std::filesystem::path toPath(const QString& text) {
    return {text.toStdU16String()};
}

inline QString localTimeText(const std::string& time) {
    return toQt(localTime(time));
}

/// Tool tips guess whether their text is markup. This one shows `text` as it is, wrapped.
inline QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

/// Buttons, tabs and menus take "&" for a shortcut. This keeps it as a character.
inline QString withoutShortcut(QString text) {
    return text.replace('&', "&&");
}

} // namespace flexor
