#include "ui/hand/skin.h"

#include <algorithm>

namespace flexor::hand {
namespace {

/// Reflectances, in linear light.
struct Complexion {
    Vec back;
    Vec palm;
    Vec flush; ///< of the knuckles and fingertips
    Vec crease;
    Vec nail;
    float paleArm; ///< how much of the palm's tone the inside of the forearm has
};

/// In the order of Skin. Palms and nails hold little pigment, so they darken far less than the back of the hand.
constexpr std::array<Complexion, 6> complexions{{
    {{0.86F, 0.60F, 0.47F},
     {0.91F, 0.65F, 0.54F},
     {0.88F, 0.48F, 0.42F},
     {0.54F, 0.25F, 0.19F},
     {0.93F, 0.63F, 0.59F},
     0.45F},
    {{0.70F, 0.40F, 0.245F},
     {0.84F, 0.54F, 0.39F},
     {0.78F, 0.35F, 0.26F},
     {0.42F, 0.17F, 0.11F},
     {0.90F, 0.58F, 0.52F},
     0.45F},
    {{0.53F, 0.29F, 0.14F},
     {0.76F, 0.47F, 0.30F},
     {0.60F, 0.28F, 0.16F},
     {0.30F, 0.13F, 0.07F},
     {0.84F, 0.54F, 0.45F},
     0.35F},
    {{0.36F, 0.17F, 0.078F},
     {0.66F, 0.37F, 0.23F},
     {0.40F, 0.17F, 0.09F},
     {0.18F, 0.07F, 0.035F},
     {0.76F, 0.46F, 0.37F},
     0.2F},
    {{0.19F, 0.082F, 0.038F},
     {0.47F, 0.24F, 0.145F},
     {0.21F, 0.085F, 0.045F},
     {0.09F, 0.035F, 0.018F},
     {0.64F, 0.37F, 0.29F},
     0.1F},
    {{0.078F, 0.036F, 0.021F},
     {0.31F, 0.15F, 0.09F},
     {0.10F, 0.042F, 0.025F},
     {0.035F, 0.015F, 0.009F},
     {0.52F, 0.30F, 0.23F},
     0.04F},
}};

constexpr Vec shellTone{0.62F, 0.65F, 0.69F};
constexpr Vec metalTone{0.20F, 0.22F, 0.25F};
constexpr Vec rubberTone{0.055F, 0.06F, 0.07F};
constexpr Vec emphasisTone{0.07F, 0.33F, 0.80F};

constexpr Vec towardsLight{-0.45F, 0.40F, 0.798F};
constexpr Vec halfway{-0.237F, 0.211F, 0.948F}; // between the light and the viewer

struct Material {
    Vec tone;
    float gloss = 0.07F;
};

const Complexion& complexionOf(Skin skin) {
    return complexions.at(static_cast<std::size_t>(skin));
}

Vec forScreen(Vec linear) {
    return {std::sqrt(linear.x), std::sqrt(linear.y), std::sqrt(linear.z)};
}

/// A place in the palm's frame, as it would be on an adult's hand.
Vec inAdultPalm(const Figure& figure, Vec point) {
    const auto at = figure.palm.local(point);
    return {at.x / figure.palmScale.x, at.y / figure.palmScale.y, at.z};
}

float line(float distanceMm, float widthMm) {
    return 1 - ramp(0, widthMm, std::abs(distanceMm));
}

/// The heart, head and life lines and the wrist's crease, at a place in the palm's frame.
float palmCreases(Vec at) {
    const auto square = [](float value) { return value * value; };
    const float heart = line(at.y - 66 - 0.0058F * square(at.x + 36), 1.4F) * ramp(18, 2, at.x);
    const float head = line(at.y - 72 + 0.0048F * square(at.x - 42), 1.4F) * ramp(-28, -10, at.x);
    const float life = line((std::sqrt(square((at.x - 34) * 1.1F) + square(at.y - 30)) - 39), 1.5F) * ramp(8, 22, at.y);
    const float wrist = line(at.y - 2 + 0.005F * square(at.x), 1.3F) * 0.7F;
    return std::max({heart, head, life, wrist});
}

void addNail(Material& material, const Complexion& skin, const Bone& bone, Vec at) {
    const float radius = bone.flesh.radiusAt(0.8F);
    const float halfLength = 0.95F * radius;
    const float u = at.x / (0.7F * radius);
    const float v = (at.y - bone.lengthMm + 0.25F * radius) / halfLength;
    const float roundness = u * u + v * v;
    const float outwards = std::sqrt(mix(roundness, std::sqrt(u * u * u * u + v * v * v * v), 0.6F));
    const Vec nailEdgeTone = mix(skin.nail, Vec{0.97F, 0.93F, 0.83F}, 0.7F);
    const float onTop = ramp(0, -2, at.z);
    const float inside = ramp(1.02F, 0.9F, outwards) * onTop;
    material.tone = mix(material.tone, skin.crease, 0.45F * line(outwards - 1.02F, 0.17F) * onTop);
    material.tone =
        mix(material.tone, mix(skin.nail, nailEdgeTone, ramp(0.5F, 0.8F, v) + 0.5F * ramp(-0.5F, -0.8F, v)), inside);
    material.gloss += 0.25F * inside;
}

Material skinAt(const Figure& figure, Vec point, Vec normal, int digit, const Emphasis& emphasis) {
    const Complexion& skin = complexionOf(figure.style.skin);
    const auto inPalm = inAdultPalm(figure, point);
    const float palmFacing = dot(normal, figure.palm.z);
    Material material{
        mix(skin.back, skin.palm, ramp(-0.35F, 0.55F, palmFacing) * mix(skin.paleArm, 1.F, ramp(-15, 12, inPalm.y)))};
    if (palmFacing > 0.2F && inPalm.z < 30) {
        material.tone = mix(material.tone, skin.crease, 0.3F * palmCreases(inPalm) * ramp(0.2F, 0.6F, palmFacing));
    }
    if (digit < 0) {
        return material;
    }

    const auto index = static_cast<std::size_t>(digit);
    const auto& bones = figure.digits[index];
    const std::size_t first = digit == 0 ? 1 : 0;
    // Which way the skin faces is averaged over the bones nearby, so that no seam shows at a joint.
    float facing = 0;
    float weights = 0;
    for (std::size_t at = first; at < bones.size(); ++at) {
        const float gap = std::max(bones[at].flesh.distance(point), 0.F) + 1;
        const float weight = 1 / (gap * gap * gap);
        facing += weight * dot(normal, bones[at].frame.z);
        weights += weight;
    }
    facing /= weights;
    Material own{mix(skin.back, skin.palm, ramp(-0.35F, 0.55F, facing))};
    for (std::size_t at = first + 1; at < bones.size(); ++at) {
        const auto fromJoint = point - bones[at].frame.origin;
        const float nearJoint = ramp(16, 11, length(fromJoint));
        const float across = dot(fromJoint, unit(bones[at - 1].frame.y + bones[at].frame.y));
        const float wrinkles = std::max(line(across, 0.9F), 0.7F * line(std::abs(across) + 2.8F * facing, 0.9F));
        own.tone = mix(own.tone, skin.flush, 0.35F * nearJoint * line(across, 9) * ramp(0.2F, -0.6F, facing));
        own.tone = mix(own.tone, skin.crease,
                       nearJoint * (0.4F * line(across, 1.3F) * ramp(0, 0.5F, facing) +
                                    0.16F * wrinkles * ramp(-0.5F, -0.9F, facing)));
    }
    const auto inTip = bones[2].frame.local(point);
    const float nearTip = ramp(22, 4, length(inTip - Vec{0, bones[2].lengthMm, 0}));
    own.tone = mix(own.tone, skin.flush, 0.4F * nearTip);
    const float fromRoot = length(point - bones[first].frame.origin);
    own.tone = mix(own.tone, emphasisTone, 0.92F * emphasis[index]);
    if (nearTip > 0) {
        addNail(own, skin, bones[2], inTip);
    }
    return {mix(material.tone, own.tone, ramp(14, 22, fromRoot)), own.gloss};
}

/// A digit of a prosthesis: a shell on each bone, metal hinges between them, and rubber where it grips.
Material prostheticDigitAt(const std::array<Bone, 3>& bones, std::size_t first, Vec point, Vec normal, float emphasis) {
    const Bone& nearest = *std::min_element(
        bones.begin() + static_cast<std::ptrdiff_t>(first), bones.end(),
        [&](const Bone& a, const Bone& b) { return a.flesh.distance(point) < b.flesh.distance(point); });
    const auto at = nearest.frame.local(point);
    const bool last = &nearest == &bones.back();
    const float fromJoint = last ? at.y : std::min(at.y, nearest.lengthMm - at.y);
    const float hinge = ramp(3.6F, 2.8F, fromJoint);
    const float pad = std::max(ramp(0.55F, 0.68F, dot(normal, nearest.frame.z)) * ramp(5, 6, fromJoint),
                               last ? ramp(0.75F, 0.82F, at.y / nearest.lengthMm) : 0.F);
    const Vec tone = mix(mix(shellTone, metalTone, hinge), rubberTone, pad);
    return {mix(tone, emphasisTone, 0.85F * emphasis), mix(0.3F, 0.04F, pad)};
}

/// A shell with a rubber palm, and a metal wrist on a dark socket.
Material prosthesisAt(const Figure& figure, Vec point, Vec normal, int digit, const Emphasis& emphasis) {
    if (digit >= 0) {
        const auto index = static_cast<std::size_t>(digit);
        const std::size_t first = digit == 0 ? 1 : 0;
        if (figure.digits[index][first].frame.local(point).y > 0) {
            return prostheticDigitAt(figure.digits[index], first, point, normal, emphasis[index]);
        }
    }
    const auto inPalm = inAdultPalm(figure, point);
    const float alongArm = figure.arm.local(point).y;
    const float nearWrist = ramp(42, 36, length(point - figure.arm.at({0, std::min(alongArm, 0.F), 0})));
    const float pad = ramp(0.62F, 0.7F, dot(normal, figure.palm.z)) * ramp(14, 16, inPalm.y);
    Vec tone = mix(shellTone, metalTone, pad);
    for (const auto& bones : figure.digits) {
        const auto& knuckle = bones[&bones == figure.digits.data() ? 1 : 0].flesh;
        tone = mix(tone, metalTone, ramp(3, 2, length(point - knuckle.start) - knuckle.radius));
    }
    tone = mix(tone, metalTone, ramp(5, 4, inPalm.y) * nearWrist);
    tone = mix(tone, shellTone, line(alongArm + 14, 2.5F) * nearWrist);
    return {mix(tone, rubberTone, ramp(-19, -20, alongArm) * nearWrist), mix(0.3F, 0.04F, pad)};
}

struct Exposure {
    float sky = 1;
    float lamp = 1;
};

/// Each occluder hides a cap of the sky and a soft-edged part of the lamp: no rays are cast.
Exposure exposureAt(const Figure& figure, Vec point, Vec normal) {
    Exposure exposure;
    for (const auto& capsule : figure.occluders) {
        const float share = capsule.nearestShare(point);
        const auto to = capsule.at(share) - point;
        const float inverse = 1 / (length(to) + 1e-3F);
        const float size = capsule.radiusAt(share) * inverse;
        exposure.sky *= 1 - 0.9F * saturate((dot(normal, to) * inverse + 0.25F) * size * size);

        const auto flatAxis = capsule.axis - towardsLight * dot(capsule.axis, towardsLight);
        const float crossing = saturate(dot(point - capsule.start, flatAxis) / (dot(flatAxis, flatAxis) + 1));
        const auto blocker = capsule.at(crossing) - point;
        const float ahead = dot(blocker, towardsLight);
        if (ahead > 0) {
            const float miss = length(blocker - towardsLight * ahead) - capsule.radiusAt(crossing);
            const float penumbra = 2 + 0.3F * ahead;
            exposure.lamp *= 1 - ramp(penumbra, -penumbra, miss) * ramp(0, 12, ahead);
        }
    }
    return exposure;
}

} // namespace

Vec skinColour(const Figure& figure, Vec point, Vec normal, int digit, const Emphasis& emphasis) {
    const auto [tone, gloss] =
        (figure.style.prosthesis ? prosthesisAt : skinAt)(figure, point, normal, digit, emphasis);
    const auto exposure = exposureAt(figure, point, normal);
    const float sky = exposure.sky;
    const float facing = dot(normal, towardsLight);
    const float lit = 0.42F + 0.58F * exposure.lamp;
    // Red light travels furthest under the skin, so it wraps furthest round a form and lingers in the shade.
    const auto channel = [&](float reflectance, float wrap, float ambient) {
        const float direct = saturate((facing + wrap) / (1 + wrap));
        const float bounce = 0.13F * saturate(0.8F * normal.x - 0.5F * normal.y);
        return reflectance *
               (0.76F * direct * direct * lit * (0.5F + 0.5F * sky) + (ambient + bounce) * mix(0.6F * wrap, 1.F, sky));
    };
    float shine = saturate(dot(normal, halfway));
    for (int doubling = 0; doubling < 5; ++doubling) {
        shine *= shine;
    }
    shine *= gloss * exposure.lamp;
    const auto encoded = [shine](float linear) { return std::sqrt(std::clamp(linear + shine, 0.F, 1.F)); };
    if (figure.style.prosthesis) {
        const float light = channel(1, 0.6F, 0.37F);
        return {encoded(tone.x * light), encoded(tone.y * light), encoded(tone.z * light)};
    }
    return {encoded(channel(tone.x, 0.9F, 0.40F)), encoded(channel(tone.y, 0.6F, 0.35F)),
            encoded(channel(tone.z, 0.5F, 0.35F))};
}

Vec backColour(Skin skin) {
    return forScreen(complexionOf(skin).back);
}

Vec outlineColour(const HandStyle& style) {
    return forScreen(style.prosthesis ? rubberTone : complexionOf(style.skin).crease) * 0.58F;
}

} // namespace flexor::hand
