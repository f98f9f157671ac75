#include "ui/game/sprites.h"

#include "ui/game/scenery.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace flexor {
namespace {

constexpr QColor lanternLight{0xFF, 0xB0, 0x4A};
constexpr double lanternY = 552;

QPointF onCircle(double turns, double radius) {
    return radius * QPointF(std::sin(2 * std::numbers::pi * turns), -std::cos(2 * std::numbers::pi * turns));
}

/// `age` runs from 0 to 1.
void paintSparks(QPainter& painter, QPointF centre, double radius, double age, const QColor& colour, int count) {
    const double spread = radius * (1 - std::pow(1 - age, 3));
    painter.setPen(QPen(faded(colour, 1.3 * (1 - age)), 2.4, Qt::SolidLine, Qt::RoundCap));
    for (int spark = 0; spark < count; ++spark) {
        const QPointF way = onCircle(static_cast<double>(spark) / count, spark % 2 == 0 ? spread : 0.7 * spread);
        const QPointF fall(0, 0.2 * radius * age * age);
        painter.drawLine(centre + (0.7 + 0.3 * age) * way + fall, centre + way + fall);
    }
}

/// The band is just as high as the balloon's middle may stray.
void paintTrail(QPainter& painter, const GameCamera& camera, const Flight& flight, double startS, bool inside) {
    constexpr int pieces = 40;
    QPolygonF upper;
    QPolygonF lower;
    for (int piece = 0; piece <= pieces; ++piece) {
        const double timeS = std::lerp(trailStartS - 0.35, trailEndS + 0.2, static_cast<double>(piece) / pieces);
        upper << camera.place(startS + timeS, flight.heightAt(timeS) + flight.tolerance());
        lower.prepend(camera.place(startS + timeS, flight.heightAt(timeS) - flight.tolerance()));
    }
    const QColor light = inside ? QColor(0xFF, 0xF0, 0xB0) : QColor(Qt::white);
    const auto fading = [&](const QColor& colour, double opacity) {
        QLinearGradient along(upper.front().x(), 0, upper.back().x(), 0);
        along.setStops({{0, faded(colour, 0)},
                        {0.1, faded(colour, opacity)},
                        {0.92, faded(colour, opacity)},
                        {1, faded(colour, 0)}});
        return QBrush(along);
    };
    painter.setPen(Qt::NoPen);
    painter.setBrush(fading(inside ? QColor(0x58, 0x34, 0x70) : QColor(0x1A, 0x2C, 0x6C), 0.36));
    painter.drawPolygon(QPolygonF(upper + lower));
    painter.setPen(QPen(fading(light, 0.9), inside ? 4 : 1.5));
    painter.drawPolyline(upper);
    painter.drawPolyline(lower);
}

void paintStars(QPainter& painter, const GameCamera& camera, const Flight& flight, double startS, QPointF balloon) {
    constexpr double sparkleS = 0.7;
    for (std::size_t star = 0; star < starsPerFlight; ++star) {
        const double timeS = Flight::starTimeS(star);
        const double ageS = camera.timeS - startS - timeS;
        const QPointF place = camera.place(startS + timeS, flight.heightAt(timeS));
        if (place.x() < -50 || place.x() > camera.width + 50) {
            continue;
        }
        if (!flight.caught[star] || ageS < 0) {
            painter.setOpacity(std::clamp(1 - 2 * ageS, 0.25, 1.0));
            paintGlow(painter, place, 30, starGold, 0.5);
            paintStar(painter, place, 14, 12 * std::sin(2 * camera.timeS + static_cast<double>(star)));
        } else if (ageS < sparkleS) {
            const double age = ageS / sparkleS;
            paintGlow(painter, balloon, 50 + 50 * age, starGold, 0.6 * (1 - age));
            paintSparks(painter, place, 62, age, {0xFF, 0xF4, 0xC0}, 12);
            QFont font = painter.font();
            font.setPixelSize(19);
            font.setBold(true);
            painter.setFont(font);
            painter.setPen(faded(Qt::white, 2 * (1 - age)));
            painter.drawText(place + QPointF(-48, -26 - 40 * age), QString("+%1").arg(flight.pointsEach()));
        }
        painter.setOpacity(1);
    }
}

void paintLantern(QPainter& painter, QPointF centre, double size, bool lit) {
    if (lit) {
        paintGlow(painter, centre, 4 + 52 * size, lanternLight, 0.4 + 0.35 * size);
    }
    QPainterPath paper(QPointF(-9, 17));
    paper.cubicTo(-16, 2, -19, -18, 0, -18);
    paper.cubicTo(19, -18, 16, 2, 9, 17);
    paper.closeSubpath();
    QLinearGradient light(0, -18, 0, 17);
    light.setStops({{0, lit ? QColor(0xF2, 0x70, 0x30) : QColor(0xE4, 0xDE, 0xEA)},
                    {1, lit ? QColor(0xFF, 0xF4, 0xB8) : QColor(0x9C, 0x96, 0xB4)}});
    painter.save();
    painter.translate(centre);
    painter.scale(size, size);
    painter.fillPath(paper, light);
    if (size > 0.5) { // near enough to show its ribs
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(QColor(0x60, 0x30, 0x20, 50), 1));
        painter.drawEllipse(QPointF(0, 0), 6, 17.5);
    }
    painter.fillRect(QRectF(-10, 16, 20, 3), QColor(0x5A, 0x38, 0x28));
    painter.restore();
}

