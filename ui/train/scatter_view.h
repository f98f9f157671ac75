// The scatterplot with the choice of its axes. UI thread.
#pragma once

#include "ui/train/scatter_plot.h"

class QComboBox;

namespace flexor {

class ScatterView : public QWidget {
    Q_OBJECT
public:
    explicit ScatterView(QWidget* parent = nullptr);
    void setAnalysis(std::shared_ptr<const ModelAnalysis> analysis);
    ScatterPlot* plot() const { return plot_; }

private:
    void listAxes();
    void showChosenAxes();

    std::shared_ptr<const ModelAnalysis> analysis_;
    QComboBox* kind_;
    QWidget* pair_;
    QComboBox* x_;
    QComboBox* y_;
    ScatterPlot* plot_;
};

} // namespace flexor
