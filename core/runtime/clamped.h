// std::clamp, which the engine cannot use.
#pragma once

namespace flexor::runtime {

/// `low` for a value that is not a number.
inline float clamped(float value, float low, float high) {
    return value > high ? high : (value > low ? value : low);
}

} // namespace flexor::runtime
