// Lets a thread run out without anyone waiting for it, as one must that may hang in a driver. Any thread.
#pragma once

#include <thread>

namespace flexor {

/// The thread has ended at the latest when the application object goes, while Qt still delivers the events that a
/// plugin's last call may be waiting for. Without such an object, this waits for it now.
void joinLater(std::thread thread);

} // namespace flexor
