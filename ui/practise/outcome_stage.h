// What the subject sees during an outcome test. UI thread.
#pragma once

#include "core/outcome/run.h"
#include "ui/common/widgets.h"

class QProgressBar;

namespace flexor {

class HandView;

class OutcomeStage : public Card {
    Q_OBJECT
public:
    explicit OutcomeStage(QWidget* parent = nullptr);
    void setUp(const OutcomeRun& run, std::vector<Gesture> gestures, HandSide side);

    /// `moving` is the gesture that the controller makes, or -1.
    void showView(const OutcomeView& view, int moving);

private:
    class Gauges;
    const Gesture& gestureAt(int index) const;

    std::vector<Gesture> gestures_;
    Gesture rest_;
    std::vector<Joint> joints_;
    QLabel* count_;
    StatusLabel* verdict_;
    QLabel* clock_;
    QLabel* prompt_;
    QLabel* instruction_;
    HandView* asked_;
    QLabel* askedCaption_;
    HandView* hand_;
    QLabel* handCaption_;
    Gauges* gauges_;
    QProgressBar* progress_;
};

} // namespace flexor
