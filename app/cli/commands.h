// The commands of flexor-cli. Each declares its options, and does its work in a callback that may throw.
#pragma once

namespace CLI {
class App;
}

namespace flexor::cli {

// One function per command, and a line in the table of main.cpp.

} // namespace flexor::cli
