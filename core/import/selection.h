// Chooses a file's channels, labels and rate from what it states and what the user asked for. One thread.
#pragma once

#include "core/import/importer.h"
#include "core/import/source.h"

namespace flexor::importing {

/// Throws a UsageError for a value that no file could make right.
void checkOptions(const ImportOptions& options);

/// Adds to the enquiry's questions whatever stays open. `first` is the file that this one will be joined to.
Selection selectColumns(const Source& source, Enquiry& enquiry, const std::vector<ImportColumn>& first);

std::vector<ImportColumn> offeredColumns(const Source& source, const Selection& selection);

/// The channels as they are stored, and the factors that turn the file's numbers into their units.
std::pair<std::vector<Channel>, std::vector<double>> storedChannels(const Source& source, const Selection& selection,
                                                                    const ImportOptions& options);

} // namespace flexor::importing
