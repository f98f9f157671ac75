// Draws the report as a PDF. UI thread; touches no file.
#pragma once

#include "core/report/report.h"

namespace flexor {

/// The file's bytes, for saveReport().
std::string reportPdf(const Report& report);

} // namespace flexor
