// What the subject follows: the hand, and a few words large enough to read from across the room. UI thread.
#pragma once

#include "core/protocol/audience.h"
#include "core/protocol/muscle_monitor.h"

#include <QWidget>

class QLabel;

namespace flexor {

class CountdownRing;
class EffortBar;
class HandView;
struct RecordingSnapshot;

class SubjectView : public QWidget {
    Q_OBJECT
public:
    explicit SubjectView(QWidget* parent = nullptr);

    void setProtocol(const Protocol& protocol, const Audience& audience);
    void showState(const RecordingSnapshot& snapshot, const EffortReading& effort);

    /// A line along the bottom, for when the physiotherapist sees nothing but this view.
    void setNotice(const QString& text);

    QSize minimumSizeHint() const override { return {380, 200}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showCue(const Cue& cue);
    void showStandstill(const RecordingSnapshot& snapshot);
    void showUpcoming(const std::optional<Cue>& cue, bool imminent);
    void setPhase(const QString& text, const QColor& colour);
    void setWords(QLabel* label, const QString& text);

    QString say(const SubjectText& text) const;
    Gesture shownGesture(std::string_view id) const;

    Protocol protocol_;
    Audience audience_;
    HandView* hand_;
    HandView* upcomingHand_;
    CountdownRing* countdown_;
    EffortBar* effort_;
    QLabel* phase_;
    QLabel* name_;
    QLabel* instruction_;
    QLabel* repetition_;
    QLabel* effortCaption_;
    QLabel* upcoming_;
    QLabel* notice_;
    QColor colour_;
    QRect band_;
};

} // namespace flexor
