// Runs a program as a user's script would.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace flexor::test {

struct ProcessResult {
    int exitCode = -1; ///< -1 if it crashed or could not start
    std::string out;
    std::string err;
};

ProcessResult runProgram(const std::filesystem::path& program, const std::vector<std::string>& arguments,
                         const std::string& input = {});

ProcessResult runCli(const std::vector<std::string>& arguments);

} // namespace flexor::test
