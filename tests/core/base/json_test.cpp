#include "core/base/explain.h"
#include "core/base/json.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <nlohmann/json.hpp>

using namespace flexor;
using namespace flexor::test;
using namespace std::string_literals;

namespace {

Json read(const std::string& bytes) {
    const ScratchFolder folder;
    return readJsonFile(folder.write("übung.json", bytes));
}

} // namespace

TEST_CASE("JSON reads the same with a byte-order mark, in UTF-16, with comments and with padding") {
    const std::string saved =
        GENERATE("\xEF\xBB\xBF{\"a\":\r\n\"é\"}"s, "\xFF\xFE{\0\"\0a\0\"\0:\0\"\0\xE9\0\"\0}\0"s,
                 "\0{\0\"\0a\0\"\0:\0\"\0\xE9\0\"\0}"s, "// \"a\": [[[\r{\"a\": /* \"a\": */ \"é\"}\x1A\0"s);
    CHECK(read(saved) == Json{{"a", "é"}});
}

TEST_CASE("JSON that cannot be trusted is refused with its line") {
    CHECK_THROWS_WITH(read("{\n\"a\": \"\xE9\"}"), containsText("übung.json, line 2") && containsText("UTF-8"));
    CHECK_THROWS_WITH(read("{\"a\": 1,\n}"), containsText("line 2") && containsText("Remove the comma"));
    CHECK_THROWS_WITH(read("{\r“a”: 1}"), containsText("line 2") && containsText("straight double quotes"));
    CHECK_THROWS_WITH(read("{\"a\": {\"a\": 1},\n\"a\": 2}"), containsText("line 2: the key \"a\" comes twice"));
    CHECK_THROWS_WITH(read(" \n"), containsText("empty"));
}

TEST_CASE("JSON may nest 32 deep, and brackets in text do not count") {
    CHECK_NOTHROW(parseJson(std::string(32, '[') + "\"\\\"[[\"" + std::string(32, ']'), "text"));
    CHECK_THROWS_WITH(parseJson(std::string(1'000'000, '['), "text"), containsText("more than 32 deep"));
}

TEST_CASE("No message shows the parser's own text") {
    const std::string broken = GENERATE("{\"a\" 1}", "{\"a\": ", "[1e999]", "damaged", "{\"a\": \"\\x\"}");
    std::string said;
    try {
        read(broken);
    } catch (const std::exception& error) {
        said = error.what();
    }
    CHECK_THAT(said, containsText("übung.json is not valid JSON") && !containsText("pars") && !containsText("syntax"));
    try {
        said = Json::object().at("key").dump();
    } catch (const std::exception& error) {
        said = explain(error);
    }
    CHECK(said == "A stored value is missing or of the wrong kind.");
}
