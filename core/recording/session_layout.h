// Where a session keeps what, and what makes it valid. For this folder and the model file. Any thread.
#pragma once

#include "core/hdf5/hdf5.h"
#include "core/recording/recording.h"

namespace flexor {

inline constexpr auto samplesDataset = "emg";

/// The first rule that `info` breaks, as a clause for a message, or nothing.
std::string faultIn(const RecordingInfo& info);

/// Throws that the session at `path` cannot be written, if `info` breaks a rule.
void requireValid(const std::filesystem::path& path, const RecordingInfo& info);

/// Reads everything but the samples, and refuses what is not valid.
RecordingInfo readSessionInfo(const hdf5::File& file, const hdf5::Table& samples);
void writeSessionInfo(const hdf5::File& file, const hdf5::Table& samples, const RecordingInfo& info);
void writeSpans(const hdf5::Group& group, const std::vector<Span>& spans);

/// From the group `channels` under `root`; without one, the channels are numbered.
std::vector<Channel> readChannels(const hdf5::Group& root, std::size_t count);
void writeChannels(const hdf5::Group& group, const std::vector<Channel>& channels);

} // namespace flexor