/// A lit lantern rises to a place of its own in the sky, and stays there until the game ends.
void paintLanterns(QPainter& painter, const GameCamera& camera, const Flight& flight, double startS) {
    for (std::size_t lantern = 0; lantern < lanternsPerFlight; ++lantern) {
        const double timeS = startS + flight.lanternTimeS(lantern);
        const int number = static_cast<int>(startS) + static_cast<int>(lantern);
        const double sway = std::sin(1.6 * camera.timeS + number);
        const double ageS = camera.timeS - timeS;
        if (flight.lit[lantern] && ageS >= 0) {
            const double risen = 1 - std::exp(-ageS / 3);
            const QPointF from(camera.place(camera.timeS - 0.9 * (1 - std::exp(-ageS / 0.9)), 0).x(), lanternY);
            const QPointF home(camera.width * (0.03 + 0.94 * scattered(900 + number)) + 3 * sway,
                               95 + 215 * scattered(1100 + number));
            const QPointF place(std::lerp(from.x(), home.x(), std::pow(risen, 4)),
                                std::lerp(from.y(), home.y(), risen));
            paintLantern(painter, place, std::lerp(1.1, 0.2 + 0.14 * scattered(number), risen), true);
        } else if (const double x = camera.place(timeS, 0).x(); x > -40 && x < camera.width + 40) {
            painter.setPen(QPen(faded(Qt::white, 0.3), 1.2));
            painter.setBrush(faded(Qt::black, 0.15));
            painter.drawEllipse(QPointF(x, lanternY + 19), 22 + 2 * sway, 4);
            paintLantern(painter, {x, lanternY + 1.5 * sway}, 1, false);
        }
    }
}

/// The outline of the envelope, at a share of its width: each stripe is the same shape, narrower.
QPainterPath envelopeOutline(double share) {
    QPainterPath outline(QPointF(-11, 56));
    outline.cubicTo(-20, 38, -44, 24, -44, -4);
    outline.cubicTo(-44, -32, -23, -48, 0, -48);
    outline.cubicTo(23, -48, 44, -32, 44, -4);
    outline.cubicTo(44, 24, 20, 38, 11, 56);
    outline.closeSubpath();
    return QTransform::fromScale(share, 1).map(outline);
}

