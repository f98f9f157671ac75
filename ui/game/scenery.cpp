#include "ui/game/scenery.h"

#include "core/game/game.h"

#include <QPainter>
#include <QPainterPath>
#include <QPixmapCache>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace flexor {
namespace {

struct Daylight {
    QColor zenith;
    QColor sky;
    QColor horizon;
    QColor land;
    double night; ///< from 0 to 1
};

Daylight daylightAt(double timeS) {
    constexpr std::array<Daylight, 4> hours{
        {{{0x2A, 0x6F, 0xC0}, {0x74, 0xB4, 0xE4}, {0xFF, 0xE6, 0xBC}, {0x12, 0x45, 0x55}, 0},
         {{0x37, 0x4C, 0x9E}, {0xC4, 0x7F, 0xAA}, {0xFF, 0xBE, 0x78}, {0x2A, 0x27, 0x55}, 0},
         {{0x1B, 0x21, 0x5C}, {0x66, 0x44, 0x8C}, {0xF0, 0x86, 0x70}, {0x17, 0x15, 0x3C}, 0.45},
         {{0x08, 0x0E, 0x2E}, {0x1B, 0x28, 0x62}, {0x55, 0x58, 0x9E}, {0x08, 0x0C, 0x24}, 1}}};
    const double hour = std::clamp(3 * timeS / gameS, 0.0, 2.999);
    const Daylight& from = hours[static_cast<std::size_t>(hour)];
    const Daylight& to = hours[static_cast<std::size_t>(hour) + 1];
    const double share = hour - std::floor(hour);
    return {mixed(from.zenith, to.zenith, share), mixed(from.sky, to.sky, share),
            mixed(from.horizon, to.horizon, share), mixed(from.land, to.land, share),
            std::lerp(from.night, to.night, share)};
}

/// Wraps a place that drifts to the left, out of sight by `margin` on either side.
double drifted(double x, double width, double margin) {
    const double period = width + 2 * margin;
    return x - period * std::floor(x / period) - margin;
}

void paintNightSky(QPainter& painter, double width, double timeS, double night) {
    for (int star = 0; star < 110 && night > 0; ++star) {
        const double high = scattered(3 * star + 1);
        const double twinkle = 0.7 + 0.3 * std::sin(timeS * (1 + high) + star);
        const double radius = 0.6 + 0.8 * scattered(3 * star + 2);
        painter.setBrush(faded(Qt::white, night * twinkle * (1 - 0.7 * high)));
        painter.drawEllipse(QPointF(width * scattered(3 * star), 330 * high), radius, radius);
    }
}

void paintClouds(QPainter& painter, double width, double timeS, const Daylight& light) {
    const QColor colour = faded(mixed(light.horizon, Qt::white, 0.5), 0.3 - 0.22 * light.night);
    for (int cloud = 0; cloud < 5; ++cloud) {
        const double size = 0.6 + 0.6 * scattered(500 + cloud);
        QPainterPath shape;
        shape.setFillRule(Qt::WindingFill);
        shape.addRoundedRect(QRectF(-95, -11, 190, 22), 11, 11);
        shape.addEllipse(QPointF(-36, -12), 28, 21);
        shape.addEllipse(QPointF(6, -20), 35, 30);
        shape.addEllipse(QPointF(46, -9), 24, 18);
        const double x = drifted((width + 300) * cloud / 5 - 11 * size * timeS, width, 150);
        painter.fillPath(QTransform(size, 0, 0, size, x, 95 + 150 * scattered(520 + cloud)).map(shape), colour);
    }
}

struct Ridge {
    double height;
    double peakWidth;
    double speed; ///< in units a second: the nearer, the faster
    double haze;
};

QPainterPath ridgeOutline(const Ridge& ridge, double width, double timeS) {
    const double step = ridge.peakWidth / 6;
    const double offset = ridge.speed * timeS;
    QPainterPath outline(QPointF(-step, horizonY));
    for (auto point = static_cast<int>(offset / step) - 1; point * step - offset < width + 2 * step; ++point) {
        const double along = point / 6.0 + ridge.height;
        const double peaks = 1 - std::abs(std::sin(1.57 * along));
        const double rise = 0.3 + (0.42 + 0.2 * std::sin(0.9 * along)) * peaks + 0.12 * std::sin(0.53 * along) +
                            0.08 * scattered(point + static_cast<int>(ridge.height));
        outline.lineTo(point * step - offset, horizonY - ridge.height * rise);
    }
    outline.lineTo(width + 2 * step, horizonY);
    return outline;
}

QPainterPath pineShore(double width, double timeS) {
    constexpr double step = 11;
    const double offset = 42 * timeS;
    QPainterPath outline(QPointF(-2 * step, horizonY));
    for (auto tree = static_cast<int>(offset / step) - 1; tree * step - offset < width + step; ++tree) {
        const double x = tree * step - offset;
        const double wood = std::clamp(0.45 + std::sin(0.11 * tree) + 0.4 * std::sin(0.29 * tree), 0.0, 1.0);
        const double ground = horizonY - 3 - 8 * wood;
        const double tall = wood * (15 + 20 * scattered(tree));
        outline.lineTo(x, ground);
        outline.lineTo(x + 0.3 * step, ground - 0.45 * tall);
        outline.lineTo(x + 0.2 * step, ground - 0.42 * tall);
        outline.lineTo(x + 0.5 * step, ground - tall);
        outline.lineTo(x + 0.8 * step, ground - 0.42 * tall);
        outline.lineTo(x + 0.7 * step, ground - 0.45 * tall);
    }
    outline.lineTo(width + 2 * step, horizonY);
    return outline;
}

void paintLand(QPainter& painter, const QPainterPath& outline, double height, const QColor& top, const QColor& foot) {
    QLinearGradient shade(0, horizonY - height, 0, horizonY);
    shade.setStops({{0, top}, {1, foot}});
    painter.fillPath(outline, top == foot ? QBrush(top) : QBrush(shade));
    // Smooth edges take long to draw, and are not missed on the water.
    painter.setRenderHint(QPainter::Antialiasing, false);
    constexpr double squash = 0.62;
    painter.fillPath(QTransform(1, 0, 0, -squash, 0, (1 + squash) * horizonY).map(outline), faded(top, 0.34));
    painter.setRenderHint(QPainter::Antialiasing);
}

void paintRipples(QPainter& painter, double width, double timeS, const Daylight& light, double lightX) {
    for (int ripple = 0; ripple < 45; ++ripple) {
        const double near = scattered(700 + ripple);
        const double x = drifted(3 * width * scattered(800 + ripple) - (45 + 110 * near) * timeS, width, 60);
        const double length = 14 + 56 * near;
        const double glitter = std::exp(-std::pow((x - lightX) / 110, 2));
        painter.setBrush(faded(mixed(light.horizon, Qt::white, 0.55),
                               (0.13 + 0.5 * glitter) * (0.7 + 0.3 * std::sin(1.5 * timeS + ripple))));
        painter.drawEllipse(QPointF(x, horizonY + 8 + 170 * near * near), length / 2, 0.6 + near);
    }
}

} // namespace

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto part = static_cast<float>(std::clamp(share, 0.0, 1.0));
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), part), std::lerp(from.greenF(), to.greenF(), part),
                            std::lerp(from.blueF(), to.blueF(), part));
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)));
    return colour;
}

