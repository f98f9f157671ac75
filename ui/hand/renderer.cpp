#include "ui/hand/renderer.h"

#include <algorithm>

namespace flexor::hand {
namespace {

constexpr int tilePx = 16;
constexpr float farMm = 1000;

/// What one ray saw.
struct Sample {
    Vec colour{};     ///< premultiplied
    float alpha = -1; ///< negative until the ray is cast
    float depth = -farMm;
    float clearance = farMm; ///< how closely it passed an edge on its way
};

/// The distance to the skin among the few shapes that can matter in one tile.
class Field {
public:
    void gather(const Figure& figure, Vec centre, float reachMm) {
        shapes_.clear();
        front = -farMm;
        back = farMm;
        bool touched = false;
        for (const auto& shape : figure.shapes) {
            const auto& capsule = shape.capsule;
            const Vec from{capsule.start.x - centre.x, capsule.start.y - centre.y, 0};
            const Vec axis{capsule.axis.x, capsule.axis.y, 0};
            const float radius = std::max(capsule.radius, capsule.radiusAt(1));
            const float gap =
                length(from + axis * saturate(-dot(from, axis) / (dot(axis, axis) + 1e-6F))) - radius - reachMm;
            if (gap < 1.2F * shape.blendMm + 1) {
                shapes_.push_back(shape);
                touched = touched || gap < 0.5F * shape.blendMm + 1;
                front = std::max(front, std::max(capsule.start.z, capsule.at(1).z) + radius + 5);
                back = std::min(back, std::min(capsule.start.z, capsule.at(1).z) - radius);
            }
        }
        if (!touched) {
            shapes_.clear();
        }
    }

    bool empty() const { return shapes_.empty(); }

    float distance(Vec point) const {
        auto shape = shapes_.begin();
        float body = farMm;
        for (; shape != shapes_.end() && shape->digit < 0; ++shape) {
            body = melted(body, shape->capsule.distance(point), shape->blendMm).distance;
        }
        float nearest = body;
        while (shape != shapes_.end()) {
            float own = body;
            for (const int digit = shape->digit; shape != shapes_.end() && shape->digit == digit; ++shape) {
                own = melted(own, shape->capsule.distance(point), shape->blendMm).distance;
            }
            nearest = std::min(nearest, own);
        }
        return nearest;
    }

    struct Surface {
        float distance = farMm;
        Vec normal{};
        int digit = -1;
    };

    /// As distance(), with the normals blended as the distances are.
    Surface surface(Vec point) const {
        Surface body;
        Surface nearest;
        Surface own;
        for (const auto& [capsule, blendMm, digit] : shapes_) {
            if (digit != own.digit) {
                own = {body.distance, body.normal, digit};
            }
            const float share = capsule.nearestShare(point);
            const auto outwards = point - capsule.at(share);
            const float away = length(outwards) + 1e-6F;
            const auto [distance, weight] = melted(own.distance, away - capsule.radiusAt(share), blendMm);
            own = {distance, mix(own.normal, outwards * (1 / away), weight), digit};
            if (digit < 0) {
                nearest = body = own;
            } else if (own.distance < nearest.distance - 1e-3F) {
                nearest = own;
            }
        }
        nearest.normal = unit(nearest.normal);
        return nearest;
    }

    float front = 0;
    float back = 0;

private:
    struct Melted {
        float distance;
        float weight; ///< of the second
    };

    /// The quadratic smooth minimum.
    static Melted melted(float first, float second, float blendMm) {
        const float overlap = 1 - std::min(std::abs(first - second) * (1 / blendMm), 1.F);
        return {std::min(first, second) - overlap * overlap * (0.25F * blendMm),
                second < first ? 1 - overlap / 2 : overlap / 2};
    }

