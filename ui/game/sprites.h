// What moves in the game: the balloon, its trails of stars, the lanterns and the fireworks. UI thread.
#pragma once

#include "core/game/game.h"

#include <QColor>
#include <QPointF>

class QPainter;

namespace flexor {

inline constexpr QColor starGold{0xFF, 0xD5, 0x4A};

/// Where a moment of the game and a height lie in the scene, while `timeS` is at the balloon.
struct GameCamera {
    double width = 0;
    double timeS = 0;

    QPointF place(double atS, double height) const;
};

/// Everything of `view` but words. The camera's time and `height` may lie between two of the game's steps.
void paintSprites(QPainter& painter, const GameCamera& camera, const GameView& view, double height);

void paintStar(QPainter& painter, QPointF centre, double radius, double turnDeg = 0);

} // namespace flexor
