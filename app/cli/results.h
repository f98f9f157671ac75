// How the commands that train or score print their results.
#pragma once

#include "core/model/evaluation.h"

namespace flexor::cli {

/// The headline, and the confusion matrix with each gesture's recall.
void printEvaluation(const Evaluation& evaluation);

} // namespace flexor::cli
