#include "ui/train/pattern_plot.h"

#include "core/base/ranges.h"
#include "ui/common/saving.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <numbers>

namespace flexor {
namespace {

/// Rest is a small ring and not a point, so that a pattern on two electrodes still has a shape.
constexpr double restRadius = 0.12;
/// At the end of the spokes. A live pattern that is stronger stays there.
constexpr float largestShare = 1.2F;
constexpr std::size_t mostNamedChannels = 16;

/// The first electrode is at the top, and the others follow clockwise.
struct Ring {
    QPointF centre;
    double radiusPx;
    std::size_t count;

    QPointF direction(double place) const {
        const double angle = 2 * std::numbers::pi * place / static_cast<double>(count);
        return {std::sin(angle), -std::cos(angle)};
    }

    double radiusOf(double share) const { return radiusPx * (restRadius + (1 - restRadius) * share / largestShare); }

    QPolygonF outlineOf(std::span<const float> pattern) const {
        QPolygonF outline;
        for (std::size_t channel = 0; channel < pattern.size(); ++channel) {
            const auto place = static_cast<double>(channel);
            outline << centre + radiusOf(std::min(pattern[channel], largestShare)) * direction(place);
            for (int gap = 1; count < 3 && gap < 4; ++gap) {
                outline << centre + radiusOf(0) * direction(place + gap / 4.0);
            }
        }
        return outline;
    }
};

void paintRing(QPainter& painter, const Ring& ring, const QStringList& names, double nameWidth) {
    painter.setPen(theme::line);
    for (const double share : {0.0, 0.5, 1.0}) {
        painter.drawEllipse(ring.centre, ring.radiusOf(share), ring.radiusOf(share));
    }
    const QFontMetricsF metrics(painter.font());
    for (std::size_t channel = 0; channel < ring.count; ++channel) {
        const QPointF direction = ring.direction(static_cast<double>(channel));
        painter.setPen(theme::line);
        painter.drawLine(ring.centre + ring.radiusOf(0) * direction, ring.centre + ring.radiusPx * direction);
        if (channel % ((ring.count + mostNamedChannels - 1) / mostNamedChannels) == 0) {
            const QString name = metrics.elidedText(names[static_cast<qsizetype>(channel)], Qt::ElideMiddle, nameWidth);
            QRectF place(0, 0, metrics.horizontalAdvance(name), metrics.height());
            place.moveCenter(ring.centre + (ring.radiusPx + 3) * direction +
                             QPointF(direction.x() * place.width(), direction.y() * place.height()) * 0.55);
            painter.setPen(theme::muted);
            painter.drawText(place, Qt::AlignCenter | Qt::TextDontClip, name);
        }
    }
}

} // namespace

PatternPlot::PatternPlot(QWidget* parent) : QWidget(parent) {
    setObjectName("pattern");
    setAccessibleName(tr("Muscle pattern"));
    setToolTip(
        plainToolTip(tr("Each spoke is an electrode. The inner ring is rest, and the outer ring is the most that "
                        "any gesture gives at that electrode.")));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    offerSavingPicture(this);
}

void PatternPlot::showGestures(std::shared_ptr<const ModelAnalysis> analysis, std::vector<int> gestures) {
    if (std::exchange(analysis_, std::move(analysis)) != analysis_) {
        live_.clear();
    }
    gestures_ = std::move(gestures);
    update();
}

void PatternPlot::showLive(std::span<const float> levels) {
    live_ = analysis_ ? analysis_->patterns.of(levels) : std::vector<float>();
    update();
}

double PatternPlot::paintLegend(QPainter& painter) const {
    constexpr double markerRoom = 15;
    const QFontMetricsF metrics(painter.font());
    // A live plot keeps two lines free, so that it does not jump as gestures come and go.
    const double used = metrics.height() * static_cast<double>(live_.empty() ? gestures_.size() : 2);
    double top = height() - used;
    painter.setPen(theme::ink);
    for (const int gesture : gestures_) {
        const QString name =
            metrics.elidedText(toQt(analysis_->names[at(gesture)]), Qt::ElideMiddle, width() - markerRoom);
        const double left = (width() - markerRoom - metrics.horizontalAdvance(name)) / 2;
        painter.fillPath(seriesMarker(at(gesture), 9).translated(left + 5, top + metrics.height() / 2),
                         seriesColour(at(gesture)));
        painter.drawText(QPointF(left + markerRoom, top + metrics.ascent()), name);
        top += metrics.height();
    }
    return used;
}

void PatternPlot::paintEvent(QPaintEvent*) {
    if (!analysis_) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double room = height() - paintLegend(painter);
    QFont smaller = font();
    smaller.setPointSizeF(0.85 * smaller.pointSizeF());
    painter.setFont(smaller);
    const QFontMetricsF metrics(smaller);
    const Classifier& classifier = *analysis_->model->classifier;
    QStringList names;
    double nameWidth = 0;
    for (const int place : classifier.engine.channelMap) {
        names << toQt(classifier.channels[at(place)].name);
        nameWidth = std::clamp(metrics.horizontalAdvance(names.back()) + 1, nameWidth, 0.22 * width());
    }
    const Ring ring{{width() / 2.0, room / 2},
                    std::min(width() / 2.0 - nameWidth, room / 2 - metrics.height()) - 6,
                    classifier.engine.channelMap.size()};
    paintRing(painter, ring, names, nameWidth);
    for (const int gesture : gestures_) {
        const QPolygonF outline = ring.outlineOf(analysis_->patterns.of(gesture));
        QColor colour = seriesColour(at(gesture));
        for (qsizetype corner = 0; corner < outline.size(); corner += outline.size() / names.size()) {
            painter.fillPath(seriesMarker(at(gesture), 7).translated(outline[corner]), colour);
        }
        painter.setPen(QPen(colour, 1.8));
        colour.setAlpha(55);
        painter.setBrush(colour);
        painter.drawPolygon(outline);
    }
    painter.setPen(QPen(theme::ink, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(ring.outlineOf(live_));
}

} // namespace flexor
