// Chooses among the sheets, streams or groups of a file, of which a session holds one. One thread.
#pragma once

#include "core/import/source.h"

namespace flexor::importing {

enum class Likelihood { none, possible, calledEmg };

struct Content {
    std::string name{};
    Likelihood likelihood = Likelihood::none;
};

Likelihood likelihoodOf(std::span<const Column> columns);

/// The indices of those that are the likeliest to be the EMG.
std::vector<std::size_t> likeliest(std::span<const Content> contents);

/// The one that ImportOptions::variable names, or else the only likeliest. Otherwise throws the question.
std::size_t chooseContent(std::span<const Content> contents, Enquiry& enquiry);

} // namespace flexor::importing
