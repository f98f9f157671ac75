#include "ui/common/icon_drawing.h"

#include "core/base/error.h"

#include <QPainter>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <QtMath>

#include <array>
#include <cmath>
#include <utility>

namespace flexor {
namespace {

[[noreturn]] void refuseInIcon(const QString& what) {
    throw Error("An icon uses \"" + what.toStdString() + "\", which Flexor cannot draw.");
}

void addCircularArc(QPainterPath& path, double radius, bool large, bool clockwise, QPointF end) {
    const QLineF chord(path.currentPosition(), end);
    const double half = chord.length() / 2;
    radius = std::max(radius, half);
    const QLineF left = chord.normalVector().unitVector();
    const double offset = std::sqrt(radius * radius - half * half) * (large == clockwise ? 1 : -1);
    const QPointF centre = chord.center() + offset * QPointF(left.dx(), left.dy());
    // QPainterPath::arcTo() starts and ends a little beside its angles, which shows as a kink in a stroke.
    constexpr int curves = 4;
    QLineF spoke(centre, chord.p1());
    const double stepDegrees = (spoke.angleTo({centre, end}) - (clockwise ? 360 : 0)) / curves;
    const double reach = 4.0 / 3 * std::tan(qDegreesToRadians(stepDegrees) / 4);
    for (int curve = 0; curve < curves; ++curve) {
        const QPointF first = spoke.p2() + reach * QPointF(spoke.dy(), -spoke.dx());
        spoke.setAngle(spoke.angle() + stepDegrees);
        path.cubicTo(first, spoke.p2() - reach * QPointF(spoke.dy(), -spoke.dx()), spoke.p2());
    }
}

QPainterPath parseSvgPath(const QString& data) {
    static const QRegularExpression token(R"([A-Za-z]|-?(\d*\.\d+|\d+))");
    auto tokens = token.globalMatch(data);
    const auto number = [&] {
        if (!tokens.hasNext() || tokens.peekNext().captured().front().isLetter()) {
            refuseInIcon(data);
        }
        return tokens.next().captured().toDouble();
    };
    QPainterPath path;
    QChar command;
    QPointF reach; // from the last curve's second control point to its end
    while (tokens.hasNext()) {
        if (tokens.peekNext().captured().front().isLetter()) {
            command = tokens.next().captured().front();
        }
        const QPointF here = path.currentPosition();
        const QPointF origin = command.isLower() ? here : QPointF();
        const auto point = [&] { return origin + QPointF{number(), number()}; };
        const QPointF mirrored = here + std::exchange(reach, {});
        switch (command.toUpper().toLatin1()) {
        case 'M':
            path.moveTo(point());
            command = command.isLower() ? u'l' : u'L';
            break;
        case 'L':
            path.lineTo(point());
            break;
        case 'H':
            path.lineTo(origin.x() + number(), here.y());
            break;
        case 'V':
            path.lineTo(here.x(), origin.y() + number());
            break;
        case 'C':
        case 'S': {
            const QPointF first = command.toUpper() == 'C' ? point() : mirrored;
            const QPointF second = point();
            path.cubicTo(first, second, point());
            reach = path.currentPosition() - second;
            break;
        }
        case 'A': {
            const std::array values{number(), number(), number(), number(), number()};
            if (values[0] != values[1]) {
                refuseInIcon(data);
            }
            addCircularArc(path, values[0], values[3] != 0, values[4] != 0, point());
            break;
        }
        case 'Z':
            path.closeSubpath();
            command = {};
            break;
        default:
            refuseInIcon(data);
        }
    }
    return path;
}

QPainterPath outlineOfElement(const QString& element, const QXmlStreamAttributes& attributes) {
    const auto number = [&](const char* name) { return attributes.value(name).toDouble(); };
    QPainterPath path;
    if (element == "path") {
        path = parseSvgPath(attributes.value("d").toString());
    } else if (element == "circle") {
        path.addEllipse({number("cx"), number("cy")}, number("r"), number("r"));
    } else if (element == "rect") {
        path.addRoundedRect(number("x"), number("y"), number("width"), number("height"), number("rx"), number("rx"));
    } else {
        refuseInIcon(element);
    }
    path.setFillRule(Qt::WindingFill);
    return path;
}

} // namespace

IconDrawing::IconDrawing(const QByteArray& svg, const QColor& currentColour) {
    QXmlStreamReader xml(svg);
    xml.readNextStartElement();
    const QXmlStreamAttributes root = xml.attributes();
    side_ = root.value("viewBox").toString().section(' ', -1).toDouble();
    for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
        const QXmlStreamAttributes own = xml.attributes();
        const auto style = [&](const char* name, const QString& otherwise) {
            const auto& holder = own.hasAttribute(name) ? own : root;
            return holder.hasAttribute(name) ? holder.value(name).toString() : otherwise;
        };
        const auto brush = [&](const QString& colour) {
            return colour == "none" ? QBrush() : QBrush(colour == "currentColor" ? currentColour : QColor(colour));
        };
        shapes_.push_back({outlineOfElement(xml.name().toString(), own), brush(style("fill", "black")),
                           QPen(brush(style("stroke", "none")), style("stroke-width", "1").toDouble(), Qt::SolidLine,
                                Qt::RoundCap, Qt::RoundJoin)});
    }
    if (xml.hasError()) {
        refuseInIcon(xml.errorString());
    }
}

void IconDrawing::paint(QPainter& painter, const QRectF& square) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(square.topLeft());
    painter.scale(square.width() / side_, square.height() / side_);
    for (const Shape& shape : shapes_) {
        painter.fillPath(shape.outline, shape.fill);
        painter.strokePath(shape.outline, shape.stroke);
    }
    painter.restore();
}

} // namespace flexor
