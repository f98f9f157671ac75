#include "ui/practise/outcome_stage.h"

#include "core/base/ranges.h"
#include "ui/common/strings.h"
#include "ui/game/game_stage.h"
#include "ui/hand/hand_view.h"
#include "ui/practise/fitts_field.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QProgressBar>
#include <QtMath>

namespace flexor {

/// A track for each joint with the target's zone on it, because 5° are hard to see on a hand.
class OutcomeStage::Gauges : public QWidget {
public:
    explicit Gauges(const OutcomeStage& stage) : stage_(stage) {
        setAccessibleName(OutcomeStage::tr("The joints' angles"));
    }

    OutcomeView view;

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const auto count = static_cast<double>(view.anglesDeg.size());
        const double pitch = std::min(90.0, height() / std::max(count, 1.0));
        for (std::size_t index = 0; index < view.anglesDeg.size(); ++index) {
            const Joint& joint = stage_.joints_[index];
            const QRectF track(20, height() / 2.0 + (static_cast<double>(index) - count / 2 + 0.5) * pitch,
                               width() - 40.0, 18);
            const auto placeOf = [&](double degrees) {
                return track.center().x() + degrees / joint.rangeDeg * track.width() / 2;
            };
            const QRectF names = track.translated(0, -26).adjusted(0, -4, 0, 0);
            painter.setPen(theme::ink);
            painter.drawText(names, Qt::AlignLeft, "← " + toQt(stage_.gestureAt(joint.back).name));
            painter.drawText(names, Qt::AlignRight, toQt(stage_.gestureAt(joint.forth).name) + " →");
            painter.fillRect(track, theme::line);
            const double toleranceDeg = view.toleranceDeg;
            const double target = view.targetDeg[index];
            const bool inside = std::abs(view.anglesDeg[index] - target) <= toleranceDeg;
            const Status status = inside ? Status::good : Status::warning;
            painter.setPen(QPen(statusColour(status), 2, inside ? Qt::SolidLine : Qt::DashLine));
            painter.setBrush(statusTint(status));
            painter.drawRect(QRectF(QPointF(placeOf(target - toleranceDeg), track.top() - 4),
                                    QPointF(placeOf(target + toleranceDeg), track.bottom() + 4)));
            painter.fillRect(QRectF(placeOf(view.anglesDeg[index]) - 2.5, track.top() - 8, 5, track.height() + 16),
                             theme::ink);
        }
    }

private:
    const OutcomeStage& stage_;
};

