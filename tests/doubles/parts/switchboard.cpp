#include "tests/doubles/parts/switchboard.h"

#include <algorithm>
#include <cmath>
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
    : switches_(switches), samplesPerS_(rateHz * static_cast<double>(switches.value("speed").value_or(1)) *
                                        static_cast<double>(switches.value("clock_percent").value_or(100)) / 100),
      chunkSamples_(std::max<std::int64_t>(1, samplesIn(switches.value("chunk_ms").value_or(0)))) {}

std::int64_t SampleClock::samplesIn(std::int64_t milliseconds) const {
    return std::llround(static_cast<double>(milliseconds) / 1000 * samplesPerS_);
}

std::int64_t SampleClock::due() {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
    const auto measured = static_cast<std::int64_t>(elapsed.count() * samplesPerS_);
    if (const auto stallMs = measured < stallEnd_ ? std::nullopt : switches_.take("stall")) {
        stallStart_ = measured;
        stallEnd_ = measured + samplesIn(*stallMs);
    }
    return (measured < stallEnd_ ? stallStart_ : measured) / chunkSamples_ * chunkSamples_;
}

std::int64_t SampleClock::letGoAt(std::int64_t count) const {
    return count > stallStart_ ? std::max(count, stallEnd_) : count;
}

} // namespace flexor::test
