#include "ui/practise/fitts_field.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QPainter>

#include <algorithm>

namespace flexor {
namespace {

/// On the screen, y grows downwards.
QPointF planePoint(std::span<const double> anglesDeg) {
    return {anglesDeg[0], anglesDeg.size() > 1 ? -anglesDeg[1] : 0};
}

} // namespace

FittsField::FittsField(QWidget* parent) : QWidget(parent) {
    setObjectName("fittsField");
    setAccessibleName(tr("The cursor and its target"));
    setMinimumHeight(200);
}

void FittsField::setUp(std::span<const Joint> joints, std::span<const Gesture> gestures) {
    names_.clear();
    for (const Joint& joint : joints) {
        for (const int gesture : {joint.back, joint.forth}) {
            names_ << toQt(gestures[static_cast<std::size_t>(gesture)].name);
        }
        rangeDeg_ = joint.rangeDeg;
    }
}

void FittsField::showView(const OutcomeView& view) {
    if (view.phase != OutcomePhase::trying || view.trial != view_.trial) {
        pathDeg_ = {QPointF()};
    }
    view_ = view;
    if (const QPointF cursor = planePoint(view.anglesDeg); pathDeg_.isEmpty() || pathDeg_.back() != cursor) {
        pathDeg_ << cursor;
    }
    update();
}

void FittsField::paintEvent(QPaintEvent*) {
    if (view_.anglesDeg.empty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont bold = font();
    bold.setBold(true);
    bold.setPixelSize(std::clamp(height() / 28, 15, 24));
    painter.setFont(bold);
    const double line = 1.5 * bold.pixelSize();
    const bool plane = view_.anglesDeg.size() > 1;
    const double half = plane ? std::min(height() / 2.0 - line, 0.3 * width()) : 0.3 * width();
    const double halfHigh = plane ? half : std::min(0.35 * half, height() / 2.0);
    const double scale = half / rangeDeg_;
    painter.translate(width() / 2.0, height() / 2.0);

    painter.setPen(theme::line);
    painter.setBrush(theme::background);
    painter.drawRoundedRect(QRectF(-half, -halfHigh, 2 * half, 2 * halfHigh), 10, 10);
    painter.drawLine(QPointF(-half, 0), QPointF(half, 0));
    painter.drawLine(QPointF(0, -halfHigh), QPointF(0, halfHigh));
    painter.setPen(theme::ink);
    const double room = width() / 2.0 - half - 12;
    constexpr int beside = Qt::TextWordWrap | Qt::AlignVCenter;
    painter.drawText(QRectF(-width() / 2.0, -60, room, 120), beside | Qt::AlignRight, "← " + names_[0]);
    painter.drawText(QRectF(half + 12, -60, room, 120), beside | Qt::AlignLeft, names_[1] + " →");
    if (plane) {
        painter.drawText(QRectF(-width() / 2.0, half, width(), line), Qt::AlignCenter, "↓ " + names_[2]);
        painter.drawText(QRectF(-width() / 2.0, -half - line, width(), line), Qt::AlignCenter, "↑ " + names_[3]);
    }

    if (view_.phase == OutcomePhase::trying) {
        const Status status = view_.onTarget ? Status::good : Status::warning;
        const QPointF centre = scale * planePoint(view_.targetDeg);
        const double radius = scale * view_.toleranceDeg;
        painter.setPen(QPen(statusColour(status), 2, view_.onTarget ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(statusTint(status));
        painter.drawEllipse(centre, radius, radius);
        painter.setPen(QPen(statusColour(status), 5, Qt::SolidLine, Qt::FlatCap));
        const QPointF corner(radius + 6, radius + 6);
        painter.drawArc(QRectF(centre - corner, centre + corner), 90 * 16, -qRound(360 * 16 * view_.progress));
    }
    QColor trace = theme::accent;
    trace.setAlpha(90);
    painter.setPen(QPen(trace, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QTransform::fromScale(scale, scale).map(pathDeg_));
    painter.setPen(QPen(theme::surface, 1.5));
    painter.setBrush(theme::accent);
    const double dot = std::max(5.5, 1.6 * scale);
    painter.drawEllipse(scale * planePoint(view_.anglesDeg), dot, dot);
}

} // namespace flexor
