// Measures the place where an electrode is now: prompts the subject, and shows the live level. UI thread.
#pragma once

#include "core/protocol/audience.h"
#include "core/sites/site_meter.h"
#include "ui/common/widgets.h"

#include <memory>

class QComboBox;
class QProgressBar;
class QTimer;

namespace flexor {

class BlockQueue;
class HandView;
class Sitting;

/// Takes samples only while it is in view.
class SiteProbe : public Card {
    Q_OBJECT
public:
    explicit SiteProbe(Sitting& sitting);

    GesturePair gestures() const;

signals:
    void gesturesChanged();
    /// One place, or one for each electrode.
    void measured(const std::vector<flexor::TriedPlace>& places);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void listen();
    void start();
    void stop();
    void takeBlocks();
    void showPrompt();
    bool replaying() const;

    Sitting& sitting_;
    QComboBox* pair_;
    QComboBox* electrode_;
    QLabel* prompt_;
    QLabel* instruction_;
    HandView* hand_;
    QProgressBar* level_;
    QProgressBar* progress_;
    QPushButton* measure_;
    QTimer* frames_;

    std::shared_ptr<BlockQueue> queue_;
    std::optional<SiteMeter> meter_;
    bool measuring_ = false;
    std::vector<Span> cues_; ///< or a replay's labels
    Audience audience_;
    std::optional<std::string> shown_; ///< the gesture that is being asked for; empty text for none
};

} // namespace flexor
