// The journal's bytes, as docs/files.md describes them. For this folder alone. Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/recording/journal.h"

namespace flexor::journal {

/// The most values in one record of samples.
inline constexpr std::size_t recordValues = std::size_t{1} << 16U;

/// The start of a journal. `id` also goes into the session, so that recovery can tell its own finished work.
std::string headerBytes(const RecordingInfo& info, const std::string& id);
std::string samplesRecord(SampleIndex first, std::span<const float> values);
std::string gapRecord(const Gap& gap);

/// Sets span `index` of `count`. Without a span, it only shortens the list.
std::string spanRecord(std::size_t count, std::size_t index, const Span* span);

/// Turns the session's journal, which the caller has locked, into the session and removes it.
Recovery complete(const std::filesystem::path& session, const Progress& progress);

} // namespace flexor::journal
