#include "app/cli/inputs.h"

#include "core/base/error.h"
#include "core/recording/session_file.h"

#include <algorithm>

namespace flexor::cli {

std::vector<Recording> openSessions(const std::vector<Path>& paths) {
    std::vector<Recording> recordings;
    recordings.reserve(paths.size());
    for (const auto& path : paths) {
        recordings.push_back(openSession(path));
    }
    return recordings;
}

std::vector<int> channelsNamed(const Recording& recording, const std::vector<std::string>& words) {
    std::vector<std::string> names;
    std::vector<std::string> numbers;
    for (const auto& channel : recording.info.channels) {
        names.push_back(channel.name);
        numbers.push_back(std::to_string(names.size()));
    }
    std::vector<int> channels;
    for (const auto& word : words) {
        const auto& known = std::ranges::count(names, word) > 0 ? names : numbers;
        const auto found = std::ranges::find(known, word);
        if (found == known.end()) {
            throw UsageError(Text::tr("%1 has no channel \"%2\". It has: %3.").with(recording.name, word, join(names)));
        }
        channels.push_back(static_cast<int>(found - known.begin()));
    }
    return channels;
}

Pipeline withTiming(Pipeline pipeline, std::optional<double> windowMs, std::optional<double> stepMs) {
    pipeline.windowMs = windowMs.value_or(pipeline.windowMs);
    pipeline.stepMs = stepMs.value_or(pipeline.stepMs);
    try {
        return completed(std::move(pipeline));
    } catch (const Error& error) {
        throw UsageError(error.what());
    }
}

} // namespace flexor::cli
