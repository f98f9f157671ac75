#include "tests/support/folders.h"

#include "core/base/files.h"

#include <QCoreApplication>
#include <QTemporaryDir>

namespace flexor::test {

extern const char* const sourceFolderText;

std::filesystem::path testFile(std::string_view relative) {
    return pathFromUtf8(sourceFolderText) / "tests" / pathFromUtf8(relative);
}

std::optional<std::filesystem::path> sharedFile(std::string_view relative) {
    const std::string chosen = qEnvironmentVariable("FLEXOR_SHARED").toStdString();
    const auto root = chosen.empty() ? pathFromUtf8(sourceFolderText).parent_path() / "shared" : pathFromUtf8(chosen);
    const auto path = root / pathFromUtf8(relative);
    return std::filesystem::exists(path) ? std::optional(path) : std::nullopt;
}

std::filesystem::path programFolder() {
    return pathFromUtf8(QCoreApplication::applicationDirPath().toStdString());
}

ScratchFolder::ScratchFolder() {
    QTemporaryDir folder;
    folder.setAutoRemove(false);
    path_ = pathFromUtf8(folder.path().toStdString());
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::operator/(std::string_view name) const {
    return path_ / pathFromUtf8(name);
}

std::filesystem::path ScratchFolder::write(std::string_view name, std::string_view bytes) const {
    auto path = *this / name;
    std::filesystem::create_directories(path.parent_path());
    writeFile(path, bytes, IfExists::replace);
    return path;
}

} // namespace flexor::test
