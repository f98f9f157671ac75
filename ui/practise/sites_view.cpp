#include "ui/practise/sites_view.h"

#include "core/model/sites.h"
#include "ui/common/strings.h"
#include "ui/practise/site_bar.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>

namespace flexor {
namespace {

/// Beyond this, a co-contraction is hard to tell from one muscle alone.
constexpr float muchSpill = 0.5F;

} // namespace

SitesView::SitesView(QWidget* parent) : Card(tr("Two sites"), parent), hint_(makeLabel({}, TextRole::muted)) {
    setObjectName("sites");
    auto* grid = new QGridLayout;
    for (std::size_t site = 0; site < columns_.size(); ++site) {
        const QString number = QString::number(site + 1);
        Column& column = columns_.at(site);
        column = {makeLabel({}, TextRole::heading, "siteMovement" + number), makeLabel({}, TextRole::muted),
                  new SiteBar(seriesColour(site + 1)), new StatusLabel};
        column.movement->setAlignment(Qt::AlignCenter);
        column.muscle->setAlignment(Qt::AlignCenter);
        column.bar->setObjectName("siteBar" + number);
        column.spill->setObjectName("siteSpill" + number);
        column.spill->setWordWrap(true);
        const auto place = static_cast<int>(site);
        for (int row = 0;
             QWidget * widget : std::array<QWidget*, 4>{column.movement, column.muscle, column.bar, column.spill}) {
            grid->addWidget(widget, row++, place);
        }
        grid->setColumnStretch(place, 1);
        connect(column.bar, &SiteBar::valueChanged, this,
                [this, site](int value) { emit thresholdMoved(site, static_cast<float>(value) / 100); });
    }
    grid->setRowStretch(2, 1);
    body()->addLayout(grid, 1);
    body()->addWidget(hint_);
}

void SitesView::setUp(std::shared_ptr<const ModelAnalysis> analysis) {
    analysis_ = std::move(analysis);
    const Classifier& classifier = *analysis_->model->classifier;
    const std::vector<Site> sites = sitesOf(classifier);
    // One scale for both, because the higher bar wins.
    const float top = 1.2F * std::max({sites[0].fullSpeed, sites[1].fullSpeed, 1.0F});
    for (std::size_t site = 0; site < columns_.size(); ++site) {
        const Column& column = columns_.at(site);
        const QString gesture = toQt(analysis_->names[site + 1]);
        column.muscle->setText(tr("%1, on %2").arg(gesture, toQt(classifier.channels[at(sites[site].channel)].name)));
        column.bar->setAccessibleName(tr("Threshold of %1").arg(gesture));
        column.bar->setScale(sites[site].fullSpeed, top);
        const bool much = sites[site].spill > muchSpill;
        column.spill->setStatus(
            much ? Status::warning : Status::good,
            (much ? tr("Spills %1 into the other site, so switching is less sure. Look for a better place on Signals.")
                  : tr("Spills %1 into the other site."))
                .arg(toQt(percent(sites[site].spill))));
    }
    showState({}, {});
}

void SitesView::showSettings(const ControlSettings& settings) {
    for (std::size_t site = 0; site < columns_.size(); ++site) {
        const QSignalBlocker quiet(columns_.at(site).bar);
        columns_.at(site).bar->setValue(qRound(100 * settings.thresholds.at(site)));
    }
    hint_->setText(
        settings.switchSteps > 0
            ? tr("The higher bar moves the hand once it passes its line. Drag a line up if the hand moves at "
                 "rest, or down if it is hard to start. Both bars briefly up together switch the joint.")
            : tr("The higher bar moves the hand once it passes its line. Drag a line up if the hand moves at "
                 "rest, or down if it is hard to start. Switching is off."));
}

void SitesView::showState(const ControlCommand& command, std::span<const float> features) {
    const std::vector<float> values = siteSignalsOf(*analysis_->model->classifier, features);
    for (std::size_t site = 0; site < columns_.size(); ++site) {
        const auto gesture = static_cast<int>(site) + 1;
        columns_.at(site).movement->setText(
            toQt(analysis_->movements[at(runtime::movementOf(gesture, command.mode))].name));
        columns_.at(site).bar->showSignal(values.empty() ? 0 : values[site],
                                          command.speed > 0 && command.gesture == gesture);
    }
}

} // namespace flexor
