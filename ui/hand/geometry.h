// The little three-dimensional algebra that the hand needs. Any thread.
#pragma once

#include <cmath>
#include <numbers>

namespace flexor::hand {

struct Vec {
    float x = 0;
    float y = 0;
    float z = 0;
};

inline Vec operator+(Vec a, Vec b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}
inline Vec operator-(Vec a, Vec b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}
inline Vec operator*(Vec a, float scale) {
    return {a.x * scale, a.y * scale, a.z * scale};
}
inline float dot(Vec a, Vec b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
inline float length(Vec a) {
    return std::sqrt(dot(a, a));
}
inline Vec unit(Vec a) {
    return a * (1 / (length(a) + 1e-9F));
}
template <typename Value>
Value mix(Value a, Value b, float share) {
    return a + (b - a) * share;
}

/// Clamps to 0..1 by arithmetic: compilers turn comparisons here into branches that a ray mispredicts.
inline float saturate(float value) {
    return 0.5F * (std::abs(value) - std::abs(value - 1) + 1);
}

/// 0 at `from`, 1 at `to`, and smooth between.
inline float ramp(float from, float to, float value) {
    const float t = saturate((value - from) / (to - from));
    return t * t * (3 - 2 * t);
}

/// A bone's axes: x towards the thumb, y along the bone, z out of the palm.
struct Frame {
    Vec origin{};
    Vec x{1, 0, 0};
    Vec y{0, 1, 0};
    Vec z{0, 0, 1};

    Vec at(Vec local) const { return origin + x * local.x + y * local.y + z * local.z; }
    Vec along(Vec direction) const { return {dot(direction, x), dot(direction, y), dot(direction, z)}; }
    Vec local(Vec point) const { return along(point - origin); }
    Frame movedTo(Vec local) const { return {at(local), x, y, z}; }
    Frame turnedX(float degrees) const { return turned(&Frame::y, &Frame::z, degrees); }
    Frame turnedY(float degrees) const { return turned(&Frame::z, &Frame::x, degrees); }
    Frame turnedZ(float degrees) const { return turned(&Frame::x, &Frame::y, degrees); }

private:
    Frame turned(Vec Frame::*from, Vec Frame::*to, float degrees) const {
        const float radians = degrees * std::numbers::pi_v<float> / 180;
        Frame result = *this;
        result.*from = this->*from * std::cos(radians) + this->*to * std::sin(radians);
        result.*to = this->*to * std::cos(radians) - this->*from * std::sin(radians);
        return result;
    }
};

/// A line swept by a ball whose radius changes along it.
struct Capsule {
    Capsule() = default;
    Capsule(Vec from, float fromRadius, Vec to, float toRadius)
        : start(from), axis(to - from), inverseAxis(axis * (1 / (dot(axis, axis) + 1e-6F))), radius(fromRadius),
          growth(toRadius - fromRadius) {}

    float nearestShare(Vec point) const { return saturate(dot(point - start, inverseAxis)); }
    Vec at(float share) const { return start + axis * share; }
    float radiusAt(float share) const { return radius + growth * share; }
    float distance(Vec point) const {
        const float share = nearestShare(point);
        return length(point - at(share)) - radiusAt(share);
    }

    Vec start;
    Vec axis;
    Vec inverseAxis;
    float radius = 0;
    float growth = 0;
};

} // namespace flexor::hand
