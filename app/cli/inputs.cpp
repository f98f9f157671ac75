#include "app/cli/inputs.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/recording/session_file.h"

namespace flexor::cli {

std::vector<Recording> openSessions(const std::vector<Path>& paths) {
    return mapped(paths, openSession);
}

std::vector<int> channelsNamed(const Recording& recording, const std::vector<std::string>& words) {
    const auto names = mapped(recording.info.channels, &Channel::name);
    std::vector<std::string> numbers;
    while (numbers.size() < names.size()) {
        numbers.push_back(std::to_string(numbers.size() + 1));
    }
    std::vector<int> channels;
    for (const auto& word : words) {
        const auto& known = contains(names, word) ? names : numbers;
        const auto found = std::ranges::find(known, word);
        if (found == known.end()) {
            throw UsageError(Message("%1 has no channel \"%2\". It has: %3.").with(recording.name, word, join(names)));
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
