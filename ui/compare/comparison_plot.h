// Draws a comparison's accuracies with their spread: as curves, or as one row for each candidate. UI thread.
#pragma once

#include "ui/plots/plot.h"

namespace flexor {

struct Comparison;

class ComparisonPlot : public Plot {
public:
    explicit ComparisonPlot(QWidget* parent = nullptr);
    void showComparison(const Comparison& comparison);

private:
    void showCurves(const Comparison& comparison);
    void showRows(const Comparison& comparison);
};

} // namespace flexor
