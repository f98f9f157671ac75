#include "ui/record/subject_view.h"

#include "devices/live/guided_recording.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/hand/hand_view.h"
#include "ui/record/gauges.h"

#include <QLabel>
#include <QPainter>

#include <algorithm>

namespace flexor {
namespace {

/// The largest type, up to the label's share of its own height, in which its words fit.
void fitType(QLabel* label) {
    auto font = label->font();
    for (int size = qRound(label->property("typeShare").toDouble() * label->height()); size >= 9;
         size -= 1 + size / 12) {
        font.setPixelSize(size);
        const auto needed = QFontMetrics(font).boundingRect(label->rect(), Qt::TextWordWrap, label->text());
        if (needed.width() <= label->width() && needed.height() <= label->height()) {
            break;
        }
    }
    label->setFont(font);
}

QLabel* scalingLabel(QWidget* parent, const QString& name, double typeShare, bool bold,
                     const QColor& colour = theme::ink) {
    auto* label = makeLabel({}, TextRole::body, name);
    label->setParent(parent);
    label->setProperty("typeShare", typeShare);
    auto font = label->font();
    font.setBold(bold);
    label->setFont(font);
    auto palette = label->palette();
    palette.setColor(QPalette::WindowText, colour);
    label->setPalette(palette);
    return label;
}

} // namespace

SubjectView::SubjectView(QWidget* parent)
    : QWidget(parent), hand_(new HandView(this)), upcomingHand_(new HandView(this)),
      countdown_(new CountdownRing(this)), effort_(new EffortBar(this)),
      phase_(scalingLabel(this, "cuePhase", 0.62, true, Qt::white)), name_(scalingLabel(this, "cueGesture", 0.6, true)),
      instruction_(scalingLabel(this, "cueInstruction", 0.3, false)),
      repetition_(scalingLabel(this, "cueRepetition", 0.27, false)),
      effortCaption_(scalingLabel(this, "effortCaption", 0.62, false, theme::muted)),
      upcoming_(scalingLabel(this, "cueNext", 0.22, false, theme::muted)),
      notice_(scalingLabel(this, "cueNotice", 0.5, false, theme::muted)) {
    setObjectName("subjectView");
    setAccessibleName(tr("The subject's view"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    hand_->setObjectName("cueHand");
    upcomingHand_->setAccessibleName(tr("Picture of the next gesture"));
    phase_->setAlignment(Qt::AlignCenter);
    notice_->setAlignment(Qt::AlignCenter);
    instruction_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
}

void SubjectView::setProtocol(const Protocol& protocol, const Audience& audience) {
    protocol_ = protocol;
    audience_ = audience;
    hand_->setHand(audience.hand, audience.bothHands);
    hand_->showGesture(gestureFor(restGesture));
    upcomingHand_->setHand(audience.hand);
}

QString SubjectView::say(const SubjectText& text) const {
    return toQt(audience_.say(text));
}

Gesture SubjectView::shownGesture(std::string_view id) const {
    return audience_.gesture(gestureFor(id, protocol_.customGestures), protocol_.customGestures);
}

void SubjectView::setWords(QLabel* label, const QString& text) {
    if (text != label->text()) {
        label->setText(text);
        fitType(label);
    }
}

void SubjectView::setNotice(const QString& text) {
    setWords(notice_, text);
}

void SubjectView::setPhase(const QString& text, const QColor& colour) {
    setWords(phase_, text);
    if (colour != colour_) {
        colour_ = colour;
        update(band_);
    }
}

void SubjectView::showState(const RecordingSnapshot& snapshot, const EffortReading& effort) {
    const bool cueing = snapshot.phase == RecordingPhase::cueing && snapshot.cue;
    for (QWidget* widget : std::initializer_list<QWidget*>{countdown_, effort_, effortCaption_, repetition_}) {
        widget->setVisible(cueing);
    }
    if (!cueing) {
        showStandstill(snapshot);
        showUpcoming(snapshot.cue && snapshot.cue->kind != CueKind::relax ? snapshot.cue : snapshot.next, false);
        return;
    }
    const auto& cue = *snapshot.cue;
    showCue(cue);
    const bool announced = cue.kind == CueKind::getReady || cue.kind == CueKind::longBreak;
    showUpcoming(announced ? snapshot.cue : snapshot.next, cue.kind == CueKind::getReady);
    countdown_->setTime(snapshot.countdownS, cue.durationS, colour_);
    effort_->setReading(effort);
    setWords(effortCaption_, effort.target ? say(SubjectText("Effort: stay in the marked zone"))
                                           : say(SubjectText("Effort: this first hold sets the target")));
}

void SubjectView::showCue(const Cue& cue) {
    const auto gesture = shownGesture(cue.gesture);
    const auto condition = std::ranges::find(protocol_.conditions, cue.condition, &Condition::name);
    const auto how = condition == protocol_.conditions.end()
                         ? QString()
                         : say(SubjectText(condition->instruction.empty() ? condition->name : condition->instruction));
    const bool active = cue.kind == CueKind::getReady || cue.kind == CueKind::hold;
    setWords(name_, active                       ? toQt(gesture.name)
                    : cue.kind == CueKind::relax ? say(SubjectText("Let go"))
                                                 : say(SubjectText("Take a rest")));
    setWords(instruction_, active ? (toQt(gesture.instruction) + '\n' + how).trimmed()
                           : cue.kind == CueKind::longBreak && !how.isEmpty()
                               ? say(SubjectText("After the break: %1").with(toStd(how)))
                               : toQt(shownGesture(restGesture).instruction));
    setWords(repetition_, cue.kind == CueKind::longBreak
                              ? QString()
                              : say(SubjectText("Repetition %1 of %2").with(cue.repetition, cue.repetitions)));
    switch (cue.kind) {
    case CueKind::getReady:
        setPhase(say(SubjectText("Get ready")), statusColour(Status::warning));
        hand_->prepareFor(gesture);
        break;
    case CueKind::hold:
        setPhase(cue.gesture == restGesture ? say(SubjectText("Keep still")) : say(SubjectText("Hold")), theme::accent);
        hand_->animateTo(gesture);
        break;
    case CueKind::relax:
    case CueKind::longBreak:
        setPhase(cue.kind == CueKind::relax ? say(SubjectText("Relax")) : say(SubjectText("Break")), theme::muted);
        // From the same angle, so that the hand is seen to let go rather than to swing round.
        hand_->prepareFor({.name = gesture.name, .posed = true, .pose = gesture.pose, .view = gesture.view});
        break;
    }
}

void SubjectView::showStandstill(const RecordingSnapshot& snapshot) {
    const auto tell = [this](const SubjectText& phase, const QColor& colour, const SubjectText& name,
                             const SubjectText& more) {
        setPhase(say(phase), colour);
        setWords(name_, say(name));
        setWords(instruction_, say(more));
    };
    hand_->animateTo(gestureFor(restGesture));
    if (snapshot.phase == RecordingPhase::starting) {
        tell(SubjectText("Please wait"), theme::muted, SubjectText("Starting"),
             SubjectText("Waiting for the first signal."));
    } else if (snapshot.phase == RecordingPhase::paused) {
        tell(SubjectText("Paused"), theme::muted, SubjectText("Take a rest"),
             SubjectText("A repetition that was cut short will be repeated."));
    } else if (snapshot.phase == RecordingPhase::interrupted) {
        tell(SubjectText("Please wait"), statusColour(Status::bad), SubjectText("No signal"),
             SubjectText("Nothing recorded is lost. We go on when the signal is back."));
    } else if (snapshot.phase == RecordingPhase::complete) {
        tell(SubjectText("Relax"), theme::muted, SubjectText("Nearly done"),
             SubjectText("One of the repetitions may be asked for again."));
    } else {
        tell(SubjectText("Finished"), statusColour(Status::good), SubjectText("Well done"),
             SubjectText("You can relax now."));
    }
}

void SubjectView::showUpcoming(const std::optional<Cue>& cue, bool imminent) {
    upcomingHand_->setVisible(cue.has_value());
    upcoming_->setVisible(cue.has_value());
    if (cue) {
        const auto gesture = shownGesture(cue->gesture);
        upcomingHand_->showGesture(gesture);
        setWords(upcoming_, imminent ? say(SubjectText("Like this, in a moment"))
                                     : say(SubjectText("Next: %1").with(gesture.name)));
    }
}

void SubjectView::resizeEvent(QResizeEvent* /*event*/) {
    // In hundredths of a stage that keeps roughly a screen's shape, whatever the shape of the widget.
    const double stageHeight = std::min<double>(height(), 0.68 * width());
    const double top = (height() - stageHeight) / 2;
    const auto box = [&](double x, double y, double w, double h) {
        return QRectF(x * width() / 100, top + y * stageHeight / 100, w * width() / 100, h * stageHeight / 100)
            .toRect();
    };
    const auto beside = [](QRect row) { return row.adjusted(row.height() * 9 / 8, 0, 0, 0); };
    const auto square = [](QRect row) { return QRect(row.topLeft(), QSize(row.height(), row.height())); };
    band_ = box(54, 4, 43, 14);
    hand_->setGeometry(box(1.5, 3, 51, 91));
    phase_->setGeometry(band_);
    name_->setGeometry(box(54, 20, 43, 14));
    instruction_->setGeometry(box(54, 34, 43, 14));
    countdown_->setGeometry(square(box(54, 48, 43, 16)));
    repetition_->setGeometry(beside(box(54, 48, 43, 16)));
    effortCaption_->setGeometry(box(54, 66, 43, 4.5));
    effort_->setGeometry(box(54, 70.5, 43, 6));
    upcomingHand_->setGeometry(square(box(54, 78, 43, 17)));
    upcoming_->setGeometry(beside(box(54, 78, 43, 17)));
    notice_->setGeometry(box(2, 95, 96, 5));
    for (auto* label : findChildren<QLabel*>()) {
        fitType(label);
    }
}

void SubjectView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::surface);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour_);
    painter.drawRoundedRect(band_, band_.height() / 6.0, band_.height() / 6.0);
}

} // namespace flexor
