// The time as Flexor's files store it. Any thread.
#pragma once

#include <string>

namespace flexor {

/// ISO 8601 in UTC, to the second.
std::string timestampNow();

} // namespace flexor
