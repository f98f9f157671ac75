#include "ui/train/matrix_view.h"

#include "core/protocol/joint_ways.h"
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
constexpr double iconRoom = 18;
constexpr QColor stillColour{0x9A, 0xA3, 0xAD};
constexpr QColor oneJointColour{0xB0, 0x8C, 0xD6};

/// The name on two lines that are as short as can be; a single word stays on one.
QStringList halvesOf(const QString& name, const QFontMetricsF& metrics) {
    QStringList best{name};
    double narrowest = metrics.horizontalAdvance(name);
    for (qsizetype space = name.indexOf(' '); space >= 0; space = name.indexOf(' ', space + 1)) {
        const QStringList halves{name.left(space), name.mid(space + 1)};
        const double width = std::max(metrics.horizontalAdvance(halves[0]), metrics.horizontalAdvance(halves[1]));
        if (width < narrowest) {
            narrowest = width;
            best = halves;
        }
    }
    return best;
}

/// Broken in two if it is too wide and `room` has the height for that; shortened only if it still is.
QString fitted(const QString& name, QSizeF room, const QFontMetricsF& metrics) {
    const bool breaks = metrics.horizontalAdvance(name) > room.width() && room.height() >= 2 * metrics.height();
    QStringList lines = breaks ? halvesOf(name, metrics) : QStringList{name};
    for (QString& line : lines) {
        line = metrics.elidedText(line, Qt::ElideMiddle, room.width());
    }
    return lines.join('\n');
}

/// Smaller for many gestures, and larger in a large area.
QFont fontFor(QFont font, const QRectF& area, const ModelAnalysis& analysis) {
    constexpr double laptopPx = 450;
    const double growth = std::clamp(std::min(area.width(), area.height()) / laptopPx, 1.0, 1.35);
    font.setPointSizeF(font.pointSizeF() * growth * (analysis.names.size() > 8 ? 0.82 : 0.92));
    return font;
}

/// The names get the room that they need, for as long as the cells stay a line of text apart.
struct Grid {
    Grid(const QRectF& area, const QFont& usual, const ModelAnalysis& analysis)
        : font(fontFor(usual, area, analysis)), count(std::ssize(analysis.names)) {
        const QFontMetricsF metrics(font);
        double whole = 0;
        double halved = 0;
        for (const auto& name : analysis.names) {
            whole = std::max(whole, metrics.horizontalAdvance(toQt(name)) + 2);
            for (const QString& half : halvesOf(toQt(name), metrics)) {
                halved = std::max(halved, metrics.horizontalAdvance(half) + 2);
            }
        }
        line = metrics.height() + 2;
        const auto cells = static_cast<double>(count);
        const auto namesWithin = [&](double length, double pitchAcross) {
            constexpr double fairShare = 0.28;
            const double wanted = whole > fairShare * length && pitchAcross >= 2 * line ? halved : whole;
            return std::min(wanted, std::max(fairShare * length, length - cells * line));
        };

        recallWidth = metrics.horizontalAdvance(toQt(recallPercent(1))) + iconRoom + 8;
        const double width = area.width() - recallWidth - markerRoom - 2;
        const double height = area.height() - 1.4 * line - markerRoom - 2; // under the heading, with a gap
        nameWidth = std::max(namesWithin(width, (height - whole) / cells),
                             metrics.horizontalAdvance(MatrixView::tr("Asked for")));
        cell.setWidth(std::clamp((width - nameWidth) / cells, 1.0, 7 * line));
        turned = halved > cell.width();
        nameHeight = turned ? namesWithin(height, cell.width()) : (whole > cell.width() ? 2 : 1) * line;
        cell.setHeight(std::clamp((height - nameHeight) / cells, 1.0, std::max(1.4 * cell.width(), 2.2 * line)));
        const double spare = width - nameWidth - cells * cell.width();
        origin = area.topLeft() + QPointF(spare / 2 + nameWidth + markerRoom + 2, area.height() - height + nameHeight);
    }

    QRectF rect(qsizetype row, qsizetype column) const {
        return {origin + QPointF(static_cast<double>(column) * cell.width(), static_cast<double>(row) * cell.height()),
                cell};
    }

    QFont font;
    qsizetype count;
    double line = 0;
    double nameWidth = 0;
    double nameHeight = 0;
    double recallWidth = 0;
    bool turned = false;
    QSizeF cell;
    QPointF origin;
};

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

void paintCell(QPainter& painter, const QRectF& rect, double share, const QColor& colour) {
    const bool correct = colour == theme::accent;
    // Mistakes are small numbers that matter, so their colour rises steeply.
    const double depth = correct ? share : std::sqrt(share);
    painter.fillRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), mixed(theme::background, colour, depth));
    const QString text = QString::number(wholePercent(share));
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
    const auto write = [&](const QRectF& room, int alignment) {
        painter.drawText(room, alignment | Qt::TextDontClip, fitted(name, room.size(), QFontMetricsF(grid.font)));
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
    write({left.x() - markerRoom / 2 - grid.nameWidth, own.top(), grid.nameWidth, own.height()},
          Qt::AlignRight | Qt::AlignVCenter);
    painter.save();
    painter.translate(top.x(), top.y() - markerRoom / 2);
    if (grid.turned) {
        painter.rotate(-90);
        write({0, -own.width() / 2, grid.nameHeight, own.width()}, Qt::AlignLeft | Qt::AlignVCenter);
    } else {
        write({-own.width() / 2, -grid.nameHeight, own.width(), grid.nameHeight}, Qt::AlignHCenter | Qt::AlignBottom);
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
        painter.drawText(rect.adjusted(0, 0, -iconRoom, 0), Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                         toQt(recallPercent(measures.recall)));
    }
}

} // namespace

