// The About box: version, what Flexor is not, and the licences. UI thread.
#pragma once

class QWidget;

namespace flexor {

void showAbout(QWidget* parent);

} // namespace flexor