double scattered(int index) {
    auto bits = static_cast<std::uint32_t>(index + 1) * 0x9E3779B1U;
    bits = (bits ^ (bits >> 15U)) * 0x85EBCA6BU;
    bits = (bits ^ (bits >> 13U)) * 0xC2B2AE35U;
    return (bits >> 16U) / 65536.0;
}

// From a picture that is kept, because the night sky has too many for a gradient each.
void paintGlow(QPainter& painter, QPointF centre, double radius, const QColor& colour, double opacity) {
    constexpr int radiusPx = 64;
    const QString key = "glow" + colour.name();
    QPixmap glow;
    if (!QPixmapCache::find(key, &glow)) {
        glow = QPixmap(2 * radiusPx, 2 * radiusPx);
        glow.fill(Qt::transparent);
        QRadialGradient light(radiusPx, radiusPx, radiusPx);
        light.setStops({{0, colour}, {0.45, faded(colour, 0.3)}, {1, faded(colour, 0)}});
        QPainter(&glow).fillRect(glow.rect(), light);
        QPixmapCache::insert(key, glow);
    }
    painter.setPen(Qt::NoPen);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setOpacity(painter.opacity() * opacity);
    painter.drawPixmap(QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)), glow, glow.rect());
    painter.restore();
}

void paintRoundCorners(QPainter& painter, const QRectF& picture, const QColor& ground) {
    QPainterPath corners;
    corners.addRect(picture);
    corners.addRoundedRect(picture, 10, 10);
    painter.fillPath(corners, ground);
}

void paintScenery(QPainter& painter, double width, double timeS) {
    const Daylight light = daylightAt(timeS);
    QLinearGradient sky(0, 0, 0, horizonY);
    sky.setStops({{0, light.zenith}, {0.5, light.sky}, {0.92, light.horizon}});
    painter.fillRect(QRectF(0, 0, width, horizonY + 1), sky);
    painter.setPen(Qt::NoPen);
    paintNightSky(painter, width, timeS, light.night);

    // The moon rises where the sun has set. Both are pale and large, so that neither is taken for a star to catch.
    const double day = timeS / gameS;
    const bool sunny = day < 0.64;
    const QPointF disc(0.8 * width, sunny ? 190 + 430 * day : std::max(150.0, 465 - 900 * (day - 0.64)));
    const QColor shine = sunny ? mixed({0xFF, 0xFA, 0xE4}, {0xFF, 0xDC, 0xA0}, 2 * day) : QColor(0xE8, 0xEC, 0xFF);
    paintGlow(painter, disc, sunny ? 190 : 110, shine, std::min(sunny ? 0.75 : 0.4, 9 * std::abs(day - 0.64)));
    painter.setBrush(shine);
    painter.drawEllipse(disc, sunny ? 36 : 25, sunny ? 36 : 25);
    paintClouds(painter, width, timeS, light);

    QLinearGradient water(0, horizonY, 0, sceneHeight);
    water.setStops({{0, mixed(light.horizon, light.sky, 0.25)},
                    {0.45, mixed(light.sky, light.zenith, 0.45)},
                    {1, mixed(light.zenith, light.land, 0.6)}});
    painter.fillRect(QRectF(0, horizonY, width, sceneHeight - horizonY), water);
    const QColor mist = mixed(light.sky, light.horizon, 0.45);
    for (const Ridge& ridge : {Ridge{175, 170, 6, 0.7}, Ridge{113, 140, 13, 0.48}, Ridge{58, 190, 24, 0.26}}) {
        paintLand(painter, ridgeOutline(ridge, width, timeS), ridge.height, mixed(light.land, light.sky, ridge.haze),
                  mixed(light.land, mist, ridge.haze + 0.2));
    }
    paintLand(painter, pineShore(width, timeS), 40, light.land, light.land);
    paintRipples(painter, width, timeS, light, disc.x());
}

} // namespace flexor
