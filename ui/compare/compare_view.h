// Compares methods, or runs a study of the current one, and offers the winner for adoption. UI thread.
#pragma once

#include "core/coach/selection.h"
#include "core/compare/studies.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QMenu;
class QPushButton;
class QStackedLayout;
class QTreeWidget;

namespace flexor {

class Banner;
class ComparisonPlot;
class StatusLabel;
class Task;

struct CompareSource {
    TrainingSelection selection{};
    Pipeline pipeline{}; ///< the current one: studies vary it, and it joins the presets in a comparison
};

class CompareView : public QWidget {
    Q_OBJECT
public:
    /// `socket` has the one question of which electrodes to use, without statistics. `methods` has all the others.
    enum class Questions { methods, socket };

    explicit CompareView(Questions questions = Questions::methods, QWidget* parent = nullptr);

    /// Asked each time the user starts a comparison. What it throws is shown.
    void setSource(std::function<CompareSource()> source);

    /// Cancels, and forgets the results: for when they no longer apply, as with another subject.
    void clear();

    /// Clears, unless the results or the running comparison are of this selection.
    void keepOnlyFor(const TrainingSelection& selection);
    Task* task() const { return task_; }

signals:
    /// `channels` count from 0; none means that the choice of channels stays as it is.
    void adopted(const flexor::Pipeline& pipeline, const std::vector<int>& channels);

private:
    QLayout* makeControls();
    QWidget* makeResults();
    std::vector<Pipeline> chosenPipelines(const Pipeline& current) const;
    void start();
    void showComparison(Comparison comparison);
    void adopt();
    void showSelection();
    const Candidate* selectedCandidate() const;

    bool socket_;
    std::function<CompareSource()> source_;
    std::vector<StudyInfo> studies_;
    std::vector<Pipeline> presets_;
    TrainingSelection compared_;
    Comparison comparison_;
    Task* task_;
    Banner* banner_;
    QStackedLayout* pages_;
    QComboBox* question_ = nullptr;
    QComboBox* split_ = nullptr;
    QMenu* methods_ = nullptr;
    StatusLabel* verdict_ = nullptr;
    QTreeWidget* table_ = nullptr;
    ComparisonPlot* plot_ = nullptr;
    QLabel* notes_ = nullptr;
    QPushButton* adopt_ = nullptr;
};

} // namespace flexor
