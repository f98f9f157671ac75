// The scatterplot with the choice of its gestures and axes. UI thread.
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

    /// These two gestures alone, on axes that part them.
    void showPair(int gesture, int other);

private:
    /// Returns its place in the list of choices.
    int listPair(int gesture, int other);
    void listAxes();
    void showChoice();

    std::shared_ptr<const ModelAnalysis> analysis_;
    std::vector<std::vector<int>> choices_; ///< of gestures; the first is empty, for all
    QComboBox* gestures_;
    QWidget* advanced_;
    QComboBox* kind_;
    QComboBox* x_;
    QComboBox* y_;
    ScatterPlot* plot_;
};

} // namespace flexor
