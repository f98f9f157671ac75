// What compare and study share: their options, and printing a comparison.
#pragma once

#include "app/cli/command.h"
#include "core/compare/compare.h"

namespace flexor::cli {

class CompareArguments {
public:
    /// Declares the sessions and the options. `pipelineHelp` says what `--pipeline` does in this command.
    CompareArguments(const Command& command, const std::string& pipelineHelp);

    std::vector<Recording> recordings() const;
    CompareOptions options(const Recording& recording) const;

    /// Those that were named, or else `usual`, with the window that was asked for.
    std::vector<Pipeline> pipelines(std::vector<Pipeline> usual) const;

    void print(const Comparison& comparison) const;

private:
    const std::vector<Path>& sessions_;
    const std::vector<std::string>& pipelines_;
    const std::vector<std::string>& gestures_;
    const std::vector<std::string>& channels_;
    const std::optional<double>& windowMs_;
    const std::optional<std::string>& split_;
    const bool& json_;
};

} // namespace flexor::cli
