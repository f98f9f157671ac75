// The window's program draws the PDF for `flexor-cli report`, which would start more slowly with Qt's GUI libraries.
#pragma once

namespace flexor {

/// The first argument, which :CLINICIAN :COMMENTS REPORT MODEL [SESSION...] follow.
inline constexpr const char* drawReportOption = "--draw-report";

/// The environment variable that holds the code of the report's language, if that is not English.
inline constexpr const char* reportLanguageVariable = "FLEXOR_REPORT_LANGUAGE";

/// Stands in for main(), and needs no screen.
int drawReport(int argc, char** argv);

} // namespace flexor
