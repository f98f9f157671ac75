// A recording under way: the subject's view, the traces, the repetitions and the controls. UI thread.
#pragma once

#include "core/protocol/audience.h"
#include "devices/live/guided_recording.h"

#include <QTimer>
#include <QWidget>

#include <set>

class QBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;

namespace flexor {

class Card;
class CueSound;
class MuscleMonitor;
class QualityMonitor;
class RepetitionList;
class Sitting;
class StatusLabel;
class SubjectView;
class TracePlot;

struct SubjectViewOptions {
    Audience audience{};
    bool sound = false;
    bool fullScreen = false;
};

class RecordingPanel : public QWidget {
    Q_OBJECT
public:
    explicit RecordingPanel(Sitting& sitting);
    ~RecordingPanel() override;

    /// Records the sitting's device, which must be connected.
    void start(const RecordingRequest& request, const SubjectViewOptions& options);
    void stop();
    bool running() const { return recording_ != nullptr; }

    /// Holds the cues while the subject cannot see them or a question is on the screen.
    void pause();

signals:
    /// `doubtful` counts the flagged repetitions that were kept.
    void ended(const flexor::RecordingSnapshot& snapshot, int doubtful);

protected:
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addShortcuts(QWidget* window);
    void showTracesIfRoom();
    bool fullScreenShown() const;
    void tick();
    void takeBlocks();
    void pauseForFlatChannels();
    void finish();
    void showProgress();
    void showTrouble();
    void showSubjectViews();
    void togglePause();
    void redo();
    void skip();
    void toggleFullScreen();
    void askToStop();

    Sitting& sitting_;
    std::optional<Protocol> protocol_;
    Audience audience_;
    std::unique_ptr<GuidedRecording> recording_;
    std::shared_ptr<BlockQueue> blocks_;
    std::unique_ptr<MuscleMonitor> monitor_;
    std::unique_ptr<QualityMonitor> quality_;
    std::vector<bool> wasAlive_;      ///< for each channel, at its last verdict
    std::set<std::size_t> goneFlat_;  ///< the channels that have, and are not mended yet
    std::unique_ptr<CueSound> sound_; ///< null unless it is wanted
    RecordingSnapshot snapshot_;
    QTimer timer_;

    SubjectView* view_;
    SubjectView* fullScreenView_ = nullptr;
    TracePlot* traces_;
    Card* tracesCard_;
    RepetitionList* repetitions_;
    QBoxLayout* stage_;
    QBoxLayout* sideColumn_;
    StatusLabel* trouble_;
    StatusLabel* gaps_;
    QLabel* time_;
    QProgressBar* progress_;
    QPushButton* pause_;
    QPushButton* redo_;
    QPushButton* skip_;
    QPushButton* fullScreen_;
    QPushButton* stop_;
};

} // namespace flexor