    std::vector<Shape> shapes_;
};

/// Casts rays on a lattice, and between them only where the picture is not smooth: the cost then follows the length
/// of the edges rather than the area, which is what makes a full screen affordable.
class Renderer {
public:
    Renderer(const Figure& figure, const Viewport& viewport, const Look& look, std::span<std::uint32_t> pixels)
        : figure_(figure), viewport_(viewport), look_(look), pixels_(pixels), outline_(outlineColour(figure.style)),
          pixelMm_(1 / viewport.pixelsPerMm),
          outlineMm_(std::max(look.ghostColour ? 1.1F : 0.35F, (look.ghostColour ? 1.6F : 0.7F) * pixelMm_)),
          smoothCellMm_(look.moving ? 2.2F : 1.3F), tolerance_(look.moving ? 0.12F : 0.035F),
          stride_(static_cast<std::size_t>(viewport.widthPx + tilePx + 1)), band_(stride_ * (tilePx + 1)) {}

    void run() {
        const float reachMm = 0.71F * tilePx * pixelMm_ + outlineMm_;
        for (top_ = 0; top_ < viewport_.heightPx; top_ += tilePx) {
            for (int left = 0; left < viewport_.widthPx; left += tilePx) {
                const auto centre = pointAt(left + tilePx / 2, tilePx / 2);
                field_.gather(figure_, centre, reachMm);
                if (!field_.empty()) {
                    fill(left, 0, tilePx);
                }
            }
            const auto lastRow = band_.end() - static_cast<std::ptrdiff_t>(stride_);
            std::fill(std::copy(lastRow, band_.end(), band_.begin()), band_.end(), Sample{});
        }
    }

private:
    Vec pointAt(int x, int y) const {
        return {viewport_.centre.x + static_cast<float>(2 * x + 1 - viewport_.widthPx) * pixelMm_ / 2,
                viewport_.centre.y - static_cast<float>(2 * (top_ + y) + 1 - viewport_.heightPx) * pixelMm_ / 2, 0};
    }

    float solidity(Vec point) const {
        // The fade is cut square to the arm, and spares a hand that bends back beside it.
        const auto at = figure_.arm.local(point);
        return at.x * at.x + at.z * at.z > 50 * 50 ? 1 : ramp(-armEndMm, -armSolidMm, at.y);
    }

    Sample shaded(Vec point) const {
        const float solid = solidity(point);
        if (solid <= 1e-3F) {
            return {{}, 0, point.z};
        }
        const auto surface = field_.surface(point);
        // Within a pixel of its edge a form takes the outline's colour, which leaves no step to alias.
        const float rim = ramp(0.6F * std::sqrt(pixelMm_), 0, surface.normal.z);
        if (look_.ghostColour) {
            const float alpha = solid * mix(0.34F - 0.2F * surface.normal.z, 1.F, rim);
            return {*look_.ghostColour * alpha, alpha, point.z};
        }
        const auto colour = skinColour(figure_, point, surface.normal, surface.digit, look_.emphasis);
        return {mix(colour, outline_, rim) * solid, solid, point.z};
    }

    Sample cast(Vec point) const {
        // Overshooting crosses the skin in a few steps, even at a grazing angle; interpolation then finds it.
        constexpr float overshootMm = 1;
        Sample sample{{}, 0};
        float clearance = farMm;
        Vec grazed;
        Vec previous = point;
        float before = farMm;
        bool nearing = false;
        for (point.z = field_.front; point.z > field_.back; point.z -= 1.2F * before + overshootMm) {
            const float distance = field_.distance(point);
            if (distance <= 0) {
                sample = shaded(mix(point, previous, distance / (distance - before)));
                break;
            }
            if (nearing && distance > before && before < clearance) {
                clearance = before;
                grazed = previous;
            }
            nearing = distance < before;
            before = distance;
            previous = point;
        }
        sample.clearance = clearance;
        if (clearance < outlineMm_ + pixelMm_) {
            // The line thins out where a form runs into the one behind it.
            const float cover = saturate((outlineMm_ - clearance) / pixelMm_ + 0.5F) * solidity(grazed) *
                                ramp(1, 7, grazed.z - sample.depth);
            sample.colour = mix(sample.colour, look_.ghostColour.value_or(outline_), cover);
            sample.alpha = mix(sample.alpha, 1.F, cover);
        }
        return sample;
    }

