#include "ui/record/electrode_warning.h"

#include "core/quality/quality.h"
#include "devices/host/acquisition.h"
#include "ui/common/strings.h"
#include "ui/page/sitting.h"

#include <utility>

namespace flexor {
namespace {

constexpr int pollMs = 250;
constexpr std::size_t mostNamed = 3;

} // namespace

ElectrodeWarning::ElectrodeWarning(Sitting& sitting) : sitting_(sitting) {
    setObjectName("electrodeWarning");
    setWordWrap(true);
    hide();
    connect(&timer_, &QTimer::timeout, this, &ElectrodeWarning::judge);
}

ElectrodeWarning::~ElectrodeWarning() = default;

void ElectrodeWarning::setWatching(bool watching) {
    const bool arriving = sitting_.deviceStatus().state == DeviceState::streaming;
    const auto stream = watching && arriving ? sitting_.stream() : nullptr;
    if (std::exchange(stream_, stream) == stream) {
        return;
    }
    hide();
    blocks_ = stream ? sitting_.acquisition()->subscribe(Delivery::latest) : nullptr;
    monitor_ = stream ? std::make_unique<QualityMonitor>(stream->channels, stream->rateHz) : nullptr;
    stream ? timer_.start(pollMs) : timer_.stop();
}

void ElectrodeWarning::judge() {
    for (const Block& block : blocks_->take()) {
        if (block.gap) {
            monitor_->markGap();
        }
        monitor_->push(block.values);
    }
    std::vector<std::string> faults;
    for (std::size_t channel = 0; channel < stream_->channels.size(); ++channel) {
        if (const ChannelQuality& quality = monitor_->verdicts()[channel]; quality.faulty()) {
            faults.push_back(stream_->channels[channel].name + ": " + verdictText(quality, stream_->channels));
        }
    }
    if (faults.size() > mostNamed) {
        faults[mostNamed] = toStd(tr("and %1 more").arg(faults.size() - mostNamed));
        faults.resize(mostNamed + 1);
    }
    setStatus(Status::warning,
              tr("%1. Mend this on the Signals page before you record.").arg(toQt(join(faults, "; "))));
    setVisible(!faults.empty());
}

} // namespace flexor
