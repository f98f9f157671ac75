#include "devices/simulator/forearm.h"

#include "core/recording/recording.h"
#include "devices/simulator/noise.h"

#include <cmath>
#include <numbers>

namespace flexor::simulator {
namespace {

/// Four finger flexors and four extensors follow their first, from the index finger to the little one.
enum Muscle : std::size_t {
    fingerFlexors = 0,
    fingerExtensors = 4,
    thumbFlexor = 8,
    thumbExtensor,
    thumbAbductor,
    radialFlexor,
    ulnarFlexor,
    radialExtensor,
    ulnarExtensor,
    pronator,
    supinator,
};

struct Place {
    float aroundDegrees; ///< 0 is the thumb's side, 90 the palm's
    float depth;
    float along; ///< from 0 at the elbow to 1 at the wrist
};

constexpr std::array<Place, muscleCount> places{{{84, 0.42F, 0.6F},
                                                 {92, 0.32F, 0.4F},
                                                 {104, 0.32F, 0.5F},
                                                 {116, 0.36F, 0.6F},
                                                 {278, 0.34F, 0.7F},
                                                 {270, 0.24F, 0.3F},
                                                 {260, 0.24F, 0.4F},
                                                 {246, 0.26F, 0.5F},
                                                 {48, 0.42F, 0.7F},
                                                 {296, 0.42F, 0.7F},
                                                 {330, 0.40F, 0.7F},
                                                 {66, 0.20F, 0.3F},
                                                 {152, 0.20F, 0.3F},
                                                 {322, 0.20F, 0.2F},
                                                 {212, 0.20F, 0.4F},
                                                 {28, 0.28F, 0.1F},
                                                 {302, 0.40F, 0.1F}}};

constexpr float neighbourShare = 0.3F; ///< fingers drag their neighbours along
constexpr float antagonistShare = 0.12F;

} // namespace

float muscleDepth(std::size_t muscle) {
    return places.at(muscle).depth;
}

Muscles musclesFor(const plugin::Cue& cue) {
    Muscles drive{};
    if (cue.gesture == restGesture) {
        return drive;
    }
    const auto angle = [&](const std::string& joint) {
        const auto found = cue.pose.find(joint);
        return found == cue.pose.end() || !std::isfinite(found->second) ? 0.0F : static_cast<float>(found->second);
    };
    const auto bend = [&](const std::string& digit) {
        return angle(digit + "_base") + angle(digit + "_middle") + angle(digit + "_tip");
    };
    const float opposed = std::max(antagonistShare, angle("co_contraction"));
    // `degrees` move the joint one way or the other; each way has its muscle and its full range.
    const auto pull = [&](float degrees, std::size_t forth, float forthRange, std::size_t back, float backRange) {
        const float share = degrees > 0 ? degrees / forthRange : -degrees / backRange;
        drive[degrees > 0 ? forth : back] += share;
        drive[degrees > 0 ? back : forth] += share * opposed;
    };

    const std::array<std::string, 4> fingers{"index", "middle", "ring", "little"};
    for (std::size_t finger = 0; finger < fingers.size(); ++finger) {
        float degrees = bend(fingers[finger]);
        for (const std::size_t neighbour : {finger - 1, finger + 1}) {
            degrees += neighbour < fingers.size() ? neighbourShare * bend(fingers[neighbour]) : 0;
        }
        pull(degrees, fingerFlexors + finger, 260, fingerExtensors + finger, 420);
        drive[fingerExtensors + finger] += std::abs(angle(fingers[finger] + "_spread")) / 130;
        // A grip takes the wrist's extensors, or the wrist would bend with the fingers.
        drive[radialExtensor] += std::max(0.0F, degrees) / 3000;
    }
    pull(bend("thumb"), thumbFlexor, 90, thumbExtensor, 220);
    pull(angle("thumb_spread"), thumbAbductor, 70, thumbFlexor, 200);
    pull(angle("wrist_flexion"), radialFlexor, 50, radialExtensor, 50);
    pull(angle("wrist_flexion"), ulnarFlexor, 55, ulnarExtensor, 55);
    pull(angle("wrist_deviation"), radialFlexor, 30, ulnarFlexor, 35);
    pull(angle("wrist_deviation"), radialExtensor, 25, ulnarExtensor, 30);
    pull(angle("pronation"), pronator, 90, supinator, 80);

    if (std::ranges::max(drive) < 0.01F) {
        Noise noise(0, cue.gesture);
        std::ranges::generate(drive, [&] { return std::pow(noise.uniform(), 4.0F); });
    }
    const float busiest = std::ranges::max(drive);
    for (float& share : drive) {
        share /= busiest;
    }
    return drive;
}

std::vector<Muscles> electrodePickup(std::size_t electrodes, std::uint64_t subject) {
    Noise noise(subject, "forearm");
    auto muscles = places;
    for (auto& muscle : muscles) {
        muscle.aroundDegrees += 3 * noise.normal();
    }
    const std::size_t rings = (electrodes + 7) / 8;
    const std::size_t perRing = (electrodes + rings - 1) / rings;
    std::vector<Muscles> pickup(electrodes);
    for (std::size_t electrode = 0; electrode < electrodes; ++electrode) {
        const std::size_t ring = electrode / perRing;
        const float turn = static_cast<float>(electrode % perRing) + 0.5F * static_cast<float>(ring % 2);
        const float aroundDegrees = 80 + 360 * turn / static_cast<float>(perRing) + 4 * noise.normal();
        const float along = 0.1F + 0.6F * (static_cast<float>(ring) + 0.5F) / static_cast<float>(rings);
        const float contact = std::exp(0.15F * noise.normal());
        for (std::size_t index = 0; index < muscleCount; ++index) {
            const Place& muscle = muscles[index];
            const float radius = 1 - muscle.depth;
            const float apart = (aroundDegrees - muscle.aroundDegrees) * std::numbers::pi_v<float> / 180;
            const float lengthwise = 0.6F * (along - muscle.along);
            const float distanceSquared = 1 + radius * radius - 2 * radius * std::cos(apart) + lengthwise * lengthwise;
            pickup[electrode][index] = contact / std::pow(1 + distanceSquared / 0.3F, 1.5F);
        }
    }
    return pickup;
}

} // namespace flexor::simulator
