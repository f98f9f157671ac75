#include "ui/sites/site_probe.h"

#include "core/subjects/subject_library.h"
#include "devices/host/acquisition.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/hand/hand_view.h"
#include "ui/page/sitting.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

#include <cmath>

namespace flexor {
namespace {

constexpr std::array<std::array<const char*, 2>, 4> opposingGestures{
    {{"WF", "WE"}, {"HC", "HO"}, {"FP", "FS"}, {"RD", "UD"}}};

QProgressBar* makeBar(const QString& objectName, const QString& accessibleName) {
    auto* bar = new QProgressBar;
    bar->setObjectName(objectName);
    bar->setAccessibleName(accessibleName);
    bar->setTextVisible(false);
    return bar;
}

} // namespace

SiteProbe::SiteProbe(Sitting& sitting)
    : sitting_(sitting), pair_(makeChoice("sitePair", tr("The two opposing gestures"))),
      electrode_(makeChoice("siteElectrode", tr("The electrode that is being moved"))),
      prompt_(makeLabel({}, TextRole::title, "sitePrompt")), instruction_(makeLabel({}, TextRole::muted)),
      hand_(new HandView), level_(makeBar("siteLevel", tr("The level above rest, now"))),
      progress_(makeBar("siteProgress", tr("Progress of the measurement"))),
      measure_(makeButton({}, "measureSite", ButtonRole::primary)), frames_(new QTimer(this)) {
    for (const auto& [first, second] : opposingGestures) {
        pair_->addItem(toQt(gestureName(first) + " / " + gestureName(second)));
    }
    pair_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    pair_->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
    hand_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    hand_->setMinimumSize(100, 100);
    prompt_->setAlignment(Qt::AlignCenter);
    prompt_->setWordWrap(true);
    instruction_->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    instruction_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto* form = new QFormLayout;
    form->addRow(tr("Electrode"), electrode_);
    form->addRow(tr("Level now"), level_);
    body()->addWidget(pair_);
    body()->addLayout(form);
    body()->addWidget(prompt_);
    body()->addWidget(hand_, 1);
    body()->addWidget(instruction_);
    body()->addWidget(progress_);
    body()->addWidget(measure_);

    frames_->setInterval(33);
    connect(frames_, &QTimer::timeout, this, &SiteProbe::takeBlocks);
    connect(pair_, &QComboBox::currentIndexChanged, this, &SiteProbe::gesturesChanged);
    connect(measure_, &QPushButton::clicked, this, [this] { measuring_ ? stop() : start(); });
    connect(&sitting, &Sitting::streamChanged, this, &SiteProbe::listen);
    connect(&sitting, &Sitting::subjectChanged, this, &SiteProbe::listen);
    connect(&sitting, &Sitting::recordingChanged, this, &SiteProbe::listen);
}

GesturePair SiteProbe::gestures() const {
    const auto& pair = opposingGestures.at(static_cast<std::size_t>(pair_->currentIndex()));
    return {pair[0], pair[1]};
}

bool SiteProbe::replaying() const {
    return sitting_.acquisition()->info()->replaySamples > 0;
}

void SiteProbe::showEvent(QShowEvent*) {
    frames_->start();
    listen();
}

void SiteProbe::hideEvent(QHideEvent*) {
    frames_->stop();
    listen();
}

void SiteProbe::listen() {
    queue_.reset();
    meter_.reset();
    audience_ = sitting_.subject() ? audienceOf(*sitting_.subject()) : Audience();
    hand_->setHand(audience_.hand, audience_.bothHands);
    const auto stream = sitting_.stream();
    if (stream && frames_->isActive() && !sitting_.recording()) {
        // A source that can wait is held back, so that it does not run past the cues before they are given.
        queue_ =
            sitting_.acquisition()->subscribe(Delivery::complete, sitting_.acquisition()->info()->canWait ? 0.5 : 5);
        meter_.emplace(stream->channels, stream->rateHz);
        const QString before = electrode_->currentText();
        electrode_->clear();
        for (const Channel& channel : stream->channels) {
            electrode_->addItem(toQt(channel.name));
        }
        if (stream->channels.size() > 1) {
            electrode_->addItem(tr("All at once"));
        }
        electrode_->setCurrentIndex(std::max(0, electrode_->findText(before)));
    }
    measure_->setEnabled(meter_.has_value());
    stop();
}

void SiteProbe::start() {
    measuring_ = true;
    meter_->start(gestures());
    if (!replaying()) {
        cues_ = siteCues(gestures(), sitting_.acquisition()->status().sampleCount, sitting_.stream()->rateHz);
        for (const Span& cue : cues_) {
            meter_->expect(cue);
            sitting_.acquisition()->cue({.fromSample = cue.start, .gesture = cue.gesture});
        }
    }
    shown_.reset();
    showPrompt();
}

void SiteProbe::stop() {
    if (std::exchange(measuring_, false) && sitting_.acquisition() && !sitting_.recording()) {
        sitting_.acquisition()->cue({});
    }
    cues_.clear();
    shown_.reset();
    showPrompt();
}

void SiteProbe::takeBlocks() {
    if (!meter_) {
        return;
    }
    for (const Block& block : queue_->take()) {
        for (const Span& label : measuring_ ? block.labels : std::vector<Span>()) {
            meter_->expect(label);
            cues_.push_back(label);
        }
        meter_->push(block.first, block.values);
    }
    const auto& channels = sitting_.stream()->channels;
    const auto chosen = static_cast<std::size_t>(electrode_->currentIndex());
    const auto levels = measuring_ ? meter_->levels() : std::nullopt;
    std::vector<TriedPlace> places;
    double strength = 1;
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        if (chosen == channel || chosen == channels.size()) {
            strength = std::max(strength, meter_->strengthNow(channel));
            if (levels) {
                places.push_back({channels[channel].name, (*levels)[channel]});
            }
        }
    }
    level_->setValue(qRound(100 * std::log(strength) / std::log(greatestStrength)));
    if (levels) {
        stop();
        emit measured(places);
    }
    showPrompt();
}

void SiteProbe::showPrompt() {
    progress_->setValue(measuring_ ? qRound(100 * meter_->progress()) : 0);
    const auto cue = std::ranges::find_if(cues_, [this](const Span& span) { return meter_->end() < span.end; });
    const std::string id = cue == cues_.end() ? "" : cue->gesture;
    if (std::exchange(shown_, id) == id) {
        return;
    }
    const Gesture gesture = audience_.gesture(gestureFor(id.empty() ? restGesture : id));
    hand_->animateTo(gesture, 250);
    prompt_->setText(id.empty() || id == restGesture ? toQt(audience_.say(SubjectText("Relax"))) : toQt(gesture.name));
    instruction_->setText(!measuring_   ? tr("Move the electrode while the subject contracts. Where the level is high, "
                                               "hold it still and measure.")
                          : replaying() ? tr("A replay cannot follow prompts. Waiting for its own labels of rest and "
                                             "of both gestures.")
                                        : toQt(gesture.instruction));
    measure_->setText(measuring_ ? tr("Stop") : tr("Measure this place"));
    setButtonRole(measure_, measuring_ ? ButtonRole::normal : ButtonRole::primary);
    pair_->setEnabled(!measuring_);
    electrode_->setEnabled(!measuring_);
}

} // namespace flexor
