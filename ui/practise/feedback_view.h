// What the model makes of the live signal: confidence with the muscle pattern or the clusters, or the two sites.
// UI thread.
#pragma once

#include "core/coach/analysis.h"
#include "core/model/controller.h"
#include "core/protocol/audience.h"

#include <QStackedWidget>

class QComboBox;
class QLabel;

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

    /// The subject watches the bars and the pattern, so those name the gestures in their language.
    void setUp(const ModelAnalysis& analysis, const Audience& audience);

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
    QLabel* barsHint_;
    QLabel* patternHint_;
};

} // namespace flexor
