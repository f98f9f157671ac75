#include "ui/train/matrix_view.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QIcon>
#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>
#include <QtMath>

#include <cmath>

namespace flexor {
namespace {

constexpr double markerRoom = 16;
constexpr double largestCell = 64;

struct Grid {
    Grid(const QRectF& area, const QFont& font, const Debrief& debrief) : count(std::ssize(debrief.names)) {
        const QFontMetricsF metrics(font);
        double widest = 0;
        for (const auto& name : debrief.names) {
            widest = std::max(widest, metrics.horizontalAdvance(toQt(name)) + 2);
        }
        line = metrics.height() + 2;
        nameWidth = std::min(widest, 0.24 * area.width());
        recallWidth = metrics.horizontalAdvance(toQt(formatPercent(1))) + 26;
        const double left = nameWidth + markerRoom + 2;
        const auto cells = static_cast<double>(count);
        cell.setWidth(std::clamp((area.width() - left - recallWidth) / cells, 1.0, largestCell));
        turned = widest > cell.width();
        nameHeight = turned ? std::min(widest, 0.24 * area.height()) : line;
        const double top = line + nameHeight + markerRoom + 2;
        cell.setHeight(std::clamp((area.height() - top) / cells, 1.0, std::max(cell.width(), 1.6 * line)));
        origin = area.topLeft() + QPointF((area.width() + left - recallWidth - cells * cell.width()) / 2, top);
    }

    QRectF rect(qsizetype row, qsizetype column) const {
        return {origin + QPointF(static_cast<double>(column) * cell.width(), static_cast<double>(row) * cell.height()),
                cell};
    }

