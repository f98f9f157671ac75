// Draws a figure into pixels by marching rays through its distance field, with neither Qt nor a GPU. Any thread.
#pragma once

#include "ui/hand/skin.h"

#include <cstdint>
#include <optional>
#include <span>

namespace flexor::hand {

/// A parallel projection: which point of the figure is in the middle of the picture, and how large it is drawn.
struct Viewport {
    int widthPx = 0;
    int heightPx = 0;
    Vec centre{};
    float pixelsPerMm = 1;
};

struct Look {
    Emphasis emphasis{};
    std::optional<Vec> ghostColour{}; ///< see-through in this colour, instead of skin
    bool moving = false;              ///< on screen for one frame, so fine shading may be skipped
};

/// Fills `pixels`, rows from the top, with premultiplied ARGB.
void render(const Figure& figure, const Viewport& viewport, const Look& look, std::span<std::uint32_t> pixels);

} // namespace flexor::hand
