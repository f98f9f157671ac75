// The manual, which is compiled in, in a window of its own that can stay open beside the work. UI thread.
#pragma once

class QWidget;

namespace flexor {

/// Opens it at the physiotherapist's guide, and later where it was left. The window is named "help".
void showHelp(QWidget* parent);

} // namespace flexor
