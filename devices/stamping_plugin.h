// A further interface, for the shipped plugins whose samples carry the sender's time stamps. Any thread.
#pragma once

#include "devices/plugin.h"

#include <span>

namespace flexor::plugin {

struct Stamps {
    std::span<const double> seconds{}; ///< one for each sample, on any clock; 0 for a sample that has none
    double shortestGapS = 0;           ///< a smaller jump in uneven stamps is jitter
};

/// Flexor judges the stamps, because a jump in them is a loss only if the samples that follow do not make up for it.
class StampingPlugin {
public:
    virtual ~StampingPlugin() = default;

    /// Of the chunk that this plugin's `stream` gave last, and valid until its next read. May be empty.
    virtual Stamps stampsOf(const Stream& stream) const = 0;
};

} // namespace flexor::plugin

Q_DECLARE_INTERFACE(flexor::plugin::StampingPlugin, "org.flexor.Stamping/1")