OutcomeStage::OutcomeStage(QWidget* parent)
    : QStackedWidget(parent), test_(new Card), game_(new GameStage),
      count_(makeLabel({}, TextRole::heading, "trialCount")), verdict_(new StatusLabel),
      clock_(makeLabel({}, TextRole::heading)), prompt_(makeLabel({}, TextRole::figure, "prompt")),
      instruction_(makeLabel()), asked_(new HandView), askedCaption_(makeLabel({}, TextRole::caption)),
      hand_(new HandView), handCaption_(makeLabel({}, TextRole::caption)), gauges_(new Gauges(*this)),
      field_(new FittsField), progress_(new QProgressBar) {
    setObjectName("testStage");
    auto* top = new QHBoxLayout;
    top->setSpacing(16);
    top->addWidget(count_);
    top->addWidget(verdict_);
    top->addStretch();
    top->addWidget(clock_);
    auto* hands = new QGridLayout;
    hands->addWidget(asked_, 0, 0);
    hands->addWidget(gauges_, 0, 0);
    hands->addWidget(hand_, 0, 1);
    hands->addWidget(field_, 0, 0, 2, 2);
    hands->addWidget(askedCaption_, 1, 0);
    hands->addWidget(handCaption_, 1, 1);
    hands->setRowStretch(0, 1);
    hands->setColumnStretch(0, 1);
    hands->setColumnStretch(1, 1);
    instruction_->setWordWrap(false);
    for (auto* label : {prompt_, instruction_, askedCaption_, handCaption_}) {
        label->setAlignment(Qt::AlignCenter);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress of this trial"));
    QVBoxLayout* body = test_->body();
    body->addLayout(top);
    body->addWidget(prompt_);
    body->addWidget(instruction_);
    body->addLayout(hands, 1);
    body->addWidget(progress_);
    addWidget(test_);
    addWidget(game_);
}

const Gesture& OutcomeStage::gestureAt(int index) const {
    return index < 0 ? rest_ : gestures_[static_cast<std::size_t>(index)];
}

QString OutcomeStage::say(const SubjectText& text) const {
    return toQt(audience_.say(text));
}

bool OutcomeStage::playing() const {
    return currentWidget() == game_;
}

void OutcomeStage::setUp(const OutcomeRun& run, std::span<const Gesture> gestures, const Audience& audience) {
    audience_ = audience;
    gestures_ = mapped(gestures, [&](const Gesture& gesture) { return audience.gesture(gesture, gestures); });
    rest_ = audience.gesture(gestureFor(restGesture));
    joints_ = run.joints();
    if (run.view().kind == OutcomeKind::game) {
        game_->setUp(gestures_, audience, run.view().game);
        return setCurrentWidget(game_);
    }
    setCurrentWidget(test_);
    const bool motion = run.view().kind == OutcomeKind::motion;
    const bool fitts = run.view().kind == OutcomeKind::fitts;
    field_->setUp(joints_, gestures_);
    field_->setVisible(fitts);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{hand_, handCaption_, askedCaption_, instruction_, progress_}) {
        widget->setVisible(!fitts);
    }
    gauges_->setVisible(!motion && !fitts);
    asked_->setVisible(motion);
    asked_->setHand(audience.hand, audience.bothHands);
    askedCaption_->setText(say(motion ? SubjectText("Make this") : SubjectText("Bring each mark into its box")));
    hand_->setHand(audience.hand);
    hand_->showGesture(rest_);
    hand_->setGhost({});
    hand_->fixCamera(motion ? std::nullopt : std::optional(HandAngle{60, 20, 45}));
    showView(run.view(), -1);
}

void OutcomeStage::showView(const OutcomeView& view, int moving) {
    if (playing()) {
        return game_->showView(view.game);
    }
    const bool trying = view.phase == OutcomePhase::trying;
    count_->setText(
        say(SubjectText("Trial %1 of %2").with(std::min(view.trial + 1, view.trialCount), view.trialCount)));
    clock_->setText(say(SubjectText("%1 s").with(qCeil(std::max(view.leftS, 0.0)))));
    verdict_->setVisible(!trying && view.lastCompleted.has_value());
    if (view.lastCompleted) {
        verdict_->setStatus(*view.lastCompleted ? Status::good : Status::warning,
                            say(*view.lastCompleted ? SubjectText("Done") : SubjectText("The time ran out")));
    }
    progress_->setValue(qRound(100 * view.progress));
    if (view.kind == OutcomeKind::motion) {
        const Gesture& asked = gestureAt(trying ? view.prompt.front() : -1);
        prompt_->setText(trying ? toQt(asked.name) : say(SubjectText("Relax")));
        instruction_->setText(toQt(asked.instruction));
        asked_->animateTo(asked, 100);
        hand_->animateTo(gestureAt(moving), 200);
        handCaption_->setText(say(SubjectText("Your hand: %1").with(gestureAt(moving).name)));
        return;
    }
    prompt_->setText(say(!trying         ? SubjectText("Relax")
                         : view.onTarget ? SubjectText("Hold it there")
                                         : SubjectText("Reach the target")));
    if (view.kind == OutcomeKind::fitts) {
        return field_->showView(view);
    }
    instruction_->setText(!trying         ? toQt(rest_.instruction)
                          : view.onTarget ? say(SubjectText("Relax, so that the hand stays still."))
                                          : say(SubjectText("Move the hand into its see-through twin.")));
    handCaption_->setText(say(SubjectText("Your hand")));
    hand_->setPose(poseAt(gestures_, joints_, view.anglesDeg));
    hand_->setGhost(trying ? std::optional(poseAt(gestures_, joints_, view.targetDeg)) : std::nullopt, view.onTarget);
    gauges_->view = view;
    gauges_->update();
}

} // namespace flexor
