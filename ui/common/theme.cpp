#include "ui/common/theme.h"

#include "core/base/resources.h"
#include "ui/common/icon_drawing.h"
#include "ui/common/strings.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include <array>
#include <cmath>
#include <functional>
#include <numbers>

namespace flexor {
namespace {

class DrawnIcon : public QIconEngine {
public:
    using Draw = std::function<void(QPainter&, const QRectF&)>;
    explicit DrawnIcon(Draw draw) : draw_(std::move(draw)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override {
        const int side = std::min(rect.width(), rect.height());
        QRectF square(0, 0, side, side);
        square.moveCenter(QRectF(rect).center());
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(mode == QIcon::Disabled ? 0.4 : 1);
        draw_(*painter, square);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        if (!pixmap.isNull()) {
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            paint(&painter, pixmap.rect(), mode, state);
        }
        return pixmap;
    }

    QIconEngine* clone() const override { return new DrawnIcon(draw_); }

private:
    Draw draw_;
};

/// Corners alternate between the outer and the inner radius; the first points `turn` of a circle from straight up.
QPainterPath polygon(int corners, double turn, double outer, double inner) {
    QPolygonF points;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (turn + static_cast<double>(corner) / corners);
        points << QPointF(std::sin(angle), -std::cos(angle)) * (corner % 2 == 0 ? outer : inner);
    }
    QPainterPath path;
    path.addPolygon(points);
    path.closeSubpath();
    return path;
}

QPainterPath unitMarker(std::size_t index) {
    QPainterPath path;
    const auto plus = [&path] {
        path.setFillRule(Qt::WindingFill);
        path.addRect(-1.1, -0.33, 2.2, 0.66);
        path.addRect(-0.33, -1.1, 0.66, 2.2);
        return path.simplified();
    };
    switch (index % 13) {
    case 0:
        path.addEllipse(QPointF(), 0.95, 0.95);
        return path;
    case 1:
        return polygon(4, 0.125, 1.2, 1.2);
    case 2:
        return polygon(3, 0, 1.2, 1.2);
    case 3:
        return polygon(4, 0, 1.2, 0.95);
    case 4:
        return plus();
    case 5:
        return polygon(3, 0.5, 1.2, 1.2);
    case 6:
        return polygon(10, 0, 1.25, 0.55);
    case 7:
        return QTransform().rotate(45).map(plus());
    case 8:
        return polygon(3, 0.25, 1.2, 1.2);
    case 9:
        path.addEllipse(QPointF(), 1, 1);
        path.addEllipse(QPointF(), 0.5, 0.5);
        return path;
    case 10:
        return polygon(3, 0.75, 1.2, 1.2);
    case 11:
        path.addPolygon(QPolygonF({{-0.9, -1}, {0.9, -1}, {-0.9, 1}, {0.9, 1}, {-0.9, -1}}));
        return path;
    default:
        path.addRect(-0.95, -0.95, 1.9, 1.9);
        path.addRect(-0.45, -0.45, 0.9, 0.9);
        return path;
    }
}

QString styleSheet() {
    QString sheet = toQt(readResource("resources/style/flexor.qss"));
    // A name comes before any that is its beginning.
    const std::pair<const char*, QColor> colours[] = {{"@ink", theme::ink},
                                                      {"@muted", theme::muted},
                                                      {"@line", theme::line},
                                                      {"@background", theme::background},
                                                      {"@surface", theme::surface},
                                                      {"@accentTint", theme::accentTint},
                                                      {"@accent", theme::accent},
                                                      {"@goodTint", statusTint(Status::good)},
                                                      {"@good", statusColour(Status::good)},
                                                      {"@warningTint", statusTint(Status::warning)},
                                                      {"@warning", statusColour(Status::warning)},
                                                      {"@badTint", statusTint(Status::bad)},
                                                      {"@bad", statusColour(Status::bad)}};
    for (const auto& [name, colour] : colours) {
        sheet.replace(name, colour.name());
    }
    return sheet;
}

} // namespace

void applyTheme() {
    QApplication::setStyle("Fusion");
    QPalette palette(theme::surface, theme::background);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme::ink);
        palette.setColor(QPalette::Disabled, role, QColor(0x8C, 0x97, 0xA3));
    }
    palette.setColor(QPalette::Base, theme::surface);
    palette.setColor(QPalette::AlternateBase, theme::background);
    palette.setColor(QPalette::PlaceholderText, QColor(0x6E, 0x7B, 0x88));
    palette.setColor(QPalette::Highlight, theme::accent);
    palette.setColor(QPalette::HighlightedText, theme::surface);
    palette.setColor(QPalette::Link, theme::accent);
    QApplication::setPalette(palette);

    QFont font = QApplication::font();
    font.setPointSizeF(std::max(font.pointSizeF(), 10.0));
    QApplication::setFont(font);
    QApplication::setWindowIcon(themeIcon("flexor"));
    qApp->setStyleSheet(styleSheet());
}

QColor statusColour(Status status) {
    constexpr std::array colours{theme::muted, QColor(0x0A, 0x70, 0x58), QColor(0x8F, 0x57, 0x00),
                                 QColor(0xB8, 0x2A, 0x1E)};
    return colours.at(static_cast<std::size_t>(status));
}

QColor statusTint(Status status) {
    constexpr std::array colours{theme::accentTint, QColor(0xE0, 0xF4, 0xEC), QColor(0xFF, 0xF2, 0xD6),
                                 QColor(0xFD, 0xE8, 0xE5)};
    return colours.at(static_cast<std::size_t>(status));
}

QIcon statusIcon(Status status) {
    constexpr std::array names{"info", "good", "warning", "bad"};
    return themeIcon(names.at(static_cast<std::size_t>(status)), statusColour(status));
}

QIcon themeIcon(const QString& name, const QColor& colour) {
    const IconDrawing icon(QByteArray::fromStdString(readResource("resources/icons/" + toStd(name) + ".svg")), colour);
    return QIcon(new DrawnIcon([icon](QPainter& painter, const QRectF& square) { icon.paint(painter, square); }));
}

QColor seriesColour(std::size_t index) {
    // Okabe and Ito's colours without their yellow, which white swallows, then some of Paul Tol's.
    constexpr std::array<QRgb, 12> colours{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x332288,
                                           0x56B4E9, 0x882255, 0x999933, 0x444444, 0x44AA99, 0xAA4499};
    return {colours[index % colours.size()]};
}

QPainterPath seriesMarker(std::size_t index, double sizePx) {
    return QTransform::fromScale(sizePx / 2, sizePx / 2).map(unitMarker(index));
}

QIcon seriesIcon(std::size_t index) {
    return QIcon(new DrawnIcon([index](QPainter& painter, const QRectF& square) {
        painter.fillPath(seriesMarker(index, 0.72 * square.width()).translated(square.center()), seriesColour(index));
    }));
}

} // namespace flexor
