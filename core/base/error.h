// The exceptions that Flexor throws. A message says what happened, to which file, channel or device, and what to do.
#pragma once

#include "core/base/message.h"

#include <stdexcept>

namespace flexor {

class Error : public std::runtime_error {
public:
    explicit Error(const std::string& message) : std::runtime_error(message) {}
};

/// The request itself is wrong, such as an unknown setting. The command line exits with 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// The user cancelled; thrown by Progress.
class Cancelled : public Error {
public:
    Cancelled() : Error(Message("Cancelled.")) {}
};

} // namespace flexor