    const Sample& sampleAt(int x, int y) {
        auto& sample = band_[static_cast<std::size_t>(y) * stride_ + static_cast<std::size_t>(x)];
        if (sample.alpha < 0) {
            sample = cast(pointAt(x, y));
        }
        return sample;
    }

    bool smooth(const std::array<Sample, 4>& corners, float cellMm) const {
        const auto& first = corners[0];
        return std::ranges::all_of(corners, [&](const Sample& corner) {
            const auto change = corner.colour - first.colour;
            return corner.clearance > outlineMm_ + 0.5F * cellMm && std::abs(corner.depth - first.depth) < 4 * cellMm &&
                   dot(change, change) < 3 * tolerance_ * tolerance_;
        });
    }

    void fill(int left, int top, int size) {
        if (size == 1) {
            const auto& sample = sampleAt(left, top);
            return put(left, top, sample.colour, sample.alpha);
        }
        const float cellMm = static_cast<float>(size) * pixelMm_;
        if (cellMm <= 4) {
            const std::array corners{sampleAt(left, top), sampleAt(left + size, top), sampleAt(left, top + size),
                                     sampleAt(left + size, top + size)};
            const bool blank = std::ranges::all_of(corners, [](const Sample& corner) { return corner.alpha == 0; });
            if ((blank || cellMm <= smoothCellMm_) && smooth(corners, cellMm)) {
                return blank ? void() : interpolate(left, top, size, corners);
            }
        }
        const int half = size / 2;
        for (int quarter = 0; quarter < 4; ++quarter) {
            fill(left + quarter % 2 * half, top + quarter / 2 * half, half);
        }
    }

    void interpolate(int left, int top, int size, const std::array<Sample, 4>& corners) {
        const float step = 1 / static_cast<float>(size);
        for (int y = 0; y < size; ++y) {
            const float down = static_cast<float>(y) * step;
            const auto from = mix(corners[0].colour, corners[2].colour, down);
            const auto to = mix(corners[1].colour, corners[3].colour, down);
            const float fromAlpha = mix(corners[0].alpha, corners[2].alpha, down);
            const float toAlpha = mix(corners[1].alpha, corners[3].alpha, down);
            for (int x = 0; x < size; ++x) {
                const float across = static_cast<float>(x) * step;
                put(left + x, top + y, mix(from, to, across), mix(fromAlpha, toAlpha, across));
            }
        }
    }

    void put(int x, int y, Vec colour, float alpha) {
        if (x < viewport_.widthPx && top_ + y < viewport_.heightPx) {
            const auto byte = [](float value) { return static_cast<std::uint32_t>(static_cast<int>(value * 255.5F)); };
            const int at = (top_ + y) * viewport_.widthPx + x;
            pixels_[static_cast<std::size_t>(at)] =
                byte(alpha) << 24U | byte(colour.x) << 16U | byte(colour.y) << 8U | byte(colour.z);
        }
    }

    const Figure& figure_;
    const Viewport& viewport_;
    const Look& look_;
    std::span<std::uint32_t> pixels_;
    Vec outline_;
    float pixelMm_;
    float outlineMm_;
    float smoothCellMm_;
    float tolerance_;
    std::size_t stride_;
    std::vector<Sample> band_; ///< one row of tiles, so that neighbours share their corners
    Field field_;
    int top_ = 0;
};

} // namespace

void render(const Figure& figure, const Viewport& viewport, const Look& look, std::span<std::uint32_t> pixels) {
    std::ranges::fill(pixels, 0U);
    Renderer(figure, viewport, look, pixels).run();
}

} // namespace flexor::hand
