#include "core/base/csv.h"
#include "core/base/text.h"
#include "tests/support/catch.h"

using namespace flexor;

TEST_CASE("A message's arguments are not read as patterns") {
    CHECK(Text::tr("%1 at %2 Hz, 50 %").with("%2", 1925.926) == "%2 at 1925.926 Hz, 50 %");
}

TEST_CASE("Text stays one text cell in CSV") {
    CHECK(csvText("HO") == "HO");
    CHECK(csvText("a,\"b\"") == "\"a,\"\"b\"\"\"");
    CHECK(csvText("=1+1") == "'=1+1");
    CHECK(csvText(" @x") == "' @x");
    CHECK(csvText("thumb-index") == "thumb-index");
}
