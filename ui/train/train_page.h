// The Train page: what to train on, one button, and the results with the coach's advice. UI thread.
#pragma once

#include "ui/page/page.h"

#include <filesystem>
#include <memory>
#include <vector>

class QComboBox;
class QStackedWidget;
class QTabWidget;

namespace flexor {

class CompareView;
class EmptyState;
class GesturesView;
class PipelineEditor;
class TrainingRules;
class SelectionView;
class ResultsView;
class Task;
struct ModelAnalysis;
struct Remedy;
struct SessionSummary;
struct TrainedModel;

class TrainPage : public Page {
    Q_OBJECT
public:
    explicit TrainPage(Sitting& sitting);
    ~TrainPage() override;

    bool mayLeave(Leaving leaving) override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void build();
    void takeSubject();
    void takeModel();
    void reload();
    void showLoaded(std::vector<SessionSummary> sessions, std::shared_ptr<const ModelAnalysis> analysis);
    void showAnalysis(std::shared_ptr<const ModelAnalysis> analysis);
    void showState();
    void explainWhatIsMissing();
    void train();
    void use(const TrainedModel& trained);
    void apply(const Remedy& remedy);

    Task* loading_;
    Task* training_;
    QPushButton* train_;
    QPushButton* back_;
    QStackedWidget* stack_;
    EmptyState* empty_;
    // Made when the page is first needed, which keeps them out of the program's start.
    QTabWidget* tabs_ = nullptr;
    SelectionView* selection_ = nullptr;
    ResultsView* results_ = nullptr;
    GesturesView* details_ = nullptr;
    CompareView* compare_ = nullptr;
    CompareView* socket_ = nullptr;
    PipelineEditor* method_ = nullptr;
    QComboBox* split_ = nullptr;

    std::shared_ptr<const ModelAnalysis> analysis_;
    std::unique_ptr<TrainingRules> rules_;
    bool listed_ = false;
    bool stale_ = true;
};

} // namespace flexor
