// What the subject sees during an outcome test or the game. UI thread.
#pragma once

#include "core/outcome/run.h"
#include "core/protocol/audience.h"
#include "ui/common/widgets.h"

#include <QStackedWidget>

class QProgressBar;

namespace flexor {

class FittsField;
class GameStage;
class HandView;

class OutcomeStage : public QStackedWidget {
    Q_OBJECT
public:
    explicit OutcomeStage(QWidget* parent = nullptr);
    void setUp(const OutcomeRun& run, std::span<const Gesture> gestures, const Audience& audience);

    /// Whether it was set up for the game.
    bool playing() const;

    /// `moving` is the gesture that the controller makes, or -1.
    void showView(const OutcomeView& view, int moving);

private:
    class Gauges;
    const Gesture& gestureAt(int index) const;
    QString say(const SubjectText& text) const;

    std::vector<Gesture> gestures_;
    Audience audience_;
    Gesture rest_;
    std::vector<Joint> joints_;
    Card* test_;
    GameStage* game_;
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
    FittsField* field_;
    QProgressBar* progress_;
};

} // namespace flexor
