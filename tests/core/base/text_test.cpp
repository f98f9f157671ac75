#include "core/base/csv.h"
#include "core/base/message.h"
#include "tests/support/catch.h"

using namespace flexor;

TEST_CASE("A message's arguments are not read as patterns") {
    CHECK(Message("%1 at %2 Hz, 50 %").with("%2", 1925.926).english() == "%2 at 1925.926 Hz, 50 %");
}

TEST_CASE("Text stays one text cell in CSV") {
    CHECK(csvText("HO") == "HO");
    CHECK(csvText("a,\"b\"") == "\"a,\"\"b\"\"\"");
    CHECK(csvText("=1+1") == "'=1+1");
    CHECK(csvText(" @x") == "' @x");
    CHECK(csvText("-1.5") == "-1.5");
    CHECK(csvText("-1+A1") == "'-1+A1");
    CHECK(csvText("thumb-index") == "thumb-index");
}
