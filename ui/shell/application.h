// What the program sets up before it makes a window. UI thread.
#pragma once

namespace flexor {

/// Names the application, and sets the theme and the C library's number format.
void prepareApplication();

} // namespace flexor
