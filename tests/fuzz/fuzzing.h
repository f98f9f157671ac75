// What the fuzzers share. They run in a scratch folder of their own.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string_view>

namespace flexor::fuzz {

inline void require(bool condition) {
    if (!condition) {
        std::abort();
    }
}

inline std::filesystem::path fileWith(std::string_view bytes, const std::filesystem::path& path = "input") {
    std::filesystem::remove(path);
    std::ofstream(path, std::ios::binary).write(bytes.data(), std::ssize(bytes));
    return path;
}

} // namespace flexor::fuzz
