// The Practise page: live classification, the game, outcome tests, recalibration and a real hand. UI thread.
#pragma once

#include "ui/page/page.h"

#include <memory>
#include <optional>
#include <string>

class QStackedWidget;
class QTabWidget;
class QTimer;

namespace flexor {

class ControlPanel;
class EmptyState;
class FeedbackView;
class GamePanel;
class LiveClassifier;
class LiveReader;
class MirrorView;
class OutputPanel;
class Recalibration;
class ReplayStrip;
class Task;
class OutcomePanel;
class OutcomeStage;
class UnsavedResults;
struct ModelAnalysis;
struct OutcomeParameters;
struct OutcomeResult;

/// Classifies only while it is the page in view, so no hand moves unwatched.
class PractisePage : public Page {
    Q_OBJECT
public:
    explicit PractisePage(Sitting& sitting);
    ~PractisePage() override;

    bool mayLeave(Leaving leaving) override;
    bool mayHide() override { return mayStopTest({}); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void build();
    void takeModel();
    void restart();
    bool explainWhatIsMissing();
    void startLive();
    void stopLive();
    void poll();
    void showButtons();
    void startTest(const OutcomeParameters& parameters);
    void runTest(OutcomeResult soFar);
    bool mayStopTest(std::optional<Leaving> leaving);
    void endTest();
    void takeResult(const OutcomeResult& result);
    void saveResults();
    bool testing() const;

    Task* loading_;
    Recalibration* recalibration_;
    QTimer* timer_;
    QPushButton* check_;
    QPushButton* recalibrate_;
    QStackedWidget* stack_;
    EmptyState* empty_;
    ReplayStrip* replay_ = nullptr;
    // Made when they are first needed, which keeps them out of the program's start.
    QWidget* practice_ = nullptr;
    MirrorView* mirror_ = nullptr;
    QTabWidget* tabs_ = nullptr;
    FeedbackView* feedback_ = nullptr;
    OutcomePanel* tests_ = nullptr;
    GamePanel* game_ = nullptr;
    ControlPanel* control_ = nullptr;
    OutputPanel* output_ = nullptr;
    OutcomeStage* stage_ = nullptr;

    std::shared_ptr<const ModelAnalysis> analysis_;
    std::shared_ptr<UnsavedResults> unsaved_;
    std::unique_ptr<LiveClassifier> live_;
    std::unique_ptr<LiveReader> reader_;
    std::int64_t shownSteps_ = 0;
    std::string cued_; ///< what the virtual subject was last told by this page
};

} // namespace flexor
