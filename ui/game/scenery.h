// The game's landscape: a mountain lake from afternoon to night. UI thread.
#pragma once

#include <QColor>
#include <QRectF>

class QPainter;

namespace flexor {

/// The game is drawn in units of its own: this many high, and as wide as the window makes it.
inline constexpr double sceneHeight = 600;
inline constexpr double horizonY = 420;

/// The sun sets as `timeS` goes through the game, and the shore drifts by.
void paintScenery(QPainter& painter, double width, double timeS);

/// A soft round light.
void paintGlow(QPainter& painter, QPointF centre, double radius, const QColor& colour, double opacity);

/// Covers the corners of a finished picture with the colour around it.
void paintRoundCorners(QPainter& painter, const QRectF& picture, const QColor& ground);

QColor mixed(const QColor& from, const QColor& to, double share);
QColor faded(QColor colour, double opacity);

/// A number from 0 to 1 that looks random, and is always the same for `index`.
double scattered(int index);

} // namespace flexor
