// The repetitions recorded so far with their verdicts, and the offer to redo one that went wrong. UI thread.
#pragma once

#include "core/protocol/muscle_monitor.h"
#include "ui/common/widgets.h"

class QListWidget;

namespace flexor {

struct RecordingSnapshot;

class RepetitionList : public Card {
    Q_OBJECT
public:
    RepetitionList();

    void reset(const std::optional<Protocol>& protocol);

    /// Takes in the holds whose samples the monitor has seen by now.
    void follow(const RecordingSnapshot& snapshot, MuscleMonitor& monitor);

    /// Lists the cue's repetition as skipped, so that it can be redone after all.
    void addSkipped(const Cue& cue);

    /// The flagged repetition that is waiting for an answer, in words; empty if there is none.
    QString offerText() const;

    /// Every finished hold has its verdict, and no flag is waiting for an answer.
    bool settled() const { return caughtUp_ && !offered_; }

    /// The flagged repetitions that were not redone.
    int doubtfulCount() const;

    /// Redoes the offered repetition. False if none is on offer.
    bool acceptOffer();

signals:
    void redoRequested(int holdIndex);

private:
    struct Entry {
        int holdIndex = -1;
        QString title{};
        std::optional<std::size_t> inSpans{}; ///< empty if it was skipped
        std::optional<std::size_t> inMonitor{};
        std::optional<RepetitionFlag> flag{};
        bool redone = false;
        bool kept = false; ///< in spite of its flag
    };

    QString titleOf(const std::string& gesture, int repetition) const;
    void redo(std::size_t row);
    void refresh();

    std::vector<Cue> cues_;
    std::vector<Gesture> customGestures_;
    std::vector<Entry> entries_;
    std::optional<std::size_t> offered_;
    std::size_t spansListed_ = 0;
    bool caughtUp_ = true;
    QListWidget* list_;
    QPushButton* redoChosen_;
    QWidget* offer_;
    StatusLabel* offerLabel_;
};

} // namespace flexor
