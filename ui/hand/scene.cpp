#include "ui/hand/scene.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace flexor::hand {
namespace {

constexpr QRgb arrowColour = 0xFF0B5CAD;
constexpr int largestPicturePx = 8192;

QImage blankImage(QSize sizePx) {
    QImage image(sizePx, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return image;
}

QImage figureImage(const Scene& scene, QSize sizePx) {
    auto viewport = viewportFor(scene.bounds, sizePx.width(), sizePx.height());
    // Nails and creases are finer than a small picture's pixels.
    if (viewport.pixelsPerMm < 1.6F && !scene.look.moving) {
        viewport = viewportFor(scene.bounds, 2 * sizePx.width(), 2 * sizePx.height());
    }
    QImage image(viewport.widthPx, viewport.heightPx, QImage::Format_ARGB32_Premultiplied);
    render(figureOf(scene.pose, scene.angle, scene.style), viewport, scene.look,
           {reinterpret_cast<std::uint32_t*>(image.bits()), static_cast<std::size_t>(image.sizeInBytes()) / 4});
    return image.size() == sizePx ? image : image.scaled(sizePx, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

QPointF flat(Vec point) {
    return {point.x, point.y};
}

void drawArrow(QPainter& painter, const Arrow& arrow) {
    constexpr double headMm = 3 * arrowWidthMm;
    const auto tip = flat(arrow.path.back());
    auto neck = arrow.path.size() - 1;
    while (neck > 0 && QLineF(flat(arrow.path[neck]), tip).length() < headMm) {
        --neck;
    }
    const auto base = flat(arrow.path[neck]);
    const auto forward = (tip - base) / std::max(QLineF(base, tip).length(), 1e-3);
    const QPointF sideways(-forward.y() * headMm / 2, forward.x() * headMm / 2);
    const QPolygonF head({base + forward * headMm, base + sideways, base - sideways});
    QPolygonF front;
    QPolygonF behind;
    for (std::size_t at = 0; at <= neck; ++at) {
        const bool hidden = arrow.encircles && arrow.path[at].z < 0 && front.isEmpty();
        if (!hidden && front.isEmpty() && !behind.isEmpty()) {
            front << behind.back();
        }
        (hidden ? behind : front) << flat(arrow.path[at]);
    }
    const auto pen = [](QColor colour, double width, Qt::PenCapStyle cap = Qt::RoundCap) {
        return QPen(colour, width, Qt::SolidLine, cap, Qt::RoundJoin);
    };
    for (const auto& [colour, edgeMm] : {std::pair{QColor(Qt::white), 3.0}, std::pair{QColor(arrowColour), 0.5}}) {
        painter.setPen(
            pen(colour, arrowWidthMm + edgeMm, colour == Qt::white && arrow.encircles ? Qt::FlatCap : Qt::RoundCap));
        painter.drawPolyline(front);
        painter.setPen(pen(colour, edgeMm));
        painter.setBrush(colour);
        painter.drawPolygon(head);
    }
    painter.setCompositionMode(QPainter::CompositionMode_DestinationOver);
    painter.setPen(pen(QColor(0x7F, 0xA8, 0xD4), arrowWidthMm));
    painter.drawPolyline(behind);
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
}

} // namespace

Scene sceneOf(const Gesture& gesture, const HandStyle& style, bool withRest) {
    return {gesture.pose,
            gesture.view,
            style,
            boundsOf(gesture, style, withRest),
            {emphasisOf(gesture)},
            arrowsOf(gesture, style)};
}

Scene blend(const Scene& from, const Scene& to, float share) {
    auto scene = to;
    scene.pose = blend(from.pose, to.pose, share);
    scene.angle = blend(from.angle, to.angle, share);
    scene.bounds = {mix(from.bounds.low, to.bounds.low, share), mix(from.bounds.high, to.bounds.high, share)};
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        scene.look.emphasis[digit] = mix(from.look.emphasis[digit], to.look.emphasis[digit], share);
    }
    if (from.angle != to.angle) {
        scene.bounds.add(figureOf(scene.pose, scene.angle, scene.style));
        scene.arrowOpacity = ramp(0.7F, 1, share);
    }
    return scene;
}

QSize sizeInMotion(const Scene& scene, QSize sizePx) {
    constexpr float finestPixelsPerMm = 2;
    const auto viewport = viewportFor(scene.bounds, sizePx.width(), sizePx.height());
    return viewport.pixelsPerMm > finestPixelsPerMm ? sizePx * (finestPixelsPerMm / viewport.pixelsPerMm) : sizePx;
}

QImage imageOf(const Scene& scene, QSize sizePx) {
    if (sizePx.isEmpty()) {
        return {};
    }
    auto image = figureImage(scene, sizePx);
    if (scene.arrows.empty()) {
        return image;
    }
    const auto viewport = viewportFor(scene.bounds, sizePx.width(), sizePx.height());
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(scene.arrowOpacity);
    painter.translate(sizePx.width() / 2.0, sizePx.height() / 2.0);
    painter.scale(viewport.pixelsPerMm, -viewport.pixelsPerMm);
    painter.translate(-flat(viewport.centre));
    for (const auto& arrow : scene.arrows) {
        drawArrow(painter, arrow);
    }
    painter.end();
    return image;
}

QImage imageOfBothHands(const Scene& scene, QSize sizePx) {
    const QSize halfPx(sizePx.width() / 2, sizePx.height());
    if (halfPx.isEmpty()) {
        return {};
    }
    auto other = scene;
    other.style.prosthesis = scene.style.prosthesis && scene.style.bothAffected;
    const auto affected = imageOf(scene, halfPx);
    const auto mirrored = (other.style == scene.style ? affected : imageOf(other, halfPx)).mirrored(true, false);
    const bool left = scene.style.side == HandSide::left;
    auto image = blankImage(sizePx);
    QPainter painter(&image);
    painter.drawImage(0, 0, left ? affected : mirrored);
    painter.drawImage(sizePx.width() - halfPx.width(), 0, left ? mirrored : affected);
    painter.end();
    return image;
}

QImage cardOf(const Gesture& gesture, QSize sizePx) {
    if (sizePx.isEmpty()) {
        return {};
    }
    auto bytes = QByteArray::fromStdString(gesture.picture);
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    const bool usable = !bytes.isEmpty() && std::max(reader.size().width(), reader.size().height()) <= largestPicturePx;
    const auto picture = usable ? reader.read() : QImage();

    auto image = blankImage(sizePx);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!picture.isNull()) {
        const auto scaled = picture.scaled(sizePx, Qt::KeepAspectRatio, Qt::SmoothTransformation);
        painter.drawImage((sizePx.width() - scaled.width()) / 2, (sizePx.height() - scaled.height()) / 2, scaled);
    } else {
        const double side = 0.9 * std::min(sizePx.width(), sizePx.height());
        const QRectF card((sizePx.width() - side) / 2, (sizePx.height() - side) / 2, side, side);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(0xE3, 0xEC, 0xF6));
        painter.drawRoundedRect(card, side / 12, side / 12);
        auto font = painter.font();
        font.setBold(true);
        font.setPixelSize(std::max(6, static_cast<int>(side / 8)));
        painter.setFont(font);
        painter.setPen(QColor(arrowColour));
        painter.drawText(card, Qt::AlignCenter | Qt::TextWordWrap, QString::fromStdString(gesture.name));
    }
    painter.end();
    return image;
}

} // namespace flexor::hand
