#include "tests/ui/support/collecting.h"

#include "core/base/files.h"
#include "tests/support/folders.h"
#include "tests/support/process.h"

#include <stdexcept>

#ifndef FLEXOR_LUPDATE
#define FLEXOR_CMAKE ""
#define FLEXOR_LUPDATE ""
#define FLEXOR_LRELEASE ""
#endif

namespace flexor::test {
namespace {

void requireQuiet(const ProcessResult& run) {
    if (run.exitCode != 0 || !run.err.empty()) {
        throw std::runtime_error("A translation tool complained: " + run.err);
    }
}

} // namespace

bool canCollectStrings() {
    return !std::string_view(FLEXOR_LUPDATE).empty();
}

void collectStrings(std::span<const std::filesystem::path> files, const std::filesystem::path& workFolder) {
    std::string whole = "-DFILES=";
    std::string subjects = "-DSUBJECT_FILES=";
    for (const auto& file : files) {
        (toUtf8(file.filename()).starts_with("subject_") ? subjects : whole) += toUtf8(file) + ';';
    }
    requireQuiet(
        runProgram(FLEXOR_CMAKE, {std::string("-DLUPDATE=") + FLEXOR_LUPDATE, "-DWORK=" + toUtf8(workFolder), whole,
                                  subjects, "-P", toUtf8(testFile("../resources/translations/collect.cmake"))}));
}

void compileTranslation(const std::filesystem::path& file) {
    requireQuiet(runProgram(FLEXOR_LRELEASE, {"-silent", toUtf8(file)}));
}

} // namespace flexor::test
