// The window's program draws the PDF for `flexor-cli report`, which would start more slowly with Qt's GUI libraries.
#pragma once

namespace flexor {

/// The first argument, which REPORT MODEL [SESSION...] follow.
inline constexpr const char* drawReportOption = "--draw-report";

/// Stands in for main(), and needs no screen.
int drawReport(int argc, char** argv);

} // namespace flexor
