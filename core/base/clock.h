// The time as Flexor's files store it, and as the user reads it. Any thread.
#pragma once

#include <string>

namespace flexor {

/// ISO 8601 in UTC, to the second.
std::string timestampNow();

/// An ISO 8601 time in the user's zone and language, or a dash if it is none.
std::string localTime(const std::string& time);

/// The hours since an ISO 8601 time.
double hoursSince(const std::string& time);

} // namespace flexor
