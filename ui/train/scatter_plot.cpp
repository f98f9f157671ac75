#include "ui/train/scatter_plot.h"

#include "core/base/quantile.h"
#include "core/base/ranges.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <qwt_plot_item.h>
#include <qwt_scale_engine.h>
#include <qwt_scale_map.h>
#include <qwt_text.h>

#include <cmath>
#include <deque>
#include <numbers>

namespace flexor {
namespace {

/// The points, and each gesture's name beside its cluster, which is easier to read than a legend of fifteen.
class Clusters : public QwtPlotItem {
public:
    Clusters(std::shared_ptr<const ModelAnalysis> analysis, std::map<std::size_t, QPointF> points, const QFont& font)
        : analysis_(std::move(analysis)), points_(std::move(points)), font_(font) {
        setItemAttribute(AutoScale);
        setRenderHint(RenderAntialiased);
        setZ(20);
    }

    int rtti() const override { return Rtti_PlotUserItem; }

    QRectF boundingRect() const override {
        QPolygonF all;
        for (const auto& [example, point] : points_) {
            all << point;
        }
        const QRectF bounds = all.boundingRect();
        return bounds.marginsAdded(QMarginsF(bounds.width(), bounds.height(), bounds.width(), bounds.height()) * 0.1);
    }

    void draw(QPainter* painter, const QwtScaleMap& xMap, const QwtScaleMap& yMap, const QRectF& area) const override {
        QPolygonF placed;
        std::vector<Table> clusters(analysis_->names.size(), Table{2});
        std::vector<QPainterPath> markers;
        for (std::size_t gesture = 0; gesture < clusters.size(); ++gesture) {
            markers.push_back(seriesMarker(gesture, clusters.size() > 8 ? 6 : 7));
        }
        for (const auto& [example, point] : points_) {
            const std::size_t gesture = at(analysis_->model->classifier->examples.gestureOf(example));
            placed << QwtScaleMap::transform(xMap, yMap, point);
            clusters[gesture].append(
                std::array{static_cast<float>(placed.back().x()), static_cast<float>(placed.back().y())});
            QColor colour = seriesColour(gesture);
            colour.setAlpha(165);
            painter->fillPath(markers[gesture].translated(placed.back()), colour);
        }
        painter->setFont(font_);
        const QFontMetricsF metrics(font_);
        std::vector<QRectF> labels;
        QStringList names;
        std::vector<std::size_t> named;
        for (std::size_t gesture = 0; gesture < clusters.size(); ++gesture) {
            if (clusters[gesture].values.empty()) {
                continue;
            }
            named.push_back(gesture);
            const QPointF centre(median(clusters[gesture].column(0)), median(clusters[gesture].column(1)));
            names << metrics.elidedText(toQt(analysis_->names[gesture]), Qt::ElideMiddle, 0.6 * area.width());
            const QSizeF size(metrics.horizontalAdvance(names.back()) + 20, metrics.height());
            labels.push_back(freePlace(centre, size, area, placed, labels));
            painter->setPen(QPen(seriesColour(gesture).darker(130), 0.7));
            painter->drawLine(centre, labels.back().center());
        }
        painter->setBrush(theme::surface);
        for (std::size_t index = 0; index < labels.size(); ++index) {
            const std::size_t gesture = named[index];
            const QRectF& label = labels[index];
            painter->setPen(QPen(seriesColour(gesture), 0.7));
            painter->drawRoundedRect(label, 3, 3);
            painter->fillPath(seriesMarker(gesture, 8).translated(label.left() + 8, label.center().y()),
                              seriesColour(gesture));
            painter->setPen(theme::ink);
            painter->drawText(label.adjusted(15, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                              names[static_cast<qsizetype>(index)]);
        }
    }

private:
    /// The nearest place that covers no other label and few points.
    static QRectF freePlace(QPointF centre, QSizeF size, const QRectF& area, const QPolygonF& points,
                            const std::vector<QRectF>& labels) {
        constexpr int directions = 12;
        QRectF best;
        double lowest = std::numeric_limits<double>::max();
        for (int radius = 8; radius < lowest && radius < 200; radius += 10) {
            for (int direction = 0; direction < directions; ++direction) {
                const double angle = 2 * std::numbers::pi * direction / directions;
                QRectF place({}, size);
                place.moveCenter(centre + QPointF(std::sin(angle) * (radius + size.width() / 2),
                                                  -std::cos(angle) * (radius + size.height() / 2)));
                const auto covered =
                    std::ranges::count_if(points, [&](QPointF point) { return place.contains(point); });
                const auto crossed = std::ranges::count_if(
                    labels, [&](const QRectF& label) { return label.adjusted(-2, -2, 2, 2).intersects(place); });
                const auto cost =
                    static_cast<double>(radius + 5 * covered + 2000 * crossed + (area.contains(place) ? 0 : 4000));
                if (cost < lowest) {
                    lowest = cost;
                    best = place;
                }
            }
        }
        return best;
    }

    std::shared_ptr<const ModelAnalysis> analysis_;
    std::map<std::size_t, QPointF> points_;
    QFont font_;
};

} // namespace

/// A widget over the canvas, so that the clusters are not drawn again for each decision.
class ScatterPlot::LivePoint : public QWidget {
public:
    explicit LivePoint(QwtPlot* plot) : QWidget(plot->canvas()), plot_(plot) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

