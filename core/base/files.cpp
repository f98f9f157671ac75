#include "core/base/files.h"

#include "core/base/error.h"
#include "core/base/platform.h"

#include <atomic>
#include <cerrno>
#include <fstream>
#include <random>

namespace flexor {
namespace {

namespace fs = std::filesystem;

std::atomic<int> openPendingFiles = 0;

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

[[noreturn]] void refuseToOverwrite(const fs::path& path) {
    throw Error(Message("%1 already exists and is never overwritten. Choose another name.").with(path));
}

fs::path folderOf(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : fs::path(".");
}

} // namespace

fs::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string toUtf8(const fs::path& path) {
    const auto text = path.u8string();
    return {text.begin(), text.end()};
}

void requireReadableFile(const fs::path& path) {
    std::error_code ignored;
    const auto status = fs::status(path, ignored);
    if (status.type() == fs::file_type::not_found) {
        throw Error(Message("%1 does not exist. Check the name and the folder.").with(path));
    }
    if (fs::is_directory(status)) {
        throw Error(Message("%1 is a folder, where a file is needed.").with(path));
    }
    if (fs::exists(status) && !fs::is_regular_file(status)) {
        throw Error(Message("%1 is a pipe or a device. Save its contents to a file first.").with(path));
    }
    if (!std::ifstream(path)) {
        throw Error(Message("%1 cannot be read: %2.").with(path, lastSystemError()));
    }
}

std::string readFile(const fs::path& path, std::uintmax_t limitBytes) {
    requireReadableFile(path);
    const auto size = fs::file_size(path);
    if (size > limitBytes) {
        throw Error(Message("%1 has %2 bytes; a file of this kind may have %3.").with(path, size, limitBytes));
    }
    std::string bytes(size, '\0');
    if (!std::ifstream(path, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size))) {
        throw Error(Message("%1 cannot be read: %2.").with(path, lastSystemError()));
    }
    return bytes;
}

PendingFile::PendingFile(fs::path target, IfExists ifExists) : target_(std::move(target)), ifExists_(ifExists) {
    std::error_code ignored;
    if (!fs::is_directory(folderOf(target_), ignored)) {
        throw Error(Message("%1 cannot be written: its folder does not exist.").with(target_));
    }
    if (fs::is_directory(target_, ignored)) {
        throw Error(Message("%1 is a folder, where a file is needed.").with(target_));
    }
    if (ifExists_ == IfExists::refuse && fs::exists(target_, ignored)) {
        refuseToOverwrite(target_);
    }
    temporary_ = folderOf(target_) / (".flexor-" + std::to_string(std::random_device{}()) + ".tmp");
    if (!std::ofstream(temporary_, std::ios::binary)) {
        throw Error(Message("%1 cannot be written: %2.").with(target_, lastSystemError()));
    }
    ++openPendingFiles;
}

bool PendingFile::anyOpen() {
    return openPendingFiles > 0;
}

PendingFile::~PendingFile() {
    --openPendingFiles;
    std::error_code ignored;
    fs::remove(temporary_, ignored);
}

void PendingFile::append(std::string_view bytes) const {
    std::ofstream stream(temporary_, std::ios::binary | std::ios::app);
    stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    stream.close();
    if (!stream) {
        throw Error(Message("%1 cannot be written: %2.").with(target_, lastSystemError()));
    }
}

void PendingFile::commit() {
    std::error_code error = platform::flushToDisk(temporary_);
    if (!error) {
        error = platform::renameFile(temporary_, target_, ifExists_ == IfExists::replace);
    }
    if (error == std::errc::file_exists) {
        refuseToOverwrite(target_);
    }
    if (error) {
        throw Error(Message("%1 cannot be written: %2.").with(target_, error.message()));
    }
    platform::flushFolder(folderOf(target_));
}

void writeFile(const fs::path& path, std::string_view bytes, IfExists ifExists) {
    PendingFile file(path, ifExists);
    file.append(bytes);
    file.commit();
}

} // namespace flexor
