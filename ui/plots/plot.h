// A Qwt plot in the window's look. Its context menu saves it as a picture. UI thread.
#pragma once

#include <qwt_plot.h>

class QwtSymbol;

namespace flexor {

class Plot : public QwtPlot {
public:
    /// `name` is what a screen reader says, and the suggested name of a saved picture.
    explicit Plot(const QString& name, QWidget* parent = nullptr);

    /// An empty title takes no room.
    void setAxisTitles(const QString& x, const QString& y);
    void addGrid();
    /// Lists the items' titles below the plot. Make those with plainText().
    void addLegend();

    QSize sizeHint() const override { return {420, 260}; }
    QSize minimumSizeHint() const override { return {200, 120}; }
};

/// Qwt reads a bare string as markup if it looks like it.
QwtText plainText(const QString& text);

/// The theme's marker and colour for `index`, for QwtPlotCurve::setSymbol(), which takes it over.
QwtSymbol* makeSeriesSymbol(std::size_t index, int sizePx);

} // namespace flexor
