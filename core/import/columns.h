// What a column's name and unit say about it. Any thread.
#pragma once

#include "core/import/source.h"

namespace flexor::importing {

/// Lower-case words and numbers: "accX_10" gives acc, x and 10.
std::vector<std::string> wordsOf(std::string_view name);

/// Whether any word of the name is in `list`, which has spaces between its words.
bool hasWord(std::string_view name, std::string_view list);

/// Whether the text starts with, or holds, a lower-case phrase in any letter case.
bool startsWithText(std::string_view text, std::string_view lowerPhrase);
bool holdsText(std::string_view text, std::string_view lowerPhrase);

std::optional<double> voltsPerUnit(std::string_view unit);
std::optional<double> secondsPerUnit(std::string_view unit);

/// A unit that Flexor knows, with or without brackets around it.
bool isUnit(std::string_view text);

/// The unit at the end of a name such as "Biceps (uV)", "X[s]", "time_ms" or "TRAP. RT, uV".
std::string unitInName(std::string_view name);

/// A name such as "fs" or "EMG_Sample_Rate".
bool namesRate(std::string_view name);

/// A column with the role, kind and unit that its name and unit suggest.
Column describeColumn(std::string_view name, std::string_view unit = {});

/// For formats that list their measured channels: where none may be EMG by its name, all of these may.
void offerAllIfNoneIsEmg(std::span<Column> measured);

} // namespace flexor::importing
