#include "ui/compare/comparison_plot.h"

#include "core/compare/compare.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QPen>
#include <qwt_interval_symbol.h>
#include <qwt_plot_curve.h>
#include <qwt_plot_intervalcurve.h>
#include <qwt_scale_draw.h>
#include <qwt_text.h>

#include <set>

namespace flexor {
namespace {

constexpr std::size_t mostRows = 16;
constexpr int longestLabel = 30;

/// Row 0 is at the top.
class RowNames : public QwtScaleDraw {
public:
    explicit RowNames(QStringList names) : names_(std::move(names)) {}
    QwtText label(double value) const override { return plainText(names_.value(qRound(value))); }

private:
    QStringList names_;
};

struct Series {
    QPolygonF points;
    QVector<QwtIntervalSample> spreads;

    void add(const Candidate& candidate, double place, bool inRows) {
        const double percent = 100 * candidate.accuracy;
        points << (inRows ? QPointF(percent, place) : QPointF(place, percent));
        spreads << QwtIntervalSample(place, std::max(0.0, percent - 100 * candidate.spread()),
                                     std::min(100.0, percent + 100 * candidate.spread()));
    }

    void attach(QwtPlot* plot, const QString& title, std::size_t index, bool inRows) const {
        auto* whisker = new QwtIntervalSymbol(QwtIntervalSymbol::Bar);
        whisker->setPen(seriesColour(index), 1.5);
        whisker->setWidth(8);
        auto* bars = new QwtPlotIntervalCurve;
        bars->setStyle(QwtPlotIntervalCurve::NoCurve);
        bars->setOrientation(inRows ? Qt::Horizontal : Qt::Vertical);
        bars->setItemAttribute(QwtPlotItem::Legend, false);
        bars->setSymbol(whisker);
        bars->setSamples(spreads);
        bars->attach(plot);
        auto* curve = new QwtPlotCurve(plainText(title));
        curve->setStyle(inRows ? QwtPlotCurve::NoCurve : QwtPlotCurve::Lines);
        curve->setPen(seriesColour(index), 2);
        curve->setRenderHint(QwtPlotItem::RenderAntialiased);
        curve->setItemAttribute(QwtPlotItem::Legend, !inRows);
        curve->setLegendAttribute(QwtPlotCurve::LegendShowSymbol);
        curve->setSymbol(makeSeriesSymbol(index, 10));
        curve->setSamples(points);
        curve->attach(plot);
    }
};

/// Leaves room for the markers at both ends, and never suggests much more than 100 %.
void scaleAccuracy(QwtPlot* plot, int axis, std::span<const Candidate> candidates) {
    double low = 100;
    double high = 0;
    for (const auto& candidate : candidates) {
        if (candidate.ran()) {
            low = std::clamp(100 * (candidate.accuracy - candidate.spread()), 0.0, low);
            high = std::clamp(100 * (candidate.accuracy + candidate.spread()), high, 100.0);
        }
    }
    low = std::min(low, high - 5);
    const double margin = (high - low) / 20;
    plot->setAxisScale(axis, low - margin, high + margin);
}

QString accuracyTitle() {
    return toQt(std::string(Message("Accuracy (%) and spread")));
}

} // namespace

ComparisonPlot::ComparisonPlot(QWidget* parent) : Plot(toQt(std::string(Message("Comparison"))), parent) {
    setObjectName("comparisonPlot");
    addGrid();
    addLegend();
}

void ComparisonPlot::showComparison(const Comparison& comparison) {
    detachItems(QwtPlotItem::Rtti_PlotCurve);
    detachItems(QwtPlotItem::Rtti_PlotIntervalCurve);
    comparison.curves ? showCurves(comparison) : showRows(comparison);
    replot();
}

void ComparisonPlot::showCurves(const Comparison& comparison) {
    std::map<std::string, Series> curves;
    std::set<double> places;
    for (const auto& candidate : comparison.candidates) {
        if (candidate.ran()) {
            curves[candidate.series].add(candidate, candidate.x, false);
            places.insert(candidate.x);
        }
    }
    std::size_t index = 0;
    for (const auto& [title, series] : curves) {
        series.attach(this, toQt(title), index++, false);
    }
    const double margin = std::max(0.3, (*places.rbegin() - *places.begin()) / 20);
    setAxisScaleDraw(yLeft, new QwtScaleDraw);
    scaleAccuracy(this, yLeft, comparison.candidates);
    setAxisScaleDiv(xBottom, QwtScaleDiv(*places.begin() - margin, *places.rbegin() + margin, {}, {},
                                         QList<double>(places.begin(), places.end())));
    setAxisTitles(toQt(comparison.subject), accuracyTitle());
}

void ComparisonPlot::showRows(const Comparison& comparison) {
    Series series;
    std::vector<Candidate> shown;
    QStringList names;
    QList<double> places;
    for (const auto& candidate : comparison.candidates) {
        if (candidate.ran() && static_cast<std::size_t>(places.size()) < mostRows) {
            places << static_cast<double>(places.size());
            series.add(candidate, places.back(), true);
            shown.push_back(candidate);
            const QString label = toQt(candidate.label);
            names << (label.size() > longestLabel ? label.left(longestLabel - 1) + QChar(0x2026) : label);
        }
    }
    series.attach(this, {}, 0, true);
    setAxisScaleDraw(yLeft, new RowNames(names));
    setAxisScaleDiv(yLeft, QwtScaleDiv(places.back() + 0.5, -0.5, {}, {}, places));
    scaleAccuracy(this, xBottom, shown);
    setAxisTitles(accuracyTitle(), {});
}

} // namespace flexor
