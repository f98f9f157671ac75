// Random numbers that are the same on every system, which the standard library's distributions are not.
#pragma once

#include <cstdint>
#include <string_view>

namespace flexor::simulator {

/// SplitMix64.
class Noise {
public:
    /// `purpose` keeps the sequences of one seed apart.
    Noise(std::uint64_t seed, std::string_view purpose) : state_(seed) {
        for (const char letter : purpose) {
            state_ = bits() ^ static_cast<unsigned char>(letter);
        }
    }

    /// From 0 up to 1.
    float uniform() { return static_cast<float>(bits() >> 40U) / 16'777'216.0F; }

    /// Mean 0 and variance 1: the sum of four uniform numbers, which is near enough to normal and much cheaper.
    float normal() {
        const std::uint64_t word = bits();
        const auto sum = (word & 0xFFFFU) + (word >> 16U & 0xFFFFU) + (word >> 32U & 0xFFFFU) + (word >> 48U);
        return (static_cast<float>(static_cast<std::int32_t>(sum)) - 131'070.0F) / 37'837.2F;
    }

private:
    std::uint64_t bits() {
        std::uint64_t word = state_ += 0x9E3779B97F4A7C15U;
        word = (word ^ word >> 30U) * 0xBF58476D1CE4E5B9U;
        word = (word ^ word >> 27U) * 0x94D049BB133111EBU;
        return word ^ word >> 31U;
    }

    std::uint64_t state_;
};

} // namespace flexor::simulator
