// The formats that Flexor imports: one file each in `formats`, and one line in formats.cpp. One import, one thread.
#pragma once

#include "core/import/head.h"

namespace flexor::importing {

/// Recognises the file by its contents, never by its name.
Source openSource(Enquiry& enquiry);

/// Each returns nothing for a file of another kind.
using TextFormat = std::optional<Source>(const Head& head, Enquiry& enquiry);
using BinaryFormat = std::optional<Source>(std::string_view firstBytes, Enquiry& enquiry);

TextFormat arduinoLog, delsysEmgWorks, delsysTrigno, labViewMeasurement, noraxonCsv, openBci, openSignals, uciGestures,
    viconCsv;
BinaryFormat edfFile, matFile;

/// Takes any table, so it comes last.
Source plainTable(const Head& head, Enquiry& enquiry);

} // namespace flexor::importing
