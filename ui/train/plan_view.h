// Ticks for the sessions, gestures and channels to train on. UI thread.
#pragma once

#include "core/coach/plan.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QTreeWidget;

namespace flexor {

class PlanView : public QWidget {
    Q_OBJECT
public:
    explicit PlanView(QWidget* parent = nullptr);

    /// Oldest first. Those of the plan's sessions that are not among them are dropped.
    void setChoices(std::vector<SessionEntry> sessions, TrainingPlan plan);
    void setPlan(TrainingPlan plan) { setChoices(sessions_, std::move(plan)); }

    const std::vector<SessionEntry>& sessions() const { return sessions_; }
    const TrainingPlan& plan() const { return plan_; }

signals:
    /// By the user.
    void changed();

private:
    void readSessions();
    void listContents();

    std::vector<SessionEntry> sessions_;
    TrainingPlan plan_;
    QTreeWidget* table_;
    QListWidget* gestures_;
    QListWidget* channels_;
    QWidget* leftOut_;
    QLabel* leftOutText_;
};

} // namespace flexor
