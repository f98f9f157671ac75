// The Signals page: connect a device, name the muscles, watch the traces, read each channel's verdict. UI thread.
#pragma once

#include "core/recording/recording.h"
#include "ui/page/page.h"

#include <filesystem>

class QStackedWidget;
class QTimer;

namespace flexor {

class BlockQueue;
class ChannelPanel;
class DeviceChooser;
class EmptyState;
class FittingStore;
class KindDetector;
class QualityMonitor;
class Scope;
class SiteTabs;
class Task;
struct Device;

class SignalsPage : public Page {
    Q_OBJECT
public:
    explicit SignalsPage(Sitting& sitting);
    ~SignalsPage() override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void findDevices();
    void connectTo(const Device& device, const std::map<std::string, std::string>& settings);
    void connectAsRemembered(const Device& device);
    void editSettings(const Device& device);
    void replay(const std::filesystem::path& file);
    void endOthersReplay();
    void applyFitting();
    void editChannels(const std::vector<Channel>& channels);
    void recogniseKinds();

    void listen();
    void showStream();
    void showState();
    void showTrouble();
    void showFacts();
    void takeBlocks();

    FittingStore* fittings_;
    Task* search_;
    QStackedWidget* views_;
    DeviceChooser* chooser_;
    EmptyState* waiting_;
    QWidget* live_;
    Scope* scope_;
    ChannelPanel* channels_;
    QPushButton* settings_;
    QPushButton* disconnect_;
    QTimer* frames_;
    SiteTabs* tabs_;

    bool devicesFound_ = false;
    bool hadSubject_ = false;
    std::filesystem::path awaitedReplay_;
    QString trouble_; ///< what the banner says about the device
    std::shared_ptr<BlockQueue> queue_;
    std::unique_ptr<QualityMonitor> monitor_;
    std::unique_ptr<KindDetector> detector_;
};

} // namespace flexor
