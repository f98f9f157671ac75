#include "tests/doubles/parts/switchboard.h"

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>

namespace flexor::test {

int testCount(std::int64_t sample, int channel) {
    auto word = static_cast<std::uint64_t>(sample * 64 + channel + 1);
    for (int round = 0; round < 2; ++round) {
        word *= 0xD6E8FEB86659FD93U;
        word ^= word >> 32U;
    }
    return static_cast<int>(word % 2001) - 1000;
}

Switchboard Switchboard::fromEnvironment() {
    const char* folder = std::getenv(variable);
    return Switchboard(folder == nullptr ? "." : folder);
}

void Switchboard::set(const std::string& name, std::int64_t value) const {
    const std::string file = folder_ + "/" + name;
    std::ofstream(file + ".new") << value;
    std::error_code ignored;
    std::filesystem::rename(file + ".new", file, ignored); // std::rename replaces no file on Windows
}

void Switchboard::clear(const std::string& name) const {
    std::remove((folder_ + "/" + name).c_str());
}

std::optional<std::int64_t> Switchboard::value(const std::string& name) const {
    std::int64_t number = 0;
    return std::ifstream(folder_ + "/" + name) >> number ? std::optional(number) : std::nullopt;
}

std::optional<std::int64_t> Switchboard::take(const std::string& name) const {
    const auto taken = value(name);
    if (taken) {
        clear(name);
    }
    return taken;
}

void Switchboard::complain(const std::string& text) const {
    std::ofstream(folder_ + "/complaints", std::ios::app) << text << '\n';
}

std::string Switchboard::complaints() const {
    std::ifstream file(folder_ + "/complaints");
    return {std::istreambuf_iterator<char>(file), {}};
}

SampleClock::SampleClock(double rateHz, const Switchboard& switches)
    : samplesPerS_(rateHz * static_cast<double>(switches.value("speed").value_or(1))) {}

std::int64_t SampleClock::due() const {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
    return static_cast<std::int64_t>(elapsed.count() * samplesPerS_);
}

} // namespace flexor::test
