#include "ui/hand/figure.h"

#include <algorithm>

namespace flexor::hand {
namespace {

/// An adult's hand, 190 mm from wrist to fingertip, in the palm's frame.
struct DigitSize {
    Vec root;
    std::array<float, 3> lengths;
    std::array<float, 4> radii;
    float convergence; ///< degrees by which a bending finger leans towards the thumb
};
constexpr std::array<DigitSize, digitCount> sizes{{
    {{19, 19, 5}, {44, 31, 20}, {14.F, 11.8F, 10.6F, 8.9F}, 0},
    {{26, 88, 0}, {43, 25, 16}, {10.6F, 9.5F, 8.3F, 7.3F}, -5},
    {{5, 92, -2}, {47, 28, 17}, {10.6F, 9.7F, 8.5F, 7.5F}, 0},
    {{-14.5F, 87, 0}, {44, 27, 17}, {10.0F, 9.1F, 8.0F, 7.1F}, 4},
    {{-32, 78, 3}, {35, 20, 15}, {9.4F, 8.3F, 7.4F, 6.5F}, 9},
}};

/// Factors on the adult's sizes. The thumb and the fingers shrink with the palm's length, so that a pinch still meets.
struct Build {
    Vec palm{1, 1, 1};
    std::array<float, 4> girth{1, 1, 1, 1}; ///< of a digit, from its root to its tip
    float wristGirth = 1;
    bool bony = true; ///< tendons and the ulna's head show
};

/// A child's hand is broad for its length, with plump digits that taper, and a thick wrist.
Build buildOf(const HandStyle& style) {
    if (style.child) {
        return {{0.85F, 0.74F, 0.78F}, {0.95F, 0.95F, 0.92F, 0.86F}, 0.98F, false};
    }
    return {.bony = !style.prosthesis};
}

Vec scaled(Vec point, Vec scale) {
    return {point.x * scale.x, point.y * scale.y, point.z * scale.z};
}

Frame armFrame(const HandAngle& angle, HandSide side) {
    auto frame = Frame{}.turnedZ(angle.turn).turnedX(angle.tilt).turnedY(-angle.around);
    if (side == HandSide::left) {
        for (auto* axis : {&frame.x, &frame.y, &frame.z}) {
            axis->x = -axis->x;
        }
    }
    return frame;
}

Frame rootFrame(const Frame& palm, std::size_t digit, const DigitPose& pose, const Build& build) {
    const auto& size = sizes[digit];
    const Vec root = scaled(size.root, build.palm);
    if (digit == 0) {
        // The saddle joint rolls the thumb as it leaves the palm, which is what turns its pad to the fingers.
        const float roll = 52 + 1.05F * pose.spread + 0.35F * pose.base;
        return palm.movedTo(root).turnedZ(pose.base - 42).turnedX(pose.spread).turnedY(-roll);
    }
    // The outer knuckles come forward in a grip and cup the palm.
    const float cupping = std::max(size.convergence, 0.F) * pose.base / 160;
    return palm.movedTo(root + Vec{0, 0, cupping}).turnedZ(-pose.spread).turnedY(size.convergence).turnedX(pose.base);
}

std::array<Bone, 3> bonesOf(const Frame& palm, std::size_t digit, const DigitPose& pose, const Build& build) {
    const auto& size = sizes[digit];
    std::array<Bone, 3> bones;
    auto frame = rootFrame(palm, digit, pose, build);
    for (std::size_t at = 0; at < bones.size(); ++at) {
        const float lengthMm = size.lengths[at] * build.palm.y;
        const auto next = frame.movedTo({0, lengthMm, 0});
        bones[at] = {
            frame,
            lengthMm,
            {frame.origin, size.radii[at] * build.girth[at], next.origin, size.radii[at + 1] * build.girth[at + 1]}};
        frame = next.turnedX(at == 0 ? pose.middle : pose.tip);
    }
    return bones;
}

void addArm(Figure& figure, float pronation, const Build& build) {
    // Radius and ulna: they cross as the forearm turns, since the elbow's end turns less.
    const auto wrist = figure.arm.turnedY(-pronation);
    const auto elbow = figure.arm.turnedY(-0.45F * pronation);
    for (const float across : {-1.F, 1.F}) {
        figure.shapes.push_back({{wrist.at({10.5F * build.palm.y * across, -2, 1}), 15.5F * build.wristGirth,
                                  elbow.at({9 * across, -130, 2}), 25 * build.palm.x},
                                 20});
    }
    if (build.bony) {
        figure.shapes.push_back({{wrist.at({-16, -12, -10}), 6, wrist.at({-13, -30, -8}), 5}, 6}); // the ulna's head
    }
}

void addPalm(Figure& figure, const Build& build) {
    const auto& palm = figure.palm;
    const auto inPalm = [&](Vec local) { return palm.at(scaled(local, build.palm)); };
    const auto add = [&](Vec from, float fromRadius, Vec to, float toRadius, float blendMm) {
        figure.shapes.push_back({{from, fromRadius * build.girth[0], to, toRadius * build.girth[0]}, blendMm});
    };
    const auto on = [&](std::size_t digit, std::size_t bone, Vec local = {}) {
        return figure.digits[digit][bone].frame.at(local * build.palm.y);
    };
    for (std::size_t finger = 1; finger < digitCount; ++finger) {
        const auto root = sizes[finger].root;
        add(inPalm({root.x * 0.45F, 20, root.z * 0.5F}), 12, on(finger, 0), sizes[finger].radii[0] - 0.6F, 12);
    }
    // The hypothenar eminence, and the pad under the fingers.
    add(inPalm({-15, 22, 8}), 13, inPalm({-30, 66, 6}), 10, 10);
    add(on(1, 0) + palm.z * 5 + palm.y * 2, 7.5F, on(4, 0) + palm.z * 4 + palm.y * 2, 7, 10);

    // The thumb's first bone, the thenar eminence, and the web to the index finger.
    add(on(0, 0), 12, on(0, 1), 11.2F, 12);
    add(inPalm({10, 25, 9}), 14.5F, mix(on(0, 0, {0, 32, 3}), inPalm({12, 48, 10}), 0.3F), 13, 10);
    add(mix(on(0, 1), on(0, 2), 0.05F), 7, inPalm({24, 66, 2}), 8, 14);

    for (std::size_t finger = 1; finger < digitCount; ++finger) {
        if (finger + 1 < digitCount && !figure.style.prosthesis) {
            add(on(finger, 0, {0, 12, 3}), 5.5F, on(finger + 1, 0, {0, 13, 3}), 5.5F, 8); // web
        }
        const auto root = sizes[finger].root;
        const auto knuckle = mix(on(finger, 0, {0, 0, -6}), on(finger, 0) - palm.z * 6, 0.5F);
        if (build.bony) {
            add(inPalm({root.x * 0.5F, 35, root.z - 7}), 3, knuckle, 6.6F, 5); // tendon
        }
    }
}

void addDigit(Figure& figure, std::size_t digit) {
    const int number = static_cast<int>(digit);
    const std::size_t first = digit == 0 ? 1 : 0; // the thumb's first bone lies in the palm
    for (std::size_t at = first; at < 3; ++at) {
        const auto& [frame, lengthMm, flesh] = figure.digits[digit][at];
        figure.shapes.push_back({flesh, at == first ? 4.F : 0.8F, number});
        if (figure.style.prosthesis) {
            const float hingeMm = 0.3F * flesh.radius;
            figure.shapes.push_back(
                {{frame.at({-hingeMm, 0, 0}), 0.8F * flesh.radius, frame.at({hingeMm, 0, 0}), 0.8F * flesh.radius},
                 0.8F,
                 number});
            continue;
        }
        const float from = at == 2 ? 0.45F : at == 0 ? 0.5F : 0.38F;
        const float to = at == 2 ? 0.8F : at == 0 ? 0.72F : 0.62F;
        figure.shapes.push_back({{frame.at({0, from * lengthMm, 1.9F}), flesh.radiusAt(from) - 1.1F,
                                  frame.at({0, to * lengthMm, 1.9F}), flesh.radiusAt(to) - 1.1F},
                                 2.2F,
                                 number});
    }
}

} // namespace

Figure figureOf(const HandPose& pose, const HandAngle& angle, const HandStyle& style) {
    const Build build = buildOf(style);
    Figure figure;
    figure.style = style;
    figure.palmScale = build.palm;
    figure.arm = armFrame(angle, style.side);
    figure.palm = figure.arm.turnedY(-pose.pronation).turnedX(pose.wristFlexion).turnedZ(-pose.wristDeviation);
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        figure.digits[digit] = bonesOf(figure.palm, digit, pose.digits[digit], build);
        for (const auto& bone : figure.digits[digit]) {
            figure.occluders.push_back(bone.flesh);
        }
    }
    for (const float across : {-1.F, 1.F}) {
        figure.occluders.emplace_back(figure.palm.at(scaled({9 * across, 20, 1}, build.palm)), 13.F,
                                      figure.palm.at(scaled({17 * across - 3, 80, 1}, build.palm)), 11.F);
    }
    addArm(figure, pose.pronation, build);
    addPalm(figure, build);
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        addDigit(figure, digit);
    }
    return figure;
}

} // namespace flexor::hand
