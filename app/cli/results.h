// What the commands that train or score share: opening their sessions, and printing an evaluation.
#pragma once

#include "app/cli/command.h"
#include "core/model/evaluation.h"

namespace flexor::cli {

std::vector<Recording> openSessions(const std::vector<Path>& paths);

/// The headline, and the confusion matrix with each gesture's recall.
void printEvaluation(const Evaluation& evaluation);

void printNotes(const Notes& notes);

} // namespace flexor::cli
