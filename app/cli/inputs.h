// Turns what was typed into the sessions, channels and pipeline that a command works on.
#pragma once

#include "app/cli/command.h"
#include "core/methods/pipeline.h"
#include "core/recording/recording.h"

namespace flexor::cli {

std::vector<Recording> openSessions(const std::vector<Path>& paths);

/// Each word is a name, or else a number from 1. Throws a UsageError that lists the names.
std::vector<int> channelsNamed(const Recording& recording, const std::vector<std::string>& words);

/// With the window and the step that the user gave, if any. Throws a UsageError if they are out of range.
Pipeline withTiming(Pipeline pipeline, std::optional<double> windowMs, std::optional<double> stepMs = {});

} // namespace flexor::cli
