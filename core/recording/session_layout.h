// Where a session keeps what, and what makes it valid. For this folder alone. Any thread.
#pragma once

#include "core/hdf5/hdf5.h"
#include "core/recording/recording.h"

namespace flexor {

inline constexpr auto samplesDataset = "emg";

/// The first rule that `info` breaks, as a clause for a message, or nothing.
std::string faultIn(const RecordingInfo& info);

/// Reads everything but the samples, and refuses what is not valid.
RecordingInfo readSessionInfo(const hdf5::File& file, const hdf5::Table& samples);
void writeSessionInfo(const hdf5::File& file, const hdf5::Table& samples, const RecordingInfo& info);
void writeSpans(const hdf5::Group& group, const std::vector<Span>& spans);

} // namespace flexor
