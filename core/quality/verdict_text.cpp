#include "core/base/message.h"
#include "core/quality/quality.h"

namespace flexor {

std::string verdictText(const ChannelQuality& quality, std::span<const Channel> channels) {
    switch (quality.verdict) {
    case Verdict::checking:
        return Message("Not yet judged");
    case Verdict::good:
        return Message("Good");
    case Verdict::flat:
        return Message("Flat");
    case Verdict::clipping:
        return Message("Clipping");
    case Verdict::hum:
        return Message("Mains hum (%1 Hz)").with(quality.mainsHz);
    case Verdict::movement:
        return Message("Movement artefact");
    case Verdict::noisy:
        return Message("Noisy");
    case Verdict::duplicate:
        return Message("Duplicate of %1").with(channels[quality.twin].name);
    }
    return {};
}

std::string remedyText(const ChannelQuality& quality, const Channel& channel) {
    const bool surface = channel.electrode == Electrode::surface;
    switch (quality.verdict) {
    case Verdict::checking:
    case Verdict::good:
        break;
    case Verdict::flat:
        return channel.kind == SignalKind::envelope
                   ? Message("Ask for a contraction. If the line stays flat, check the electrode's cable and power, "
                             "and turn its gain up.")
                   : Message("No signal reaches this channel. Check that the electrode is plugged in and switched on.");
    case Verdict::clipping:
        return Message("The signal is too large and its peaks are cut off. Turn the gain down or choose a wider input "
                       "range, and check that the electrode has not come loose.");
    case Verdict::hum:
        return surface ? Message("Press the electrode on firmly, check the reference electrode, and move power cables "
                                 "and chargers away.")
                       : Message("Check the wires' connectors and the reference electrode, and move power cables and "
                                 "chargers away.");
    case Verdict::movement:
        return Message("The electrode or its cable is moving. Tape the cable down and fasten the electrode.");
    case Verdict::noisy:
        return surface ? Message("Contact with the skin is poor. Clean and moisten the skin, or use a fresh electrode.")
                       : Message("Check that the wires are still in place and that their connectors are tight.");
    case Verdict::duplicate:
        return Message("Two channels carry the same signal. Check that each electrode has its own input, and that no "
                       "gel or sweat joins them.");
    }
    return {};
}

} // namespace flexor
