#include "ui/subjects/progress_chart.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QLocale>
#include <qwt_date_scale_draw.h>
#include <qwt_date_scale_engine.h>
#include <qwt_plot_curve.h>
#include <qwt_text.h>

#include <limits>

namespace flexor {
namespace {

constexpr double minuteMs = 60'000;

class DateLabels : public QwtDateScaleDraw {
public:
    QwtText label(double value) const override {
        const QDateTime time = toDateTime(value);
        const QString day = QLocale().toString(time.date(), "d MMM yyyy");
        return plainText(intervalType(scaleDiv()) >= QwtDate::Day ? day : time.toString("HH:mm\n") + day);
    }
};

} // namespace

ProgressChart::ProgressChart() : Plot(tr("Progress over time")) {
    setObjectName("progressChart");
    setAxisScaleEngine(QwtAxis::XBottom, new QwtDateScaleEngine);
    auto* labels = new DateLabels;
    labels->setTickLength(QwtScaleDiv::MajorTick, 4);
    setAxisScaleDraw(QwtAxis::XBottom, labels);
    setAxisMaxMajor(QwtAxis::XBottom, 6);
    setAxisScale(QwtAxis::YLeft, 0, 104, 20);
    setAxisTitles({}, tr("Per cent"));
    addGrid();
    addLegend();
}

void ProgressChart::setSeries(const std::vector<ProgressSeries>& all) {
    detachItems(QwtPlotItem::Rtti_PlotCurve);
    double first = std::numeric_limits<double>::max();
    double last = -first;
    for (std::size_t index = 0; index < all.size(); ++index) {
        QVector<QPointF> points;
        for (const auto& [text, share] : all[index].points) {
            if (const QDateTime time = QDateTime::fromString(toQt(text), Qt::ISODate); time.isValid()) {
                points << QPointF(QwtDate::toDouble(time), 100 * share);
                first = std::min(first, points.back().x());
                last = std::max(last, points.back().x());
            }
        }
        auto* curve = new QwtPlotCurve(plainText(toQt(all[index].name)));
        curve->setSamples(points);
        curve->setPen(seriesColour(index), 2);
        curve->setSymbol(makeSeriesSymbol(index, 11));
        curve->setRenderHint(QwtPlotItem::RenderAntialiased);
        curve->setLegendAttribute(QwtPlotCurve::LegendShowSymbol);
        curve->attach(this);
    }
    if (first <= last) {
        const double margin = std::max(0.05 * (last - first), 10 * minuteMs);
        setAxisScale(QwtAxis::XBottom, first - margin, last + margin);
    }
    replot();
}

} // namespace flexor