void paintBalloon(QPainter& painter, QPointF centre, double burn, double timeS) {
    constexpr QColor coral{0xE8, 0x4F, 0x45};
    constexpr QColor cream{0xFF, 0xF3, 0xDC};
    constexpr QColor wicker{0x8E, 0x5C, 0x32};
    painter.save();
    painter.translate(centre);
    painter.rotate(1.6 * std::sin(1.3 * timeS));
    painter.setPen(QPen(wicker.darker(160), 1.2));
    painter.drawLine(QPointF(-10, 56), QPointF(-10, 80));
    painter.drawLine(QPointF(10, 56), QPointF(10, 80));
    if (burn > 0) {
        const double tall = (9 + 15 * burn) * (1 + 0.1 * std::sin(23 * timeS));
        paintGlow(painter, {0, 64}, 22 + 30 * burn, lanternLight, 0.9);
        QPainterPath flame(QPointF(0, 77));
        flame.cubicTo(-10, 74, -3, 77 - 0.6 * tall, 0, 77 - tall);
        flame.cubicTo(3, 77 - 0.6 * tall, 10, 74, 0, 77);
        painter.fillPath(flame, QColor(0xFF, 0xF2, 0xA8));
    }
    const std::array widths{1.0, 0.84, 0.56, 0.2};
    for (std::size_t stripe = 0; stripe < widths.size(); ++stripe) {
        painter.fillPath(envelopeOutline(widths[stripe]), stripe % 2 == 0 ? coral : cream);
    }
    QRadialGradient roundness(QPointF(14, -20), 82);
    roundness.setStops({{0, faded(Qt::white, 0.3)}, {0.4, faded(cream, 0)}, {1, QColor(0x30, 0x14, 0x48, 150)}});
    painter.fillPath(envelopeOutline(1), roundness);
    QRadialGradient fire(QPointF(0, 56), 78);
    fire.setStops({{0, faded(starGold, 0.85 * burn)}, {1, faded(lanternLight, 0)}});
    painter.fillPath(envelopeOutline(1), fire);

    // The badge marks the point that must be inside the trail.
    painter.setPen(QPen(cream, 2));
    painter.setBrush(QColor(0x1E, 0x3A, 0x66));
    painter.drawEllipse(QPointF(0, 0), 12, 12);
    paintStar(painter, {0, 0}, 8);
    painter.setPen(Qt::NoPen);
    painter.setBrush(wicker);
    painter.drawRoundedRect(QRectF(-11, 80, 22, 16), 4, 4);
    painter.setBrush(wicker.lighter(140));
    painter.drawRoundedRect(QRectF(-13, 78, 26, 4.5), 2, 2);
    painter.setBrush(coral.darker(150));
    painter.drawRoundedRect(QRectF(-12, 54, 24, 4), 2, 2);
    painter.restore();
}

void paintFireworks(QPainter& painter, const GameCamera& camera) {
    constexpr std::array<QColor, 3> colours{starGold, QColor(0xFF, 0x8F, 0xA8), QColor(0x8F, 0xE0, 0xFF)};
    for (int rocket = 0; rocket < 9; ++rocket) {
        const double age = (camera.timeS - gameS - 0.25 * rocket) / 1.5;
        if (age > 0 && age < 1) {
            const QPointF place(camera.width * (0.1 + 0.1 * (rocket * 4 % 9)), 90 + 130 * scattered(40 + rocket));
            const QColor& colour = colours[static_cast<std::size_t>(rocket) % colours.size()];
            paintGlow(painter, place, 110, colour, 0.35 * (1 - age));
            paintSparks(painter, place, 90, age, colour, 36);
        }
    }
}

} // namespace

QPointF GameCamera::place(double atS, double height) const {
    constexpr double balloonShare = 0.3;
    constexpr double sightS = 5.4; // a trail is planned a little earlier than this
    return {width * (balloonShare + (1 - balloonShare) * (atS - timeS) / sightS), 436 - 318 * height};
}

void paintStar(QPainter& painter, QPointF centre, double radius, double turnDeg) {
    QPolygonF points;
    for (int corner = 0; corner < 10; ++corner) {
        points << centre + onCircle(corner / 10.0 + turnDeg / 360, corner % 2 == 0 ? radius : 0.5 * radius);
    }
    painter.setPen(QPen(QColor(0xC8, 0x82, 0x14), radius / 10, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(starGold);
    painter.drawPolygon(points);
}

void paintSprites(QPainter& painter, const GameCamera& camera, const GameView& view, double height) {
    const QPointF balloon = camera.place(camera.timeS, height);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(Qt::black, 0.22 * (1 - height)));
    painter.drawEllipse(QPointF(balloon.x(), lanternY), 24 + 26 * height, 4 + 2 * height);
    double startS = 0;
    for (const Flight& flight : view.flights) {
        paintLanterns(painter, camera, flight, startS);
        startS += flightS;
    }
    startS = 0;
    for (const Flight& flight : view.flights) {
        if (startS + flightS > camera.timeS) {
            paintTrail(painter, camera, flight, startS,
                       &flight == &view.flight() && view.lifting() &&
                           std::abs(height - flight.heightAt(view.flightTimeS())) <= flight.tolerance());
            paintStars(painter, camera, flight, startS, balloon);
        }
        startS += flightS;
    }
    paintFireworks(painter, camera);
    paintBalloon(painter, balloon, view.lift, camera.timeS);
}

} // namespace flexor