double paintMatrix(QPainter& painter, const QRectF& area, const ModelAnalysis& analysis) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const Grid grid(area, painter.font(), analysis);
    painter.setFont(grid.font);
    const auto& ids = analysis.model->classifier->gestures;
    const int rest = analysis.model->classifier->restIndex();
    for (qsizetype row = 0; row < grid.count; ++row) {
        const auto gesture = static_cast<std::size_t>(row);
        const GestureMeasures& measures = analysis.measures.gestures[gesture];
        for (qsizetype column = 0; column < grid.count; ++column) {
            const double share = measures.commanded[static_cast<std::size_t>(column)];
            paintCell(painter, grid.rect(row, column), share,
                      row == column                                                                 ? theme::accent
                      : column == rest                                                              ? stillColour
                      : share > 0 && sharePart(ids[gesture], ids[static_cast<std::size_t>(column)]) ? oneJointColour
                                                                                                    : mistakeColour);
        }
        paintNames(painter, grid, row, toQt(analysis.names[gesture]));
        paintRecall(painter, {grid.rect(row, grid.count).topLeft(), QSizeF(grid.recallWidth, grid.cell.height())},
                    measures);
    }
    const QPointF end = grid.rect(grid.count, grid.count).topLeft();
    const double headings = grid.origin.y() - grid.line - 2;
    constexpr int right = Qt::AlignRight | Qt::TextDontClip;
    painter.setPen(theme::muted);
    painter.drawText(QRectF(grid.origin.x(), area.top(), end.x() - grid.origin.x(), grid.line),
                     Qt::AlignHCenter | Qt::TextDontClip,
                     analysis.model->evaluation.hasCommands ? MatrixView::tr("The hand was told (% of the time)")
                                                            : MatrixView::tr("Single windows taken for (%)"));
    painter.drawText(QRectF(area.left(), headings, grid.origin.x() - area.left() - markerRoom, grid.line), right,
                     MatrixView::tr("Asked for"));
    painter.drawText(QRectF(end.x(), headings, grid.recallWidth, grid.line), right, MatrixView::tr("Right"));
    painter.restore();
    return end.y() - area.top();
}

TableRows matrixRows(const ModelAnalysis& analysis) {
    TableRows rows{{MatrixView::tr("Asked for")}};
    const auto& gestures = analysis.measures.gestures;
    for (std::size_t gesture = 0; gesture < gestures.size(); ++gesture) {
        rows.front() << toQt(analysis.names[gesture]);
        rows.push_back({toQt(analysis.names[gesture])});
        for (const double share : gestures[gesture].commanded) {
            rows.back() << QString::number(100 * share, 'f', 1);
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

void MatrixView::setAnalysis(std::shared_ptr<const ModelAnalysis> analysis) {
    analysis_ = std::move(analysis);
    current_ = {};
    setAccessibleDescription(analysis_ ? sentenceFor(current_) : QString());
    update();
}

/// Moved down, so that a matrix that leaves height over lies in the middle.
QRectF MatrixView::area() const {
    const Grid grid(rect(), font(), *analysis_);
    return QRectF(rect()).translated(0, std::floor((height() - grid.rect(grid.count, 0).top()) / 2));
}

QRectF MatrixView::cellRect(int gesture, int decision) const {
    return Grid(area(), font(), *analysis_).rect(gesture, decision);
}

std::optional<QPoint> MatrixView::cellAt(QPointF position) const {
    if (!analysis_) {
        return std::nullopt;
    }
    const QRectF first = cellRect(0, 0);
    const QPoint cell(qFloor((position.x() - first.x()) / first.width()),
                      qFloor((position.y() - first.y()) / first.height()));
    const auto count = static_cast<int>(analysis_->names.size());
    return QRect(0, 0, count, count).contains(cell) ? std::optional(cell) : std::nullopt;
}

QString MatrixView::sentenceFor(QPoint cell) const {
    const auto gesture = static_cast<std::size_t>(cell.y());
    const auto decision = static_cast<std::size_t>(cell.x());
    const GestureMeasures& measures = analysis_->measures.gestures[gesture];
    const QString name = toQt(analysis_->names[gesture]);
    const QString share = toQt(recallPercent(measures.commanded[decision]));
    if (!measures.recall) {
        return tr("%1 was not tested.").arg(name);
    }
    return gesture == decision
               ? tr("%1 was recognised %2 of the time.").arg(name, share)
               : tr("For %1, the hand was told %2 %3 of the time.").arg(name, toQt(analysis_->names[decision]), share);
}

void MatrixView::paintEvent(QPaintEvent*) {
    if (!analysis_) {
        return;
    }
    QPainter painter(this);
    paintMatrix(painter, area(), *analysis_);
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
    if (analysis_ && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)) {
        emit cellChosen(current_.y(), current_.x());
    } else if (analysis_ && !move.isNull()) {
        const int last = static_cast<int>(analysis_->names.size()) - 1;
        current_ = {std::clamp(current_.x() + move.x(), 0, last), std::clamp(current_.y() + move.y(), 0, last)};
        setAccessibleDescription(sentenceFor(current_));
        update();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace flexor
