#include "ui/signals/signals_page.h"

#include "core/base/files.h"
#include "core/base/ranges.h"
#include "core/signal/kind_detector.h"
#include "devices/host/acquisition.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/page/device_warning.h"
#include "ui/page/next_step.h"
#include "ui/page/sitting.h"
#include "ui/signals/channel_panel.h"
#include "ui/signals/check_dialog.h"
#include "ui/signals/device_chooser.h"
#include "ui/signals/fitting_store.h"
#include "ui/signals/scope.h"
#include "ui/sites/site_tabs.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStackedWidget>
#include <QTimer>

#include <utility>

namespace flexor {
namespace {

constexpr int frameMs = 25;
constexpr int factsMs = 500;

/// A newer plugin may have dropped a setting that is still remembered.
SettingValues declaredOnly(const Device& device, SettingValues values) {
    std::erase_if(values, [&](const auto& entry) {
        return !contains(device.description.settings, entry.first, &plugin::Setting::key);
    });
    return values;
}

} // namespace

SignalsPage::SignalsPage(Sitting& sitting)
    : Page(sitting, tr("Signals")), fittings_(new FittingStore(sitting)), search_(new Task(this)),
      views_(new QStackedWidget), chooser_(new DeviceChooser), waiting_(new EmptyState("signals")), live_(new QWidget),
      scope_(new Scope), channels_(new ChannelPanel), settings_(makeButton(tr("Settings…"), "deviceSettings")),
      disconnect_(makeButton(tr("Disconnect"), "disconnect")), frames_(new QTimer(this)),
      tabs_(new SiteTabs(sitting, views_, banner())) {
    fittings_->setParent(this);
    channels_->setMinimumWidth(250);
    channels_->setMaximumWidth(400);
    auto* columns = new QHBoxLayout(live_);
    columns->setContentsMargins({});
    columns->setSpacing(12);
    columns->addWidget(scope_, 9);
    columns->addWidget(channels_, 4);
    for (QWidget* view : std::initializer_list<QWidget*>{chooser_, waiting_, live_}) {
        views_->addWidget(view);
    }
    body()->addWidget(new DeviceWarning(sitting, DeviceWarning::Use::control));
    body()->addWidget(tabs_, 1);
    addHeaderWidget(settings_);
    addHeaderWidget(disconnect_);

    auto* facts = new QTimer(this);
    facts->start(factsMs);
    frames_->setTimerType(Qt::PreciseTimer);
    connect(facts, &QTimer::timeout, this, &SignalsPage::showFacts);
    connect(frames_, &QTimer::timeout, this, &SignalsPage::takeBlocks);
    connect(tabs_, &QTabWidget::currentChanged, this, &SignalsPage::showState);
    connect(search_, &Task::failed, banner(), &Banner::showError);
    connect(fittings_, &FittingStore::failed, banner(), &Banner::showError);
    connect(fittings_, &FittingStore::loaded, this, [this] {
        chooser_->select(fittings_->fitting().device);
        applyFitting();
    });
    connect(chooser_, &DeviceChooser::connectRequested, this, &SignalsPage::connectAsRemembered);
    connect(chooser_, &DeviceChooser::settingsRequested, this, &SignalsPage::editSettings);
    connect(chooser_, &DeviceChooser::checkRequested, this, [this](const Device& device) {
        DeviceCheckDialog(this, device, declaredOnly(device, fittings_->of(device.description.id).settings)).exec();
    });
    connect(settings_, &QPushButton::clicked, this, [this] { editSettings(this->sitting().acquisition()->device()); });
    connect(disconnect_, &QPushButton::clicked, this, [this] { this->sitting().setAcquisition(nullptr); });
    connect(channels_, &ChannelPanel::channelsEdited, this, &SignalsPage::editChannels);
    connect(channels_, &ChannelPanel::chosenChannelChanged, this, [this] {
        if (monitor_) {
            scope_->showSpectrum(monitor_->spectrum(), channels_->chosenChannel());
        }
    });

    connect(&sitting, &Sitting::acquisitionChanged, this, &SignalsPage::listen);
    connect(&sitting, &Sitting::streamChanged, this, &SignalsPage::applyFitting);
    connect(&sitting, &Sitting::streamChanged, this, &SignalsPage::showStream);
    connect(&sitting, &Sitting::deviceStatusChanged, this, &SignalsPage::showTrouble);
    connect(&sitting, &Sitting::deviceStatusChanged, this, &SignalsPage::showState);
    // A change of subject ends a recording, but only once that is saved can the channels take the new names.
    connect(&sitting, &Sitting::recordingChanged, this, &SignalsPage::applyFitting);
    connect(&sitting, &Sitting::recordingChanged, this, &SignalsPage::showState);
    connect(&sitting, &Sitting::subjectChanged, this, &SignalsPage::endOthersReplay);
    connect(&sitting, &Sitting::subjectChanged, this, &SignalsPage::showState);
    connect(&sitting, &Sitting::modelChanged, this, &SignalsPage::showState);
    connect(&sitting, &Sitting::streamChanged, this, &SignalsPage::showState);
    connect(&sitting, &Sitting::replayRequested, this, &SignalsPage::replay);
    showState();
}

SignalsPage::~SignalsPage() = default;

void SignalsPage::showEvent(QShowEvent*) {
    findDevices();
    frames_->start(frameMs);
    listen();
    showState();
}

void SignalsPage::hideEvent(QHideEvent*) {
    frames_->stop();
    listen();
}

void SignalsPage::findDevices() {
    if (devicesFound_ || search_->running()) {
        return;
    }
    search_->start(
        [](const Progress&) {
            const DeviceCatalogue catalogue = loadDevices();
            std::vector<OfferedDevice> offered;
            for (const Device& device : catalogue.devices) {
                offered.push_back({device, device.availability()});
            }
            return std::pair(offered, catalogue.problems);
        },
        [this](const auto& found) {
            const auto& [offered, problems] = found;
            devicesFound_ = true;
            chooser_->setDevices(offered);
            chooser_->select(fittings_->fitting().device);
            if (!problems.empty()) {
                banner()->showMessage(Status::warning, toQt(join(problems, "\n")));
            } else if (offered.empty()) {
                banner()->showError(tr("No device plugins were found. Install Flexor again."));
            }
            if (!awaitedReplay_.empty()) {
                replay(std::exchange(awaitedReplay_, {}));
            }
        });
}

void SignalsPage::connectTo(const Device& device, const SettingValues& settings) {
    if (sitting().recording()) {
        return banner()->showMessage(Status::warning, tr("Finish the recording before you change the device."));
    }
    banner()->clear();
    banner()->attempt([&] {
        const auto acquisition = std::make_shared<Acquisition>(device, settings);
        fittings_->remember(device.description.id, {settings, fittings_->of(device.description.id).channels});
        chooser_->select(device.description.id);
        sitting().setAcquisition(acquisition);
    });
}

void SignalsPage::connectAsRemembered(const Device& device) {
    const SettingValues settings = declaredOnly(device, fittings_->of(device.description.id).settings);
    const bool needsFile = std::ranges::any_of(device.description.settings, [](const plugin::Setting& setting) {
        return setting.type == plugin::SettingType::file && setting.defaultValue.empty() && !setting.advanced;
    });
    if (needsFile) {
        editSettings(device);
    } else {
        connectTo(device, settings);
    }
}

void SignalsPage::editSettings(const Device& device) {
    const Device own = device; // the acquisition that it belongs to may go meanwhile
    if (const auto settings = askDeviceSettings(this, own, fittings_->of(own.description.id).settings)) {
        connectTo(own, *settings);
    }
}

void SignalsPage::replay(const std::filesystem::path& file) {
    if (!devicesFound_) {
        awaitedReplay_ = file;
        findDevices();
    } else if (const Device* device = chooser_->find(replayDeviceId)) {
        connectTo(*device, {{"file", toUtf8(file)}, {"loop", "true"}});
    } else {
        banner()->showError(tr("The replay plugin is missing. Install Flexor again."));
    }
}

/// Or one person's signals would be recorded as the next one's.
void SignalsPage::endOthersReplay() {
    const auto acquisition = sitting().acquisition();
    if (std::exchange(hadSubject_, sitting().subject() != nullptr) && acquisition &&
        acquisition->device().description.id == replayDeviceId) {
        sitting().setAcquisition(nullptr);
    }
}

void SignalsPage::applyFitting() {
    if (sitting().stream() && !sitting().recording()) {
        const auto acquisition = sitting().acquisition();
        sitting().setChannels(
            fittings_->of(acquisition->device().description.id).applyTo(acquisition->info()->recording.channels));
    }
}

void SignalsPage::editChannels(const std::vector<Channel>& channels) {
    if (sitting().stream() && !sitting().recording()) {
        const auto acquisition = sitting().acquisition();
        DeviceFitting fitting = fittings_->of(acquisition->device().description.id);
        fitting.adopt(acquisition->info()->recording.channels, channels);
        fittings_->remember(acquisition->device().description.id, fitting);
        applyFitting();
    }
}

/// A replay's kinds were settled when it was recorded or imported.
void SignalsPage::recogniseKinds() {
    const auto acquisition = sitting().acquisition();
    if (!sitting().stream() || sitting().recording() || acquisition->device().description.id == replayDeviceId) {
        return;
    }
    DeviceFitting fitting = fittings_->of(acquisition->device().description.id);
    const auto names = fitting.recognise(acquisition->info()->recording.channels, detector_->kinds());
    if (names.empty()) {
        return;
    }
    fittings_->remember(acquisition->device().description.id, fitting);
    applyFitting();
    std::vector<std::string> envelopes;
    for (const Channel& channel : sitting().stream()->channels) {
        if (channel.kind == SignalKind::envelope) {
            envelopes.push_back(channel.name);
        }
    }
    banner()->showMessage(Status::neutral,
                          envelopes.empty()
                              ? tr("The electrodes now give raw EMG, and are treated as such.")
                              : tr("These electrodes give an envelope, and are treated as such: %1. If that is wrong, "
                                   "change their signal under Advanced.")
                                    .arg(toQt(join(envelopes))));
}

/// Only a page in view takes blocks, so that a hidden one costs nothing.
void SignalsPage::listen() {
    const auto acquisition = sitting().acquisition();
    queue_ = acquisition && frames_->isActive() ? acquisition->subscribe(Delivery::latest) : nullptr;
    scope_->restart();
    showStream();
}

void SignalsPage::showStream() {
    const auto stream = sitting().stream();
    monitor_ = stream ? std::make_unique<QualityMonitor>(stream->channels, stream->rateHz) : nullptr;
    detector_ = stream ? std::make_unique<KindDetector>(stream->channels.size(), stream->rateHz) : nullptr;
    if (stream) {
        scope_->setChannels(stream->channels, stream->rateHz);
        channels_->setChannels(stream->channels);
    }
    channels_->setVerdicts({});
    scope_->setVerdicts({});
    showFacts();
}

void SignalsPage::showState() {
    const auto acquisition = sitting().acquisition();
    const bool connected = sitting().connected();
    const bool connecting = acquisition && !connected && !sitting().deviceStatus().over();
    views_->setCurrentWidget(connected ? live_ : connecting ? static_cast<QWidget*>(waiting_) : chooser_);
    for (QPushButton* button : {settings_, disconnect_}) {
        button->setVisible(connected);
        button->setEnabled(!sitting().recording());
    }
    channels_->setEditable(!sitting().recording());
    if (connecting) {
        waiting_->setMessage(tr("Connecting to %1…").arg(toQt(acquisition->device().description.name)),
                             toQt(sitting().deviceStatus().message), tr("Cancel"),
                             [this] { sitting().setAcquisition(nullptr); });
        setButtonRole(waiting_->button(), ButtonRole::normal);
    }
    if (!connected) {
        setHint(tr("Choose the device and connect. With no hardware at hand, try the simulator."));
        setNextStep({});
    } else if (tabs_->findingSites()) {
        setHint(tr("Look for a place over each of two opposing muscles."));
        setNextStep({});
    } else if (!sitting().subject()) {
        setHint(tr("Check the traces, then choose who is being recorded."));
        setNextStep(tr("Next: choose a subject"), [this] { sitting().goTo(PageId::subjects); });
    } else {
        const NextStep next = stepAfterSignals(sitting());
        setHint(next.hint);
        setNextStep(next.text, next.action);
    }
}

void SignalsPage::showTrouble() {
    const DeviceStatus& status = sitting().deviceStatus();
    const auto acquisition = sitting().acquisition();
    const bool ended = acquisition && status.state == DeviceState::stopped;
    const bool troubled = acquisition && status.state > DeviceState::streaming && !ended;
    if (status.state != DeviceState::streaming && status.state != DeviceState::allZeros && monitor_) {
        showStream(); // verdicts on samples that have stopped coming would mislead
    }
    const QString text = ended      ? tr("%1 has no more samples.").arg(toQt(acquisition->device().description.name))
                         : troubled ? tr("%1. %2").arg(toQt(stateName(status.state)), toQt(status.message))
                                    : QString();
    const QString before = std::exchange(trouble_, text);
    if (text.isEmpty() && !before.isEmpty() && banner()->text() == before) {
        banner()->clear();
    } else if (text != before && status.state == DeviceState::failed) {
        banner()->showMessage(Status::bad, text, tr("Settings…"),
                              [this, device = acquisition->device()] { editSettings(device); });
    } else if (text != before && !text.isEmpty()) {
        banner()->showMessage(ended ? Status::neutral : Status::bad, text);
    }
}

void SignalsPage::showFacts() {
    const auto stream = sitting().stream();
    if (!stream || !isVisible()) {
        return;
    }
    const DeviceStatus& status = sitting().deviceStatus();
    QStringList facts{
        status.measuredRateHz > 0
            ? tr("%L1 Hz nominal, %L2 Hz measured").arg(stream->rateHz).arg(status.measuredRateHz, 0, 'f', 1)
            : tr("%L1 Hz nominal").arg(stream->rateHz)};
    facts << (status.gapCount == 0 ? tr("no gaps") : toQt(Message("%n gap", "%n gaps", status.gapCount)));
    if (status.lostSamples > 0) {
        facts << tr("%L1 samples known lost").arg(status.lostSamples);
    }
    if (status.lastGap && !status.lastGap->reason.empty()) {
        facts << tr("latest: %1").arg(toQt(Message(status.lastGap->reason)));
    }
    scope_->setFacts(facts.join(" · "));
}

void SignalsPage::takeBlocks() {
    if (!queue_ || !monitor_) {
        return;
    }
    const auto blocks = queue_->take();
    bool judged = false;
    for (const Block& block : blocks) {
        if (block.gap) {
            monitor_->markGap();
        }
        judged = monitor_->push(block.values) || judged;
        detector_->push(block.values);
        scope_->append(block.values, block.gap.has_value());
    }
    if (judged) {
        channels_->setVerdicts(monitor_->verdicts());
        scope_->setVerdicts(monitor_->verdicts());
        scope_->showSpectrum(monitor_->spectrum(), channels_->chosenChannel());
        recogniseKinds();
    }
    if (!blocks.empty()) {
        scope_->redraw();
    }
}

} // namespace flexor
