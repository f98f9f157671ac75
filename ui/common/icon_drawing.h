// Draws the icons of resources/icons without Qt Svg, which not every build has. UI thread.
#pragma once

#include <QBrush>
#include <QPainterPath>
#include <QPen>

#include <vector>

class QPainter;

namespace flexor {

/// The part of SVG that the icons use: path, circle and rect, each with a plain fill and a stroke with round ends.
/// Paths take the commands M, L, H, V, C, S, A (of circles) and Z.
class IconDrawing {
public:
    /// Throws an Error that names anything beyond that part.
    IconDrawing(const QByteArray& svg, const QColor& currentColour);

    void paint(QPainter& painter, const QRectF& square) const;

private:
    struct Shape {
        QPainterPath outline;
        QBrush fill;
        QPen stroke;
    };

    double side_ = 1; ///< of the view box
    std::vector<Shape> shapes_;
};

} // namespace flexor
