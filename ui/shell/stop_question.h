// The question that a page asks before its work is cut off. UI thread.
#pragma once

#include "ui/shell/page.h"

#include <optional>

namespace flexor {

/// confirm(), with "Go on" to refuse, which also says if Flexor is about to close.
bool confirmStop(Page* page, std::optional<Page::Leaving> leaving, const QString& question, const QString& consequence,
                 const QString& stopText);

} // namespace flexor
