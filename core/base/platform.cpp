#include "core/base/platform.h"

#ifdef _WIN32
#include <cstdio>
#include <io.h>
#include <windows.h>
#else
#include <cerrno>
#include <cstdio>
#include <fcntl.h>
#include <unistd.h>
#endif

namespace flexor::platform {

namespace fs = std::filesystem;

#ifdef _WIN32

namespace {

std::error_code resultOf(bool succeeded) {
    return succeeded ? std::error_code() : std::error_code(static_cast<int>(GetLastError()), std::system_category());
}

} // namespace

std::error_code flushToDisk(const fs::path& file) {
    HANDLE handle = CreateFileW(file.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING,
                                FILE_ATTRIBUTE_NORMAL, nullptr);
    if (handle == INVALID_HANDLE_VALUE) {
        return resultOf(false);
    }
    const auto result = resultOf(FlushFileBuffers(handle) != 0);
    CloseHandle(handle);
    return result;
}

// renameFile() writes through, and Windows has no call that flushes a folder.
void flushFolder(const fs::path& /*folder*/) {}

std::error_code renameFile(const fs::path& from, const fs::path& to, bool replace) {
    const DWORD flags = MOVEFILE_WRITE_THROUGH | (replace ? MOVEFILE_REPLACE_EXISTING : 0);
    return resultOf(MoveFileExW(from.c_str(), to.c_str(), flags) != 0);
}

bool errorOutputIsTerminal() {
    return _isatty(_fileno(stderr)) != 0;
}

#else

namespace {

std::error_code resultOf(bool succeeded) {
    return succeeded ? std::error_code() : std::error_code(errno, std::generic_category());
}

} // namespace

std::error_code flushToDisk(const fs::path& file) {
    const int descriptor = ::open(file.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return resultOf(false);
    }
    const auto result = resultOf(::fsync(descriptor) == 0);
    ::close(descriptor);
    return result;
}

void flushFolder(const fs::path& folder) {
    flushToDisk(folder);
}

std::error_code renameFile(const fs::path& from, const fs::path& to, bool replace) {
    if (!replace) {
        if (::link(from.c_str(), to.c_str()) == 0) {
            ::unlink(from.c_str());
            return {};
        }
        // FAT and some network shares have no hard links; there, look first and then rename.
        if (errno == EEXIST || ::access(to.c_str(), F_OK) == 0) {
            return std::make_error_code(std::errc::file_exists);
        }
    }
    return resultOf(std::rename(from.c_str(), to.c_str()) == 0);
}

bool errorOutputIsTerminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

#endif

} // namespace flexor::platform
