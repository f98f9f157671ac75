#include "ui/signals/device_chooser.h"

#include "ui/common/settings_form.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace flexor {
namespace {

const std::string& idOf(const OfferedDevice& offered) {
    return offered.device.description.id;
}

} // namespace

DeviceChooser::DeviceChooser()
    : list_(new QListWidget), name_(makeLabel({}, TextRole::title)), summary_(makeLabel()), remedy_(new StatusLabel),
      connect_(makeButton(tr("Connect"), "connect", ButtonRole::primary)),
      settings_(makeButton(tr("Settings…"), "chooserSettings")), check_(makeButton(tr("Check…"), "checkDevice")) {
    check_->setToolTip(tr("Listens to the device for ten seconds, and gives a text that you can send"));
    list_->setObjectName("devices");
    list_->setAccessibleName(tr("Devices"));
    list_->setIconSize({20, 20});
    list_->setSpacing(2);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    name_->setWordWrap(true);
    remedy_->setWordWrap(true);
    auto* devices = new Card(tr("Devices"));
    devices->body()->addWidget(list_);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(connect_);
    buttons->addWidget(settings_);
    buttons->addWidget(check_);
    buttons->addStretch();
    auto* details = new Card;
    details->body()->setContentsMargins(12, 10, 12, 10);
    details->body()->setSpacing(14);
    details->body()->addWidget(name_);
    details->body()->addWidget(summary_);
    details->body()->addWidget(remedy_);
    details->body()->addLayout(buttons);
    details->body()->addStretch();
    details->body()->addWidget(makeLabel(tr("Before you connect"), TextRole::heading));
    details->body()->addWidget(makeLabel(
        tr("Clean the skin. Place each electrode on the belly of a muscle, along its fibres, or space the electrodes "
           "evenly around the thickest part of the forearm. Put the reference electrode on a bone, such as the elbow, "
           "and tape the cables down."),
        TextRole::muted));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    layout->addWidget(devices, 2);
    layout->addWidget(details, 3);

    const auto connectSelected = [this] {
        if (selected() != nullptr) {
            emit connectRequested(selected()->device);
        }
    };
    connect(list_, &QListWidget::currentRowChanged, this, &DeviceChooser::showSelected);
    connect(list_, &QListWidget::itemDoubleClicked, this, connectSelected);
    connect(connect_, &QPushButton::clicked, this, connectSelected);
    connect(settings_, &QPushButton::clicked, this, [this] { emit settingsRequested(selected()->device); });
    connect(check_, &QPushButton::clicked, this, [this] { emit checkRequested(selected()->device); });
    showSelected();
}

void DeviceChooser::setDevices(std::vector<OfferedDevice> devices) {
    list_->clear();
    devices_ = std::move(devices);
    for (const auto& [device, availability] : devices_) {
        const QString name = toQt(device.description.name);
        auto* item = availability.available
                         ? new QListWidgetItem(themeIcon("signals", theme::accent), name)
                         : new QListWidgetItem(statusIcon(Status::neutral), tr("%1 (needs software)").arg(name));
        item->setSizeHint({0, 2 * fontMetrics().height() + 4});
        list_->addItem(item);
    }
}

const Device* DeviceChooser::find(const std::string& id) const {
    const auto found = std::ranges::find(devices_, id, idOf);
    return found == devices_.end() ? nullptr : &found->device;
}

void DeviceChooser::select(const std::string& id) {
    const auto found = std::ranges::find(devices_, id, idOf);
    list_->setCurrentRow(found == devices_.end() ? 0 : static_cast<int>(found - devices_.begin()));
}

const OfferedDevice* DeviceChooser::selected() const {
    return list_->currentRow() < 0 ? nullptr : &devices_.at(static_cast<std::size_t>(list_->currentRow()));
}

void DeviceChooser::showSelected() {
    const OfferedDevice* offered = selected();
    connect_->setEnabled(offered != nullptr);
    check_->setEnabled(offered != nullptr);
    settings_->setEnabled(offered != nullptr && !offered->device.description.settings.empty());
    remedy_->setVisible(offered != nullptr && !offered->availability.available);
    if (offered != nullptr) {
        name_->setText(toQt(offered->device.description.name));
        summary_->setText(toQt(offered->device.description.summary));
        remedy_->setStatus(Status::warning, toQt(offered->availability.remedy));
    }
}

std::optional<SettingValues> askDeviceSettings(QWidget* parent, const Device& device, const SettingValues& values) {
    QDialog dialog(parent);
    dialog.setWindowTitle(DeviceChooser::tr("%1: settings").arg(toQt(device.description.name)));
    auto* form = new SettingsForm(device.description.settings, values,
                                  [device](const auto& key, const auto& given) { return device.choices(key, given); });
    form->setContentsMargins(0, 0, 8, 0);
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setWidgetResizable(true);
    scroll->setWidget(form);
    auto* banner = new Banner;
    auto* accept = makeButton(DeviceChooser::tr("Connect"), "accept", ButtonRole::primary);
    auto* reject = makeButton(DeviceChooser::tr("Cancel"), "reject");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(accept);
    buttons->addWidget(reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->setContentsMargins(20, 16, 12, 16);
    layout->setSpacing(12);
    layout->addWidget(makeLabel(toQt(device.description.name), TextRole::heading));
    layout->addWidget(scroll, 1);
    layout->addWidget(banner);
    layout->addLayout(buttons);
    accept->setDefault(true);

    std::optional<SettingValues> chosen;
    QObject::connect(reject, &QPushButton::clicked, &dialog, &QDialog::reject);
    QObject::connect(accept, &QPushButton::clicked, &dialog, [&] {
        if (banner->attempt([&] { chosen = form->values(); })) {
            dialog.accept();
        }
    });
    dialog.resize(QSize(620, 560).boundedTo(parent->screen()->availableSize() - QSize(40, 60)));
    dialog.exec();
    return chosen;
}

} // namespace flexor
