#include "ui/practise/mirror_view.h"

#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/hand/hand_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QProgressBar>

namespace flexor {

MirrorView::MirrorView(QWidget* parent)
    : Card({}, parent), rest_(gestureFor(restGesture)), decision_(makeLabel({}, TextRole::figure, "decision")),
      reason_(makeLabel({}, TextRole::muted, "decisionReason")), hand_(new HandView), speed_(new QProgressBar),
      steering_(new QWidget), wish_(makeChoice("simulatedGesture", tr("What the simulated subject does"))) {
    // Neither text may move the hand about when it changes.
    decision_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    decision_->setAlignment(Qt::AlignCenter);
    reason_->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    reason_->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    hand_->setObjectName("liveHand");
    speed_->setTextVisible(false);
    speed_->setAccessibleName(tr("Speed of the hand"));
    auto* speedRow = new QHBoxLayout;
    speedRow->addWidget(makeLabel(tr("Speed"), TextRole::caption));
    speedRow->addWidget(speed_, 1);
    auto* steeringRow = flush(new QHBoxLayout(steering_));
    steeringRow->addWidget(makeLabel(tr("Simulated subject"), TextRole::caption));
    steeringRow->addWidget(wish_, 1);
    body()->addWidget(decision_);
    body()->addWidget(reason_);
    body()->addWidget(hand_, 1);
    body()->addLayout(speedRow);
    body()->addWidget(steering_);
}

void MirrorView::setUp(std::shared_ptr<const ModelAnalysis> analysis, HandSide side, bool steerable) {
    analysis_ = std::move(analysis);
    hand_->setSide(side);
    steering_->setVisible(steerable);
    const QVariant before = wish_->currentData();
    wish_->clear();
    wish_->addItem(tr("Each gesture in turn"));
    for (const Gesture& gesture : analysis_->gestures) {
        wish_->addItem(toQt(gesture.name), toQt(gesture.id));
    }
    wish_->setCurrentIndex(std::max(0, wish_->findData(before)));
    showState({}, {});
}

void MirrorView::showState(const ControlCommand& command, const LiveReading& reading) {
    const bool moving = command.speed > 0 && !reading.heading;
    const Gesture& gesture = moving ? analysis_->gestures[static_cast<std::size_t>(command.gesture)] : rest_;
    decision_->setText(decision_->fontMetrics().elidedText(
        reading.heading ? toQt(*reading.heading) : toQt(gesture.name), Qt::ElideRight, width() - 30));
    reason_->setText(toQt(reading.reason));
    hand_->animateTo(gesture, 250);
    speed_->setValue(moving ? qRound(100 * command.speed) : 0);
}

std::optional<Gesture> MirrorView::wish(double timeS) const {
    constexpr double turnS = 3.5;
    constexpr double holdS = 2.5;
    const auto& gestures = analysis_->gestures;
    if (steering_->isHidden()) {
        return std::nullopt;
    }
    if (wish_->currentIndex() > 0) {
        return gestures[static_cast<std::size_t>(wish_->currentIndex() - 1)];
    }
    const auto turn = static_cast<std::size_t>(timeS / turnS);
    return timeS - turnS * static_cast<double>(turn) < holdS ? gestures[turn % gestures.size()] : rest_;
}

} // namespace flexor
