#include "core/subjects/codes.h"

#include "core/base/files.h"

#include <QRegularExpression>

#include <algorithm>
#include <fstream>

namespace flexor {
namespace {

constexpr auto retiredFileName = "retired-code.txt";

/// 0 for a code of another form.
int numberOf(const std::string& code) {
    const QRegularExpression form("^[Pp](\\d{1,8})$");
    return form.match(QString::fromStdString(code)).captured(1).toInt();
}

} // namespace

std::string retiredCode(const SubjectLibrary& library) {
    std::string code;
    std::ifstream(library.folder() / retiredFileName) >> code;
    return code;
}

std::string freeCodeLike(const SubjectLibrary& library, const std::string& code) {
    constexpr qsizetype longestStemBytes = 58; // leaves room for the number
    QString stem = QString::fromStdString(code);
    while (stem.toUtf8().size() > longestStemBytes) {
        stem.chop(1);
    }
    std::string free = code;
    for (int number = 2; library.contains(free); ++number) {
        free = stem.toStdString() + '-' + std::to_string(number);
    }
    return free;
}

std::string nextCode(const SubjectLibrary& library) {
    int highest = numberOf(retiredCode(library));
    for (const Subject& subject : library.subjects()) {
        highest = std::max(highest, numberOf(subject.code));
    }
    return QString("P%1").arg(highest + 1, 3, 10, QChar('0')).toStdString();
}

void retireCode(const SubjectLibrary& library, const std::string& code) {
    if (numberOf(code) > numberOf(retiredCode(library))) {
        writeFile(library.folder() / retiredFileName, code + '\n', IfExists::replace);
    }
}

std::string codeInFileName(const std::string& code) {
    QString name = QString::fromStdString(code);
    std::ranges::replace_if(
        name, [](QChar letter) { return !letter.isLetterOrNumber(); }, QChar('-'));
    return name.toStdString();
}

} // namespace flexor
