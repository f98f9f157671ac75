// The window's one look: colours, icons and markers. Colour is never the only cue. UI thread.
#pragma once

#include <QColor>

#include <cstddef>

class QIcon;
class QPainterPath;

namespace flexor {

/// Sets the style, palette, font and style sheet of the application, before any widget is made.
void applyTheme();

/// The style sheet names these as @ink, @muted and so on.
namespace theme {
inline constexpr QColor ink{0x1B, 0x27, 0x33};
inline constexpr QColor muted{0x55, 0x63, 0x72};
inline constexpr QColor line{0xD9, 0xDF, 0xE6};
inline constexpr QColor background{0xF3, 0xF5, 0xF8};
inline constexpr QColor surface{0xFF, 0xFF, 0xFF};
inline constexpr QColor accent{0x0B, 0x66, 0xA8};
inline constexpr QColor accentTint{0xE2, 0xEF, 0xF9};
} // namespace theme

enum class Status { neutral, good, warning, bad };

/// Dark enough for text on a light ground.
QColor statusColour(Status status);
/// A light ground for text in that colour.
QColor statusTint(Status status);
/// Each status has a shape of its own.
QIcon statusIcon(Status status);

/// `resources/icons/<name>.svg` in one colour, sharp at any scale.
QIcon themeIcon(const QString& name, const QColor& colour = theme::ink);

/// For the gesture or curve at `index`. No two of the first 156 share both colour and marker.
QColor seriesColour(std::size_t index);
/// A shape to fill, about `sizePx` across and centred on the origin.
QPainterPath seriesMarker(std::size_t index, double sizePx);
/// The marker in its colour, for lists and legends.
QIcon seriesIcon(std::size_t index);

} // namespace flexor
