// A model's example windows as clusters of marked points, and the live window among them. UI thread.
#pragma once

#include "core/coach/analysis.h"
#include "ui/common/saving.h"
#include "ui/plots/plot.h"

namespace flexor {

class ScatterPlot : public Plot {
    Q_OBJECT
public:
    explicit ScatterPlot(QWidget* parent = nullptr);

    /// All gestures, on the two axes that part them best.
    void showExamples(const std::shared_ptr<const ModelAnalysis>& analysis);
    /// Only the examples of `gestures`, unless that is empty.
    void showExamples(std::shared_ptr<const ModelAnalysis> analysis, flexor::Axis x, flexor::Axis y,
                      const std::vector<int>& gestures = {});

    /// Moves the live point, which leaves a short trail. Without features it goes.
    void showLive(std::span<const float> features);
    std::optional<QPointF> livePoint() const;

    /// Where an example that is shown lies on canvas().
    QPointF positionOf(std::size_t example) const;
    TableRows rows() const;

    bool eventFilter(QObject* watched, QEvent* event) override;

signals:
    void exampleChosen(std::size_t example);

private:
    class LivePoint;
    std::optional<std::size_t> exampleNear(QPointF position) const;

    std::shared_ptr<const ModelAnalysis> analysis_;
    flexor::Axis x_; // QwtPlot has an Axis of its own
    flexor::Axis y_;
    std::map<std::size_t, QPointF> points_; ///< by example
    LivePoint* live_;
};

} // namespace flexor
