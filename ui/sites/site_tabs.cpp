#include "ui/sites/site_tabs.h"

#include "ui/common/controls.h"
#include "ui/page/sitting.h"
#include "ui/sites/placement_store.h"
#include "ui/sites/placement_view.h"
#include "ui/sites/site_finder.h"

#include <QBoxLayout>
#include <QTabBar>

#include <memory>
#include <utility>

namespace flexor {

SiteTabs::SiteTabs(Sitting& sitting, QWidget* traces, Banner* banner) : traces_(traces) {
    auto* store = new PlacementStore(sitting, this);
    auto* first = new QWidget;
    reminder_ = new PlacementReminder(sitting, *store, first);
    auto* columns = flush(new QHBoxLayout(first));
    columns->setSpacing(12);
    columns->addWidget(traces, 1);
    columns->addWidget(reminder_);
    finder_ = new SiteFinder(sitting, *store);
    auto* editor = new PlacementEditor(sitting, *store);
    tabBar()->setObjectName("signalsTabs");
    tabBar()->setAccessibleName(tr("Parts of the Signals page"));
    addTab(first, tr("Device and traces"));
    addTab(finder_, tr("Find the sites"));
    addTab(editor, tr("Placement"));

    const auto offerTabs = [this, &sitting, editor] {
        const auto offer = [this](QWidget* tab, bool possible, const QString& otherwise) {
            if (!possible && currentWidget() == tab) {
                setCurrentIndex(0);
            }
            setTabEnabled(indexOf(tab), possible);
            setTabToolTip(indexOf(tab), possible ? QString() : otherwise);
        };
        offer(finder_, sitting.connected() && !sitting.recording(),
              sitting.recording() ? tr("Finish the recording first.") : tr("Connect a device first."));
        offer(editor, sitting.subject() != nullptr, tr("Choose or add a subject first."));
    };
    connect(&sitting, &Sitting::deviceStatusChanged, this, offerTabs);
    connect(&sitting, &Sitting::streamChanged, this, offerTabs);
    connect(&sitting, &Sitting::recordingChanged, this, offerTabs);
    connect(&sitting, &Sitting::subjectChanged, this, [this, offerTabs] {
        setCurrentIndex(0);
        offerTabs();
    });
    const auto failure = std::make_shared<QString>();
    connect(store, &PlacementStore::failed, banner,
            [banner, failure](const QString& message) { banner->showError(*failure = message); });
    connect(store, &PlacementStore::changed, this, [this, banner, failure, store, editor] {
        if (banner->text() == std::exchange(*failure, {})) {
            banner->clear();
        }
        const std::size_t count = store->placement().electrodes.size();
        setTabText(indexOf(editor), count == 0 ? tr("Placement") : tr("Placement (%1)").arg(count));
    });
    connect(reminder_, &PlacementReminder::wantedChanged, this, &SiteTabs::showReminder);
    connect(reminder_, &PlacementReminder::openRequested, this, [this, editor] { setCurrentWidget(editor); });
    connect(finder_, &SiteFinder::kept, this, [this, editor] { setCurrentWidget(editor); });
    offerTabs();
    showReminder();
}

void SiteTabs::resizeEvent(QResizeEvent* event) {
    QTabWidget::resizeEvent(event);
    showReminder();
}

/// In a narrow window it gives way to the traces, and only the tab's count tells of the placement.
void SiteTabs::showReminder() {
    constexpr int railAndMarginsPx = 212;
    reminder_->setVisible(reminder_->wanted() && window()->width() >= railAndMarginsPx + reminder_->minimumWidth() +
                                                                          traces_->minimumSizeHint().width());
}

bool SiteTabs::findingSites() const {
    return currentWidget() == finder_;
}

} // namespace flexor
