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

Frame armFrame(const HandAngle& angle, HandSide side) {
    auto frame = Frame{}.turnedZ(angle.turn).turnedX(angle.tilt).turnedY(-angle.around);
    if (side == HandSide::left) {
        for (auto* axis : {&frame.x, &frame.y, &frame.z}) {
            axis->x = -axis->x;
        }
    }
    return frame;
}

Frame rootFrame(const Frame& palm, std::size_t digit, const DigitPose& pose) {
    const auto& size = sizes[digit];
    if (digit == 0) {
        // The saddle joint rolls the thumb as it leaves the palm, which is what turns its pad to the fingers.
        const float roll = 52 + 1.05F * pose.spread + 0.35F * pose.base;
        return palm.movedTo(size.root).turnedZ(pose.base - 42).turnedX(pose.spread).turnedY(-roll);
    }
    // The outer knuckles come forward in a grip and cup the palm.
    const float cupping = std::max(size.convergence, 0.F) * pose.base / 160;
    return palm.movedTo(size.root + Vec{0, 0, cupping})
        .turnedZ(-pose.spread)
        .turnedY(size.convergence)
        .turnedX(pose.base);
}

std::array<Bone, 3> bonesOf(const Frame& palm, std::size_t digit, const DigitPose& pose) {
    const auto& size = sizes[digit];
    std::array<Bone, 3> bones;
    auto frame = rootFrame(palm, digit, pose);
    for (std::size_t at = 0; at < bones.size(); ++at) {
        const auto next = frame.movedTo({0, size.lengths[at], 0});
        bones[at] = {frame, size.lengths[at], {frame.origin, size.radii[at], next.origin, size.radii[at + 1]}};
        frame = next.turnedX(at == 0 ? pose.middle : pose.tip);
    }
    return bones;
}

void addArm(Figure& figure, float pronation) {
    // Radius and ulna: they cross as the forearm turns, since the elbow's end turns less.
    const auto wrist = figure.arm.turnedY(-pronation);
    const auto elbow = figure.arm.turnedY(-0.45F * pronation);
    for (const float across : {-1.F, 1.F}) {
        figure.shapes.push_back({{wrist.at({10.5F * across, -2, 1}), 15.5F, elbow.at({9 * across, -130, 2}), 25}, 20});
    }
    figure.shapes.push_back({{wrist.at({-16, -12, -10}), 6, wrist.at({-13, -30, -8}), 5}, 6}); // the ulna's head
}

void addPalm(Figure& figure) {
    const auto& palm = figure.palm;
    const auto add = [&](Vec from, float fromRadius, Vec to, float toRadius, float blendMm) {
        figure.shapes.push_back({{from, fromRadius, to, toRadius}, blendMm});
    };
    const auto on = [&](std::size_t digit, std::size_t bone, Vec local = {}) {
        return figure.digits[digit][bone].frame.at(local);
    };
    for (std::size_t finger = 1; finger < digitCount; ++finger) {
        const auto root = sizes[finger].root;
        add(palm.at({root.x * 0.45F, 20, root.z * 0.5F}), 12, on(finger, 0), sizes[finger].radii[0] - 0.6F, 12);
    }
    // The hypothenar eminence, and the pad under the fingers.
    add(palm.at({-15, 22, 8}), 13, palm.at({-30, 66, 6}), 10, 10);
    add(on(1, 0) + palm.z * 5 + palm.y * 2, 7.5F, on(4, 0) + palm.z * 4 + palm.y * 2, 7, 10);

    // The thumb's first bone, the thenar eminence, and the web to the index finger.
    add(on(0, 0), 12, on(0, 1), 11.2F, 12);
    add(palm.at({10, 25, 9}), 14.5F, mix(on(0, 0, {0, 32, 3}), palm.at({12, 48, 10}), 0.3F), 13, 10);
    add(mix(on(0, 1), on(0, 2), 0.05F), 7, palm.at({24, 66, 2}), 8, 14);

    for (std::size_t finger = 1; finger < digitCount; ++finger) {
        if (finger + 1 < digitCount) {
            add(on(finger, 0, {0, 12, 3}), 5.5F, on(finger + 1, 0, {0, 13, 3}), 5.5F, 8); // web
        }
        const auto root = sizes[finger].root;
        const auto knuckle = mix(on(finger, 0, {0, 0, -6}), on(finger, 0) - palm.z * 6, 0.5F);
        add(palm.at({root.x * 0.5F, 35, root.z - 7}), 3, knuckle, 6.6F, 5); // tendon
    }
}

void addDigit(Figure& figure, std::size_t digit) {
    const int number = static_cast<int>(digit);
    const std::size_t first = digit == 0 ? 1 : 0; // the thumb's first bone lies in the palm
    for (std::size_t at = first; at < 3; ++at) {
        const auto& [frame, lengthMm, flesh] = figure.digits[digit][at];
        figure.shapes.push_back({flesh, at == first ? 4.F : 0.8F, number});
        const float from = at == 2 ? 0.45F : at == 0 ? 0.5F : 0.38F;
        const float to = at == 2 ? 0.8F : at == 0 ? 0.72F : 0.62F;
        figure.shapes.push_back({{frame.at({0, from * lengthMm, 1.9F}), flesh.radiusAt(from) - 1.1F,
                                  frame.at({0, to * lengthMm, 1.9F}), flesh.radiusAt(to) - 1.1F},
                                 2.2F,
                                 number});
    }
}

} // namespace

Figure figureOf(const HandPose& pose, const HandAngle& angle, HandSide side) {
    Figure figure;
    figure.arm = armFrame(angle, side);
    figure.palm = figure.arm.turnedY(-pose.pronation).turnedX(pose.wristFlexion).turnedZ(-pose.wristDeviation);
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        figure.digits[digit] = bonesOf(figure.palm, digit, pose.digits[digit]);
        for (const auto& bone : figure.digits[digit]) {
            figure.occluders.push_back(bone.flesh);
        }
    }
    for (const float across : {-1.F, 1.F}) {
        figure.occluders.emplace_back(figure.palm.at({9 * across, 20, 1}), 13.F,
                                      figure.palm.at({17 * across - 3, 80, 1}), 11.F);
    }
    addArm(figure, pose.pronation);
    addPalm(figure);
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        addDigit(figure, digit);
    }
    return figure;
}

} // namespace flexor::hand
