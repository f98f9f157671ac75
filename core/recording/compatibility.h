// Whether signals are alike enough to share a model, and whether two recordings are the very same. Any thread.
#pragma once

#include "core/base/message.h"
#include "core/base/table.h"
#include "core/recording/recording.h"

namespace flexor {

struct SignalLayout {
    std::string source; ///< for messages
    std::span<const Channel> channels;
    double rateHz;
};

/// Throws an Error that names both and the difference, unless they have the same rate and as many channels. Names may
/// differ, but not be the same ones in another order.
void requireSameLayout(const SignalLayout& given, const SignalLayout& expected);

/// As above for each recording against the first, and throws if a channel differs in unit or kind.
void requireOneSetUp(std::span<const Recording> recordings);

/// What speaks against learning from all of these at once: simulated beside real data, several devices or subjects.
Notes mixUpsAmong(std::span<const RecordingInfo> sessions);

/// A warning if `name` is far louder or quieter than `usualName`, at rest and in contractions alike, as with another
/// unit or gain. Each table has a row for each window and a column for each channel.
std::optional<Message> levelMismatch(const Table& levels, const std::string& name, const Table& usual,
                                     const Message& usualName);

/// Of the samples, so a renamed copy is still known. Models store it, so its recipe may never change.
std::string fingerprintOf(const Recording& recording);

/// Throws if two hold the same samples: what is held out of one would be learnt from the other.
void requireDistinct(std::span<const Recording> recordings);

} // namespace flexor
