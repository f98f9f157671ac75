#include "ui/outputs/control_panel.h"

#include "core/model/delay.h"
#include "core/model/sites.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/outputs/speed_limits.h"
#include "ui/page/sitting.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTimer>

#include <cmath>
#include <utility>

namespace flexor {
namespace {

constexpr int pauseMs = 700;

/// Classifiers are nearly always very sure, so the slider counts nines: four notches to each.
constexpr double notchesPerNine = 4;
constexpr int surestNotch = 24;

/// Three notches halve the tolerance; the trained one is at this notch, and notch 0 is off.
constexpr int trainedNotch = 6;

constexpr double switchNotchMs = 100;

} // namespace

ControlPanel::ControlPanel(Sitting& sitting, QWidget* parent)
    : QWidget(parent), sitting_(sitting), advice_(makeLabel({}, TextRole::muted)), speedLimits_(new SpeedLimits),
      proportional_(new QCheckBox(tr("A stronger contraction moves faster"))), delay_(new StatusLabel),
      reset_(makeButton(tr("Back to the trained settings"), "resetControl")), banner_(new Banner),
      pause_(new QTimer(this)), saving_(new Task(this)) {
    auto* layout = new QVBoxLayout(this);
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(3);
    addDials(grid);
    proportional_->setObjectName("proportional");
    delay_->setObjectName("controlDelay");
    delay_->setWordWrap(true);
    layout->addWidget(banner_);
    layout->addWidget(advice_);
    layout->addLayout(grid);
    layout->addWidget(speedLimits_);
    layout->addWidget(proportional_);
    layout->addWidget(delay_);
    layout->addWidget(reset_, 0, Qt::AlignLeft);
    layout->addStretch();

    pause_->setSingleShot(true);
    pause_->setInterval(pauseMs);
    connect(pause_, &QTimer::timeout, this, &ControlPanel::commit);
    connect(proportional_, &QCheckBox::clicked, this, [this](bool on) {
        settings_.proportional = on;
        changed();
    });
    connect(speedLimits_, &SpeedLimits::limitMoved, this, [this](const std::string& movement, float limit) {
        settings_.speedLimits[movement] = limit;
        std::erase_if(settings_.speedLimits, [](const auto& entry) { return entry.second >= 1; });
        changed();
    });
    connect(reset_, &QPushButton::clicked, this, [this] {
        settings_ = model_->classifier->trainedSettings;
        changed();
    });
    connect(saving_, &Task::failed, banner_, &Banner::showError);
    connect(saving_, &Task::runningChanged, this, &ControlPanel::saveNext, Qt::QueuedConnection);
    connect(&sitting, &Sitting::modelChanged, this, &ControlPanel::adoptModel);
    adoptModel();
}

void ControlPanel::addDials(QGridLayout* grid) {
    ControlSettings& own = settings_;
    const auto stepMs = [this] { return model_ ? model_->classifier->stepMs() : 0; };
    dials_ = {
        {"confidence", tr("Certainty"), tr("How sure Flexor must be before the hand moves."), 0, surestNotch,
         [&own] { return qRound(-notchesPerNine * std::log10(std::max(1.0 - own.confidence, 1e-9))); },
         [&own](int notch) { own.confidence = static_cast<float>(1 - std::pow(10, -notch / notchesPerNine)); },
         [&own] {
             const int digits = std::clamp(static_cast<int>(0.99 - std::log10(1.0000001 - own.confidence)), 2, 6);
             return own.confidence == 0 ? tr("Off") : tr("%1 %").arg(100.0 * own.confidence, 0, 'g', digits);
         },
         ShownFor::patterns},
        {"strictness", tr("Strictness"),
         tr("How closely a contraction must resemble its gesture. 100 % is as trained."), 0, 10,
         [&own] { return own.tolerance == 0 ? 0 : std::max(1, trainedNotch - qRound(3 * std::log2(own.tolerance))); },
         [&own](int notch) {
             own.tolerance = notch == 0 ? 0 : std::exp2(static_cast<float>(trainedNotch - notch) / 3);
         },
         [&own] { return own.tolerance == 0 ? tr("Off") : toQt(percent(1 / own.tolerance)); }, ShownFor::patterns},
        {"switching", tr("Switching"),
         tr("A co-contraction that ends within this time switches between hand and rotation."), 0, 20,
         [&own, stepMs] { return qRound(own.switchSteps * stepMs() / switchNotchMs); },
         [&own, stepMs](int notch) { own.switchSteps = qRound(notch * switchNotchMs / stepMs()); },
         [&own, stepMs] {
             return own.switchSteps == 0 ? tr("Off") : tr("%1 ms").arg(qRound(own.switchSteps * stepMs()));
         },
         ShownFor::twoSites},
        {"vote", tr("Steadiness"), tr("How many decisions in a row have a vote. More is steadier, but later."), 0, 8,
         [&own] { return own.vote / 2; }, [&own](int notch) { own.vote = 2 * notch + 1; },
         [&own] { return own.vote == 1 ? tr("Off") : tr("Vote of %1").arg(own.vote); }},
        {"ramp", tr("Gentle start"), tr("How long the hand takes to reach its speed."), 0, 20,
         [&own] { return own.ramp; }, [&own](int notch) { own.ramp = notch; },
         [&own, stepMs] { return own.ramp == 0 ? tr("Off") : tr("%1 ms").arg(qRound(own.ramp * stepMs())); }},
        {"topSpeed", tr("Top speed"), tr("The fastest that the hand moves."), 1, 10,
         [&own] { return qRound(10 * own.topSpeed); },
         [&own](int notch) { own.topSpeed = static_cast<float>(notch) / 10; },
         [&own] { return toQt(percent(own.topSpeed)); }}};
    int row = 0;
    for (Dial& dial : dials_) {
        dial.slider = new QSlider(Qt::Horizontal);
        dial.slider->setObjectName(dial.name + "Slider");
        dial.slider->setAccessibleName(dial.title);
        dial.slider->setAccessibleDescription(dial.help);
        dial.slider->setRange(dial.lowest, dial.highest);
        dial.slider->setPageStep(1);
        dial.value = makeLabel({}, TextRole::caption, dial.name + "Value");
        dial.value->setMinimumWidth(fontMetrics().horizontalAdvance("99.99999 %"));
        dial.widgets = {makeLabel(dial.title, TextRole::caption), dial.slider, dial.value,
                        makeLabel(dial.help, TextRole::muted)};
        grid->addWidget(dial.widgets.front(), row, 0);
        grid->addWidget(dial.slider, row, 1);
        grid->addWidget(dial.value, row++, 2);
        grid->addWidget(dial.widgets.back(), row++, 1, 1, 2);
        connect(dial.slider, &QSlider::valueChanged, this, [this, &dial](int notch) {
            dial.move(notch);
            changed();
        });
    }
}

void ControlPanel::adoptModel() {
    if (sitting_.model() != model_) {
        pause_->stop();
        model_ = sitting_.model();
        settings_ = model_ ? model_->settings : ControlSettings();
    }
    setEnabled(model_ != nullptr);
    showSettings();
}

void ControlPanel::setThreshold(std::size_t site, float threshold) {
    settings_.thresholds.at(site) = threshold;
    changed();
}

void ControlPanel::showSettings() {
    const bool twoSites = model_ && model_->classifier->pipeline.isTwoSite();
    advice_->setText(twoSites ? tr("The thresholds are on the Feedback tab. The export keeps them and these settings.")
                              : tr("If the hand moves by mistake, slide the first three to the right. If it is hard to "
                                   "start, slide them to the left. The export keeps these settings."));
    speedLimits_->showLimits(model_ ? movementsOf(*model_->classifier) : std::vector<std::string>(),
                             settings_.speedLimits);
    for (const Dial& dial : dials_) {
        for (QWidget* widget : dial.widgets) {
            widget->setHidden(dial.shownFor == (twoSites ? ShownFor::patterns : ShownFor::twoSites));
        }
        const QSignalBlocker blocker(dial.slider);
        dial.slider->setValue(dial.position());
        dial.value->setText(dial.text());
    }
    proportional_->setChecked(settings_.proportional);
    reset_->setEnabled(model_ && settings_ != model_->classifier->trainedSettings);
    const Delay delay =
        model_ ? delayOf(model_->classifier->windowMs(), model_->classifier->stepMs(), settings_.vote) : Delay();
    delay_->setStatus(delay.isLong() ? Status::warning : Status::good,
                      (delay.isLong() ? tr("Delay: %1 ms. Above 300 ms, control feels sluggish.") : tr("Delay: %1 ms"))
                          .arg(qRound(delay.totalMs())));
}

void ControlPanel::changed() {
    showSettings();
    pause_->start();
    emit settingsChanged(settings_);
}

void ControlPanel::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    commit();
}

void ControlPanel::commit() {
    pause_->stop();
    if (!model_ || model_->settings == settings_) {
        return;
    }
    auto model = std::make_shared<Model>(*model_);
    model->settings = settings_;
    model_ = model;
    const std::filesystem::path path = sitting_.modelPath();
    sitting_.setModel(model, path);
    if (!path.empty()) {
        nextSave_ = [model, path] { saveModel(*model, path); };
        saveNext();
    }
}

// One at a time, so that an older save cannot finish after a newer one.
void ControlPanel::saveNext() {
    if (nextSave_ && !saving_->running()) {
        saving_->start([save = std::exchange(nextSave_, {})](const Progress&) { save(); },
                       [this] { banner_->clear(); });
    }
}

} // namespace flexor
