// Decodes with Windows' own tables, since a Qt without ICU knows Unicode and Latin-1 alone. Any thread.
#pragma once

#include <string>

class QStringDecoder;

namespace flexor {

/// For a name such as "windows-1251" or "shift_jis". Not valid if Windows lacks that code page, or on another system.
QStringDecoder windowsDecoder(const std::string& encoding);

} // namespace flexor
