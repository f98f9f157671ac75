// The hand that follows the subject, with the decision in words. UI thread.
#pragma once

#include "core/coach/analysis.h"
#include "core/sitting/live_reading.h"
#include "ui/common/widgets.h"

class QComboBox;
class QProgressBar;

namespace flexor {

class HandView;

class MirrorView : public Card {
    Q_OBJECT
public:
    explicit MirrorView(QWidget* parent = nullptr);

    /// With `steerable`, the user chooses what a virtual subject does.
    void setUp(std::shared_ptr<const ModelAnalysis> analysis, HandSide side, bool steerable);

    void showState(const ControlCommand& command, const LiveReading& reading);

    /// What the virtual subject is to do at this time; empty if there is none.
    std::optional<Gesture> wish(double timeS) const;

private:
    std::shared_ptr<const ModelAnalysis> analysis_;
    Gesture rest_;
    QLabel* decision_;
    QLabel* reason_;
    HandView* hand_;
    QProgressBar* speed_;
    QWidget* steering_;
    QComboBox* wish_;
};

} // namespace flexor
