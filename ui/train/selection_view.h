// Ticks for the sessions, gestures and channels to train on. UI thread.
#pragma once

#include "core/coach/selection.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;
class QTreeWidget;

namespace flexor {

class SelectionView : public QWidget {
    Q_OBJECT
public:
    explicit SelectionView(QWidget* parent = nullptr);

    /// Oldest first. Those of the selection's sessions that are not among them are dropped.
    void setChoices(std::vector<SessionSummary> sessions, TrainingSelection selection);
    void setSelection(TrainingSelection selection) { setChoices(sessions_, std::move(selection)); }

    const std::vector<SessionSummary>& sessions() const { return sessions_; }
    const TrainingSelection& selection() const { return selection_; }

    /// The kind of control that the pipeline gives.
    void showControlOf(const Pipeline& pipeline);

signals:
    /// By the user: the preset for another kind of control.
    void controlChosen(const flexor::Pipeline& preset);
    /// By the user.
    void changed();

private:
    void readSessions();
    void listContents();

    std::vector<SessionSummary> sessions_;
    TrainingSelection selection_;
    QComboBox* control_;
    QLabel* controlHelp_;
    QTreeWidget* table_;
    QListWidget* gestures_;
    QListWidget* channels_;
    QWidget* leftOut_;
    QLabel* leftOutText_;
};

} // namespace flexor
