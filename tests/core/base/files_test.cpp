#include "core/base/files.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

using namespace flexor;
using test::containsText;

TEST_CASE("A file that may not be replaced is kept, even if it appears while the new one is written") {
    const test::ScratchFolder folder;
    PendingFile late(folder / "größe.h5", IfExists::refuse);
    folder.write("größe.h5", "first");
    CHECK_THROWS_WITH(late.commit(), containsText("größe.h5 already exists"));
    CHECK_THROWS_WITH(writeFile(folder / "größe.h5", "second", IfExists::refuse), containsText("already exists"));
    CHECK(readFile(folder / "größe.h5") == "first");
}

TEST_CASE("A file that is never committed leaves nothing behind") {
    const test::ScratchFolder folder;
    { const PendingFile abandoned(folder / "model.h5", IfExists::replace); }
    CHECK(std::filesystem::is_empty(folder.path()));
}

TEST_CASE("Reading names the cause of a failure") {
    const test::ScratchFolder folder;
    CHECK_THROWS_WITH(readFile(folder / "absent"), containsText("does not exist"));
    CHECK_THROWS_WITH(readFile(folder.path()), containsText("is a folder"));
    CHECK_THROWS_WITH(readFile(folder.write("long", "12345"), 4), containsText("has 5 bytes"));
}
