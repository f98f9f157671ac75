// The doubles that run beside the plugin rather than inside it. Each returns the work of one round, for a thread.
#pragma once

#include "tests/doubles/parts/switchboard.h"

#include <functional>

namespace flexor::test {

struct Server {
    std::string port{}; ///< the value for the setting "port"
    std::function<void()> round{};
};

/// myoRESEARCH's HTTP stream: three EMG channels at 2000 Hz in three units, among slower ones of other kinds. They come
/// in unequal amounts and changing order, and every third answer is one of the forms of "nothing yet".
/// Switches: "idle" (no measurement), "staggered" (channels start at different samples), "no_index", "index_of_last",
/// "odd_index" (counts microseconds), "dead_channel", "close" (no keep-alive); once each, "drop" (samples), "torn"
/// (half an answer) and "restart".
Server noraxonServer(const Switchboard& switches);

/// The Trigno Control Utility with sensors 1, 2 and 6, of which the last has two channels, and a 3 that is switched
/// off. Its writes end in the middle of samples. It sets "handles". Switches: "old" (knows no questions), "busy",
/// "compatible" and "upsampling" (as another client left it), "im_sensors" (1111 Hz without upsampling), "from_zero"
/// (its STARTINDEX), "no_first" (sensor 1 is not paired), "packed" (2 and 6 fill the first columns, zeros the rest),
/// "stop_ms" (how long STOP takes); once, "drop" (samples).
Server trignoServer(const Switchboard& switches);

/// A board on a pseudo-terminal that greets, then prints three 12-bit counts a line, 500 times a second at 115200 baud;
/// at another baud rate, nonsense. Switches: "named" ("a:1 b:2"), "tutorial" ("sensor = 1<tab>raw output = 2"),
/// "status" (other lines between the samples), "prose" (no numbers that can be read); once, "garble", "drop" (samples).
Server serialBoard(const Switchboard& switches);

} // namespace flexor::test
