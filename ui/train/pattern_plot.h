// Gestures' levels around the ring of electrodes as a polar plot, with the live pattern on top. UI thread.
#pragma once

#include "core/coach/analysis.h"

#include <QWidget>

namespace flexor {

class PatternPlot : public QWidget {
    Q_OBJECT
public:
    explicit PatternPlot(QWidget* parent = nullptr);

    /// `gestures` count the model's. They are named beneath the plot.
    void showGestures(std::shared_ptr<const ModelAnalysis> analysis, std::vector<int> gestures);
    const std::vector<int>& gestures() const { return gestures_; }

    /// `levels` are those of the channels in use. Without any, the live pattern goes.
    void showLive(std::span<const float> levels);
    const std::vector<float>& livePattern() const { return live_; }

    QSize minimumSizeHint() const override { return {130, 150}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Returns the height used, from the bottom.
    double paintLegend(QPainter& painter) const;

    std::shared_ptr<const ModelAnalysis> analysis_;
    std::vector<int> gestures_;
    std::vector<float> live_;
};

} // namespace flexor
