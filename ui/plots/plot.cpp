#include "ui/plots/plot.h"

#include "ui/common/saving.h"
#include "ui/common/theme.h"

#include <QPainterPath>
#include <QPen>
#include <qwt_legend.h>
#include <qwt_plot_canvas.h>
#include <qwt_plot_grid.h>
#include <qwt_plot_layout.h>
#include <qwt_scale_widget.h>
#include <qwt_symbol.h>
#include <qwt_text.h>

namespace flexor {

Plot::Plot(const QString& name, QWidget* parent) : QwtPlot(parent) {
    setAccessibleName(name);
    auto* canvas = new QwtPlotCanvas;
    canvas->setObjectName("canvas");
    canvas->setFrameStyle(QFrame::NoFrame);
    canvas->setCursor(Qt::ArrowCursor);
    canvas->setFocusPolicy(Qt::NoFocus);
    setCanvas(canvas);
    setCanvasBackground(theme::surface);
    plotLayout()->setAlignCanvasToScales(true);

    QFont smaller = font();
    smaller.setPointSizeF(0.9 * smaller.pointSizeF());
    for (int axis = 0; axis < QwtAxis::AxisPositions; ++axis) {
        QPalette colours = axisWidget(axis)->palette();
        colours.setColor(QPalette::WindowText, theme::line.darker(125));
        colours.setColor(QPalette::Text, theme::muted);
        axisWidget(axis)->setPalette(colours);
        axisWidget(axis)->setMargin(0);
        setAxisFont(axis, smaller);
        setAxisMaxMinor(axis, 0);
        axisScaleDraw(axis)->setTickLength(QwtScaleDiv::MajorTick, 4);
    }
    offerSavingPicture(this);
}

void Plot::setAxisTitles(const QString& x, const QString& y) {
    for (const auto& [axis, words] : {std::pair{QwtAxis::XBottom, x}, std::pair{QwtAxis::YLeft, y}}) {
        QwtText text = plainText(words);
        text.setFont(axisFont(axis));
        setAxisTitle(axis, text);
    }
}

void Plot::addGrid() {
    auto* grid = new QwtPlotGrid;
    grid->setPen(theme::line.lighter(105), 0);
    grid->attach(this);
}

void Plot::addLegend() {
    insertLegend(new QwtLegend, QwtPlot::BottomLegend);
}

QwtText plainText(const QString& text) {
    return {text, QwtText::PlainText};
}

QwtSymbol* makeSeriesSymbol(std::size_t index, int sizePx) {
    return new QwtSymbol(seriesMarker(index, sizePx), seriesColour(index), QPen(Qt::NoPen));
}

} // namespace flexor