    std::deque<QPointF> trail;

protected:
    void paintEvent(QPaintEvent*) override {
        constexpr double radius = 8;
        QPolygonF placed;
        bool inside = true;
        for (const QPointF& point : trail) {
            const QPointF place(plot_->transform(QwtAxis::XBottom, point.x()),
                                plot_->transform(QwtAxis::YLeft, point.y()));
            placed << QPointF(std::max(radius, std::min(place.x(), width() - radius)),
                              std::max(radius, std::min(place.y(), height() - radius)));
            inside = placed.back() == place;
        }
        if (placed.empty()) {
            return;
        }
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme::muted, 1.5));
        painter.drawPolyline(placed);
        // Beyond the plot's edge it stays there, hollow.
        painter.setPen(QPen(inside ? theme::surface : theme::ink, 2));
        painter.setBrush(inside ? theme::ink : theme::surface);
        painter.drawEllipse(placed.back(), radius, radius);
    }

private:
    const QwtPlot* plot_;
};

ScatterPlot::ScatterPlot(QWidget* parent)
    : Plot(tr("Scatterplot of the gestures"), parent), live_(new LivePoint(this)) {
    setObjectName("scatter");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    addGrid();
    canvas()->installEventFilter(this);
    canvas()->setMouseTracking(true);
    for (const auto axis : {QwtAxis::XBottom, QwtAxis::YLeft}) {
        axisScaleEngine(axis)->setAttribute(QwtScaleEngine::Floating);
        setAxisMaxMajor(axis, 5);
    }
}

void ScatterPlot::showExamples(const std::shared_ptr<const ModelAnalysis>& analysis) {
    const auto axes = analysis ? analysis->axes.discriminant : std::vector<flexor::Axis>(2);
    showExamples(analysis, axes.at(0), axes.at(1));
}

void ScatterPlot::showExamples(std::shared_ptr<const ModelAnalysis> analysis, flexor::Axis x, flexor::Axis y,
                               const std::vector<int>& gestures) {
    analysis_ = std::move(analysis);
    detachItems(QwtPlotItem::Rtti_PlotUserItem);
    points_.clear();
    live_->trail.clear();
    if (analysis_) {
        x_ = std::move(x);
        y_ = std::move(y);
        const auto xs = valuesAlong(x_, analysis_->model->classifier->examples.features);
        const auto ys = valuesAlong(y_, analysis_->model->classifier->examples.features);
        for (std::size_t example = 0; example < xs.size(); ++example) {
            if (gestures.empty() || contains(gestures, analysis_->model->classifier->examples.gestureOf(example))) {
                points_[example] = {xs[example], ys[example]};
            }
        }
        QFont smaller = axisFont(QwtAxis::XBottom);
        smaller.setPointSizeF(smaller.pointSizeF() * (analysis_->names.size() > 8 ? 0.88 : 1));
        (new Clusters(analysis_, points_, smaller))->attach(this);
        setAxisTitles(toQt(x_.name), toQt(y_.name));
    }
    replot();
}

void ScatterPlot::showLive(std::span<const float> features) {
    constexpr std::size_t trailLength = 6;
    auto& trail = live_->trail;
    if (!analysis_ || features.size() != analysis_->model->classifier->columns.size()) {
        trail.clear();
    } else {
        const Table row{features.size(), {features.begin(), features.end()}};
        const QPointF point(valuesAlong(x_, row).front(), valuesAlong(y_, row).front());
        if (std::isfinite(point.x()) && std::isfinite(point.y())) {
            trail.push_back(point);
        }
        if (trail.size() > trailLength) {
            trail.pop_front();
        }
    }
    live_->update();
}

std::optional<QPointF> ScatterPlot::livePoint() const {
    return live_->trail.empty() ? std::nullopt : std::optional(live_->trail.back());
}

QPointF ScatterPlot::positionOf(std::size_t example) const {
    return QwtScaleMap::transform(canvasMap(QwtAxis::XBottom), canvasMap(QwtAxis::YLeft), points_.at(example));
}

TableRows ScatterPlot::rows() const {
    TableRows rows{{tr("Gesture"), tr("Session"), tr("Repetition"), tr("End sample"), toQt(x_.name), toQt(y_.name)}};
    for (const auto& [example, point] : points_) {
        const Examples& examples = analysis_->model->classifier->examples;
        const Window& window = examples.windows[example];
        const Repetition& repetition = examples.repetitions[at(window.repetition)];
        rows.push_back({toQt(analysis_->names[at(repetition.gesture)]), QString::number(repetition.recording + 1),
                        QString::number(repetition.number), QString::number(window.end), QString::number(point.x()),
                        QString::number(point.y())});
    }
    return rows;
}

std::optional<std::size_t> ScatterPlot::exampleNear(QPointF position) const {
    const QwtScaleMap xMap = canvasMap(QwtAxis::XBottom);
    const QwtScaleMap yMap = canvasMap(QwtAxis::YLeft);
    std::optional<std::size_t> nearest;
    double reachPx = 14;
    for (const auto& [example, point] : points_) {
        const double distance = QLineF(position, QwtScaleMap::transform(xMap, yMap, point)).length();
        if (distance < reachPx) {
            reachPx = distance;
            nearest = example;
        }
    }
    return nearest;
}

bool ScatterPlot::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (watched == canvas() && type == QEvent::Resize) {
        live_->setGeometry(canvas()->rect());
    } else if (watched == canvas() && (type == QEvent::MouseMove || type == QEvent::MouseButtonRelease)) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        const auto example = exampleNear(mouse->position());
        canvas()->setToolTip(example ? plainToolTip(toQt(repetitionName(
                                           *analysis_->model, evidenceOfExample(*analysis_->model, *example).repetition,
                                           analysis_->names)))
                                     : QString());
        if (example && mouse->button() == Qt::LeftButton) {
            emit exampleChosen(*example);
        }
    }
    return Plot::eventFilter(watched, event);
}

} // namespace flexor
