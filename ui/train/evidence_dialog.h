// The signal behind a cell of the matrix or a point of the scatterplot. UI thread.
#pragma once

#include "core/coach/analysis.h"

#include <QDialog>

class QComboBox;

namespace flexor {

class Banner;
class Task;
class TracePlot;

class EvidenceDialog : public QDialog {
    Q_OBJECT
public:
    /// `evidence` is not empty. With `rival`, a good repetition of that gesture is shown beside it, on the same scale.
    EvidenceDialog(std::shared_ptr<const ModelAnalysis> analysis, std::vector<Evidence> evidence,
                   const QString& explanation, std::optional<int> rival, QWidget* parent);

signals:
    void leaveOutRequested(const flexor::Repetition& repetition);

private:
    void load();

    std::shared_ptr<const ModelAnalysis> analysis_;
    std::vector<Evidence> evidence_;
    std::optional<Evidence> rival_;
    QComboBox* choice_;
    Banner* banner_;
    std::vector<TracePlot*> plots_;
    Task* task_;
};

} // namespace flexor
