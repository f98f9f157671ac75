// What the commands share in talking to a terminal or a script: results on standard output, the rest on standard error.
#pragma once

#include "core/base/json.h"
#include "core/base/progress.h"

#include <string>
#include <string_view>
#include <vector>

namespace flexor::cli {

void print(std::string_view text);
void printLine(const std::string& text);
void printJson(const Json& json);

/// Left-aligned columns; the first row is the heading.
void printTable(const std::vector<std::vector<std::string>>& rows);

/// A line on standard error.
void note(const std::string& text);

void printNotes(const auto& notes) {
    for (const auto& text : notes) {
        note(text);
    }
}

/// A percentage on standard error, when that is a terminal. From now on Ctrl-C cancels the work, so that it removes its
/// half-written files; another, two seconds later, ends the program at once.
Progress terminalProgress();

/// Ends the program as Ctrl-C would have, if that is what cancelled the work.
void endIfInterrupted();

} // namespace flexor::cli
