// Lets a thread run out without anyone waiting for it, as one must that may hang in a driver. Any thread.
#pragma once

#include <thread>

namespace flexor {

/// The thread has ended at the latest when the application object goes, while Qt still delivers the events that a
/// plugin's last call may be waiting for. Without such an object, this waits for it now.
void joinLater(std::thread thread);

/// Call it when the program's work is done. If a driver then keeps it from exiting, it ends with this code after a few
/// seconds in which no file is being written.
void limitTimeToExit(int exitCode);

} // namespace flexor
