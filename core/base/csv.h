// Text as a CSV cell. Any thread.
#pragma once

#include <string>
#include <string_view>

namespace flexor {

/// Quotes where CSV needs it, and puts an apostrophe before text that a spreadsheet would run as a formula.
std::string csvText(std::string_view text);

} // namespace flexor
