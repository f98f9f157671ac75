// An exception in words for the user. Any thread.
#pragma once

#include <exception>
#include <string>

namespace flexor {

/// An Error's own message. What a library throws is written for programmers, so it is put in plain words.
std::string explain(const std::exception& error);

} // namespace flexor
