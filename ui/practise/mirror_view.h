// The hand that follows the subject, with the decision in words. UI thread.
#pragma once

#include "core/coach/analysis.h"
#include "core/sitting/live_reading.h"
#include "devices/host/subject_cue.h"
#include "ui/common/widgets.h"

class QComboBox;
class QProgressBar;

namespace flexor {

class HandView;

class MirrorView : public Card {
    Q_OBJECT
public:
    explicit MirrorView(QWidget* parent = nullptr);

    /// With `steerable`, the user chooses what a virtual subject does.
    void setUp(std::shared_ptr<const ModelAnalysis> analysis, const Audience& audience, bool steerable);

    void showState(const ControlCommand& command, const LiveReading& reading);

    /// What the virtual subject is to do at this time; empty if there is none.
    std::optional<plugin::Cue> wish(double timeS) const;

private:
    std::shared_ptr<const ModelAnalysis> analysis_;
    Audience audience_;
    // Named in the subject's language:
    Gesture rest_;
    std::vector<Gesture> movements_;

    QLabel* decision_;
    QLabel* reason_;
    QLabel* joint_;
    HandView* hand_;
    QLabel* speedCaption_;
    QProgressBar* speed_;
    QWidget* steering_;
    QComboBox* wish_;
};

} // namespace flexor
