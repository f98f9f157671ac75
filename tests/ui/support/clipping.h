// Finds words that do not fit the room that they have been given.
#pragma once

#include <string>
#include <vector>

class QWidget;

namespace flexor::test {

/// Among the visible labels, buttons, choices, tabs and table headings. Also names whatever scrolls sideways, and a
/// page that scrolls at all.
std::vector<std::string> clippedTexts(const QWidget* root);

} // namespace flexor::test
