// What the model makes of the live signal: confidence with the muscle pattern or the clusters, or the two sites.
// UI thread.
#pragma once

#include "core/coach/analysis.h"
#include "core/model/controller.h"

#include <QStackedWidget>

class QComboBox;

namespace flexor {

class ConfidenceBars;
class PatternPlot;
class ScatterView;
class SitesView;
struct LiveState;

class FeedbackView : public QStackedWidget {
    Q_OBJECT
public:
    explicit FeedbackView(QWidget* parent = nullptr);

    void setUp(std::shared_ptr<const ModelAnalysis> analysis);

    /// Nothing live is shown unless the signal is `sound`.
    void showState(const LiveState& state, bool sound, const ControlSettings& settings);

    SitesView* sites() const { return sites_; }

private:
    std::shared_ptr<const ModelAnalysis> analysis_;
    ConfidenceBars* bars_;
    QComboBox* guide_;
    PatternPlot* pattern_;
    ScatterView* scatter_;
    SitesView* sites_;
};

} // namespace flexor