    qsizetype count;
    double line = 0;
    double nameWidth = 0;
    double nameHeight = 0;
    double recallWidth = 0;
    bool turned = false;
    QSizeF cell;
    QPointF origin;
};

QFont fontFor(QFont font, const Debrief& debrief) {
    font.setPointSizeF(font.pointSizeF() * (debrief.names.size() > 8 ? 0.82 : 0.92));
    return font;
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

void paintCell(QPainter& painter, const QRectF& rect, double share, bool correct) {
    // Mistakes are small numbers that matter, so their colour rises steeply.
    const double depth = correct ? share : std::sqrt(share);
    painter.fillRect(rect.adjusted(0.5, 0.5, -0.5, -0.5),
                     mixed(theme::background, correct ? theme::accent : QColor(0xE0, 0x7B, 0x00), depth));
    const QString text = QString::number(share < 1 ? std::min(qRound(100 * share), 99) : 100);
    const QFont usual = painter.font();
    const QFontMetricsF metrics(usual);
    const double fit =
        std::min({1.0, (rect.width() - 2.5) / metrics.horizontalAdvance(text), rect.height() / metrics.ascent()});
    if (share >= 0.005 && fit > 0.55) {
        QFont font = usual;
        font.setPointSizeF(usual.pointSizeF() * fit);
        painter.setFont(font);
        painter.setPen(correct && depth > 0.7 ? theme::surface : theme::ink);
        painter.drawText(rect, Qt::AlignCenter | Qt::TextDontClip, text);
        painter.setFont(usual);
    }
}

void paintNames(QPainter& painter, const Grid& grid, qsizetype index, const QString& name) {
    const auto elided = [&](double width) {
        return QFontMetricsF(painter.font()).elidedText(name, Qt::ElideRight, width);
    };
    const QRectF own = grid.rect(index, index);
    const QPointF left(grid.origin.x() - markerRoom / 2, own.center().y());
    const QPointF top(own.center().x(), grid.origin.y() - markerRoom / 2);
    const auto series = static_cast<std::size_t>(index);
    const double room = std::min(own.width(), own.height());
    for (const QPointF& place : {left, top}) {
        painter.fillPath(seriesMarker(series, std::min(9.0, room)).translated(place), seriesColour(series));
    }
    // Where not every name has room, every second or third is given.
    if (index % qCeil(0.7 * grid.line / room) != 0) {
        return;
    }
    painter.setPen(theme::ink);
    const double half = grid.line / 2;
    painter.drawText(QRectF(left.x() - markerRoom / 2 - grid.nameWidth, left.y() - half, grid.nameWidth, grid.line),
                     Qt::AlignRight | Qt::AlignVCenter, elided(grid.nameWidth));
    painter.save();
    painter.translate(top.x(), top.y() - markerRoom / 2);
    if (grid.turned) {
        painter.rotate(-90);
        painter.drawText(QRectF(0, -half, grid.nameHeight, grid.line), Qt::AlignVCenter, elided(grid.nameHeight));
    } else {
        painter.drawText(QRectF(-own.width() / 2, -grid.line, own.width(), grid.line), Qt::AlignCenter, name);
    }
    painter.restore();
}

void paintRecall(QPainter& painter, const QRectF& rect, const GestureMeasures& measures) {
    constexpr std::array statuses{Status::good, Status::warning, Status::bad, Status::neutral};
    const double side = std::min(14.0, rect.height());
    statusIcon(statuses.at(static_cast<std::size_t>(measures.readiness)))
        .paint(&painter, QRectF(rect.right() - side, rect.center().y() - side / 2, side, side).toRect());
    if (rect.height() >= 0.7 * QFontMetricsF(painter.font()).height()) {
        painter.setPen(theme::ink);
        painter.drawText(rect.adjusted(0, 0, -18, 0), Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                         toQt(formatPercent(measures.recall)));
    }
}

} // namespace

double paintMatrix(QPainter& painter, const QRectF& area, const Debrief& debrief) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(fontFor(painter.font(), debrief));
    const Grid grid(area, painter.font(), debrief);
    for (qsizetype row = 0; row < grid.count; ++row) {
        const auto gesture = static_cast<std::size_t>(row);
        const GestureMeasures& measures = debrief.measures.gestures[gesture];
        for (qsizetype column = 0; column < grid.count; ++column) {
            paintCell(painter, grid.rect(row, column), measures.takenFor[static_cast<std::size_t>(column)],
                      row == column);
        }
        paintNames(painter, grid, row, toQt(debrief.names[gesture]));
        paintRecall(painter, {grid.rect(row, grid.count).topLeft(), QSizeF(grid.recallWidth, grid.cell.height())},
                    measures);
    }
    const QPointF end = grid.rect(grid.count, grid.count).topLeft();
    const double headings = grid.origin.y() - grid.line - 2;
    constexpr int right = Qt::AlignRight | Qt::TextDontClip;
    painter.setPen(theme::muted);
    painter.drawText(QRectF(grid.origin.x(), area.top(), end.x() - grid.origin.x(), grid.line),
                     Qt::AlignHCenter | Qt::TextDontClip, MatrixView::tr("Taken for (% of the time)"));
    painter.drawText(QRectF(area.left(), headings, grid.origin.x() - area.left() - markerRoom, grid.line), right,
                     MatrixView::tr("Asked for"));
    painter.drawText(QRectF(end.x(), headings, grid.recallWidth, grid.line), right, MatrixView::tr("Correct"));
    painter.restore();
    return end.y() - area.top();
}

TableRows matrixRows(const Debrief& debrief) {
    TableRows rows{{MatrixView::tr("Asked for")}};
    const auto counts = debrief.model->evaluation.confusion();
    for (std::size_t gesture = 0; gesture < counts.size(); ++gesture) {
        rows.front() << toQt(debrief.names[gesture]);
        rows.push_back({toQt(debrief.names[gesture])});
        for (const int count : counts[gesture]) {
            rows.back() << QString::number(count);
        }
    }
    return rows;
}

MatrixView::MatrixView(QWidget* parent) : QWidget(parent) {
    setObjectName("matrix");
    setAccessibleName(tr("Confusion matrix"));
    setFocusPolicy(Qt::TabFocus);
    setMouseTracking(true);
    offerSavingPicture(this);
}

void MatrixView::setDebrief(std::shared_ptr<const Debrief> debrief) {
    debrief_ = std::move(debrief);
    current_ = {};
    setAccessibleDescription(debrief_ ? sentenceFor(current_) : QString());
    update();
}

QRectF MatrixView::cellRect(int gesture, int decision) const {
    return Grid(rect(), fontFor(font(), *debrief_), *debrief_).rect(gesture, decision);
}

std::optional<QPoint> MatrixView::cellAt(QPointF position) const {
    if (!debrief_) {
        return std::nullopt;
    }
    const QRectF first = cellRect(0, 0);
    const QPoint cell(qFloor((position.x() - first.x()) / first.width()),
                      qFloor((position.y() - first.y()) / first.height()));
    const auto count = static_cast<int>(debrief_->names.size());
    return QRect(0, 0, count, count).contains(cell) ? std::optional(cell) : std::nullopt;
}

QString MatrixView::sentenceFor(QPoint cell) const {
    const auto gesture = static_cast<std::size_t>(cell.y());
    const auto decision = static_cast<std::size_t>(cell.x());
    const GestureMeasures& measures = debrief_->measures.gestures[gesture];
    const QString name = toQt(debrief_->names[gesture]);
    const QString share = toQt(formatPercent(measures.takenFor[decision]));
    if (!measures.recall) {
        return tr("%1 was not tested.").arg(name);
    }
    return gesture == decision
               ? tr("%1 was recognised %2 of the time.").arg(name, share)
               : tr("%1 was taken for %2 %3 of the time.").arg(name, toQt(debrief_->names[decision]), share);
}

void MatrixView::paintEvent(QPaintEvent*) {
    if (!debrief_) {
        return;
    }
    QPainter painter(this);
    paintMatrix(painter, rect(), *debrief_);
    if (hasFocus()) {
        painter.setPen(QPen(theme::ink, 2));
        painter.drawRect(cellRect(current_.y(), current_.x()));
    }
}

void MatrixView::mouseMoveEvent(QMouseEvent* event) {
    const auto cell = cellAt(event->position());
    setCursor(cell ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setToolTip(cell ? plainToolTip(sentenceFor(*cell)) : QString());
}

void MatrixView::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto cell = cellAt(event->position()); cell && event->button() == Qt::LeftButton) {
        current_ = *cell;
        emit cellChosen(cell->y(), cell->x());
    }
}

void MatrixView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint move((key == Qt::Key_Right) - (key == Qt::Key_Left), (key == Qt::Key_Down) - (key == Qt::Key_Up));
    if (debrief_ && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)) {
        emit cellChosen(current_.y(), current_.x());
    } else if (debrief_ && !move.isNull()) {
        const int last = static_cast<int>(debrief_->names.size()) - 1;
        current_ = {std::clamp(current_.x() + move.x(), 0, last), std::clamp(current_.y() + move.y(), 0, last)};
        setAccessibleDescription(sentenceFor(current_));
        update();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace flexor
