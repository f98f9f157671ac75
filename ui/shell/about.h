// The About box: version, what Flexor is not, where the data is, and the licences. UI thread.
#pragma once

#include <filesystem>

class QWidget;

namespace flexor {

void showAbout(QWidget* parent, const std::filesystem::path& libraryFolder);

} // namespace flexor
