#include "core/base/files.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"
#include "tests/ui/support/collecting.h"
#include "ui/common/strings.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <set>

using namespace flexor;
using namespace flexor::test;

namespace {

struct Entry {
    QString source;
    bool plural = false;
    bool finished = true;
    QStringList forms{};
};

std::vector<Entry> entriesOf(const std::filesystem::path& file) {
    std::vector<Entry> entries;
    QXmlStreamReader xml(toQt(readFile(file)));
    bool plural = false;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"message") {
            plural = xml.attributes().value("numerus") == u"yes";
        } else if (xml.name() == u"source") {
            entries.push_back({xml.readElementText(), plural});
        } else if (xml.name() == u"translation" || xml.name() == u"numerusform") {
            entries.back().finished = entries.back().finished && !xml.attributes().hasAttribute("type");
            if (plural == (xml.name() == u"numerusform")) {
                entries.back().forms << xml.readElementText();
            }
        }
    }
    REQUIRE_FALSE(xml.hasError());
    return entries;
}

/// %L1 stands for the same argument as %1.
std::set<QChar> placeholdersOf(const QString& text) {
    std::set<QChar> names;
    for (const auto& match : QRegularExpression("%L?[1-9n]").globalMatch(text)) {
        names.insert(match.captured().back());
    }
    return names;
}

/// Empty if there is none. The singular may spell its count out.
std::string faultOf(const Entry& entry) {
    if (!entry.finished || entry.forms.isEmpty() || entry.forms.contains(QString())) {
        return "not translated";
    }
    if (entry.plural && entry.forms.size() < 2) {
        return "no plural";
    }
    const auto wanted = placeholdersOf(entry.source);
    for (qsizetype form = 0; form < entry.forms.size(); ++form) {
        if (placeholdersOf(entry.forms[form] + (entry.plural && form == 0 && wanted.contains('n') ? " %n" : "")) !=
            wanted) {
            return "other placeholders";
        }
    }
    return {};
}

} // namespace

TEST_CASE("Every string in the sources has a translation with the same placeholders, in each language that ships") {
    SKIP_UNLESS(canCollectStrings(), "Qt's lupdate and lrelease are not installed");
    const ScratchFolder folder;
    std::vector<std::filesystem::path> files;
    for (const auto& shipped : std::filesystem::directory_iterator(testFile("../resources/translations"))) {
        if (shipped.path().extension() == ".ts") {
            files.push_back(folder / toUtf8(shipped.path().filename()));
            std::filesystem::copy_file(shipped, files.back());
        }
    }
    REQUIRE(std::filesystem::exists(folder / "flexor_de.ts"));
    REQUIRE(std::filesystem::exists(folder / "subject_es.ts"));
    collectStrings(files, folder.path());

    for (const auto& file : files) {
        std::string faults;
        std::set<QString> sources;
        for (const Entry& entry : entriesOf(file)) {
            sources.insert(entry.source);
            if (const std::string fault = faultOf(entry); !fault.empty()) {
                faults += fault + ": " + toStd(entry.source) + '\n';
            }
        }
        INFO(toUtf8(file.filename()) << " (docs/languages.md says how to bring it up to date)\n" << faults);
        CHECK(faults.empty());
        // One from the code and one from the resources, or collecting has failed.
        CHECK(sources.contains("Get ready"));
        CHECK(sources.contains("Make a fist."));
    }
}

TEST_CASE("The check of a translation notices each kind of fault") {
    CHECK(faultOf({"%1 of %2", false, true, {"%2: %L1"}}).empty());
    CHECK(faultOf({"%n gaps", true, true, {"eine Lücke", "%n Lücken"}}).empty());
    CHECK(faultOf({"Stop", false, false, {"Halt"}}) == "not translated");
    CHECK(faultOf({"Stop", false, true, {""}}) == "not translated");
    CHECK(faultOf({"%1 of %2", false, true, {"%1 von %1"}}) == "other placeholders");
    CHECK(faultOf({"%n gaps", true, true, {"%n Lücken"}}) == "no plural");
    CHECK(faultOf({"%n gaps", true, true, {"eine Lücke", "Lücken"}}) == "other placeholders");
}
