// The memory that a model's export takes on a 32-bit microcontroller. Any thread.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace flexor {

struct Model;

/// Constants and working memory are counted exactly. Code and stack are estimates for a Cortex-M4F, on the high side.
struct Footprint {
    std::size_t constantBytes = 0; ///< the self-test's vectors included
    std::size_t codeBytes = 0;     ///< the maths library included
    std::size_t stateBytes = 0;
    std::size_t stackBytes = 0;

    std::size_t flashBytes() const { return constantBytes + codeBytes; }
    std::size_t ramBytes() const { return stateBytes + stackBytes; }
};

/// Takes a few milliseconds.
Footprint footprintOf(const Model& model);

/// A kilobyte is 1024 bytes.
struct Budget {
    int flashKb = 96;
    int ramKb = 32;
};

/// Rounded up.
int kilobytes(std::size_t bytes);

/// A sentence for each of flash and RAM that is too small.
std::vector<std::string> budgetProblems(const Footprint& footprint, const Budget& budget);

} // namespace flexor
