#include "core/base/language.h"
#include "core/base/message.h"
#include "tests/support/catch.h"

#include <QCoreApplication>
#include <QTranslator>
#include <nlohmann/json.hpp>

using namespace flexor;

namespace {

/// Knows two German sentences, for as long as it lives.
struct German : QTranslator {
    German() { QCoreApplication::installTranslator(this); }
    bool isEmpty() const override { return false; }
    QString translate(const char*, const char* id, const char*, int count) const override {
        const std::string_view text = id;
        return text == "%1 has %2." ? "%2 hat %1."
               : text == "%n gaps"  ? (count == 1 ? "eine Lücke" : "%n Lücken")
                                    : QString();
    }
};

Message gapsOf(const std::string& name, int count) {
    return Message("%1 has %2.").with(name, Message("%n gap", "%n gaps", count));
}

} // namespace

TEST_CASE("A count chooses the singular or the plural") {
    CHECK(std::string(gapsOf("a", 1)) == "a has 1 gap.");
    CHECK(std::string(gapsOf("a", 0)) == "a has 0 gaps.");
    CHECK(gapsOf("a", 2).english() == "a has 2 gaps.");
}

TEST_CASE("A stored message is shown in the language of the day, and a user's text stays as it is") {
    const Json stored = gapsOf("%n gaps", 1).toJson();
    const German german;
    CHECK(std::string(Message::fromJson(stored)) == "eine Lücke hat %n gaps.");
    CHECK(gapsOf("%n gaps", 1).toJson() == stored);
    CHECK(Message::fromJson(stored).english() == "%n gaps has 1 gap.");
}

TEST_CASE("A percentage is 100 only if the share is 1") {
    CHECK(percent(0.9996, 1).english() == "99.9 %");
    CHECK(percent(0.996).english() == "99 %");
    CHECK(percent(1).english() == "100 %");
    CHECK(percent({}).english() == "–");
}

TEST_CASE("A translation can ask for its own decimal mark, which only a number gets") {
    const LanguageScope german("de");
    CHECK(std::string(Message("%L1 s, %2 s, %L3, %L4").with(1.5, 2.5, "a.b", formatFixed(-3, 1))) ==
          "1,5 s, 2.5 s, a.b, -3,0");
    CHECK(Message("%L1 s %L").with(1.5).english() == "1.5 s %L");
}
