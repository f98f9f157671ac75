#include "devices/check/device_check.h"

#include "core/base/message.h"
#include "core/base/ranges.h"
#include "core/base/resources.h"
#include "core/quality/quality.h"
#include "devices/check/discreet_log.h"

#include <QDir>
#include <QElapsedTimer>
#include <QSysInfo>

#include <cmath>

namespace flexor {
namespace {

constexpr std::chrono::milliseconds checkPollInterval{20};
constexpr double longestConnectingS = 60;
constexpr qint64 longestLettingGoMs = 6000;
constexpr std::size_t mostProblems = 10;

std::string versionsText() {
    return "Flexor " + std::string(programVersion()) + ", Qt " + qVersion() + ", " +
           (QSysInfo::prettyProductName() + ", " + QSysInfo::currentCpuArchitecture()).toStdString();
}

class Listener {
public:
    Listener(Acquisition& acquisition, DeviceCheck& check)
        : acquisition_(acquisition), check_(check),
          queue_(acquisition.subscribe(Delivery::complete, 2 * deviceCheckS)) {
        timer_.start();
        acquisition_.start();
    }

    /// Takes what has come. Returns the share of `seconds` that is over.
    double listen(double seconds) {
        const auto blocks = queue_->take(checkPollInterval);
        const double nowS = static_cast<double>(timer_.elapsed()) / 1000;
        const auto info = acquisition_.info();
        openedS_ = info && !openedS_ ? nowS : openedS_;
        for (const Block& block : blocks) {
            take(block, nowS);
        }
        const bool over = queue_->finished(); // before the status, which then has the cause
        note(acquisition_.status());
        if (over) {
            return 1;
        }
        if (!openedS_) {
            return nowS > longestConnectingS ? 1 : 0;
        }
        const double heardS = nowS - check_.firstSampleS.value_or(*openedS_);
        const double takenS = static_cast<double>(check_.sampleCount) / info->recording.rateHz;
        return (info->canWait ? std::max(heardS, takenS) : heardS) / seconds;
    }

    const std::vector<float>& values() const { return values_; }

    /// The last status that had a measured rate.
    const DeviceStatus& measured() const { return measured_; }

private:
    void take(const Block& block, double nowS) {
        check_.firstSampleS = check_.firstSampleS.value_or(nowS);
        // The wait before a gap is mostly that for the verdict on it.
        if (block.gap) {
            check_.gaps.push_back(*block.gap);
        } else if (lastBlockS_) {
            check_.longestWaitS = std::max(check_.longestWaitS, nowS - *lastBlockS_);
        }
        lastBlockS_ = nowS;
        check_.sampleCount += block.sampleCount();
        values_.insert(values_.end(), block.values.begin(), block.values.end());
    }

    void note(const DeviceStatus& status) {
        if (!status.message.empty() && !contains(check_.problems, status.message) &&
            check_.problems.size() < mostProblems) {
            check_.problems.push_back(status.message);
        }
        const bool working = status.state != DeviceState::failed && status.state != DeviceState::reconnecting &&
                             status.state != DeviceState::nothingArriving;
        check_.delivered = working && check_.sampleCount > 0;
        if (status.measuredRateHz > 0) {
            measured_ = status;
        }
    }

    Acquisition& acquisition_;
    DeviceCheck& check_;
    std::shared_ptr<BlockQueue> queue_;
    QElapsedTimer timer_;
    std::optional<double> openedS_;
    std::optional<double> lastBlockS_;
    std::vector<float> values_;
    DeviceStatus measured_;
};

ChannelLevels levelsOf(std::span<const float> values, std::size_t channel, std::size_t channelCount) {
    ChannelLevels levels{.minimum = values[channel], .maximum = values[channel]};
    double count = 0;
    double squares = 0;
    for (std::size_t index = channel; index < values.size(); index += channelCount) {
        const double value = values[index];
        const double fromMean = value - levels.mean;
        levels.mean += fromMean / ++count;
        squares += fromMean * (value - levels.mean);
        levels.minimum = std::min(levels.minimum, value);
        levels.maximum = std::max(levels.maximum, value);
    }
    levels.rms = std::sqrt(squares / count);
    return levels;
}

void judgeChannels(RecordingInfo info, std::vector<float> values, DeviceCheck& check) {
    const auto isBad = [](float value) { return !std::isfinite(value); };
    if (std::ranges::any_of(values, isBad)) {
        check.problems.push_back(Message("The device sent values that are not numbers."));
        std::ranges::replace_if(values, isBad, 0.0F);
    }
    for (std::size_t channel = 0; channel < info.channels.size(); ++channel) {
        info.channels[channel].name = std::to_string(channel + 1);
        check.channels.push_back(levelsOf(values, channel, info.channels.size()));
    }
    info.gaps = check.gaps;
    const auto verdicts = assessRecording(recordingInMemory({}, info, std::move(values)));
    for (std::size_t channel = 0; channel < info.channels.size(); ++channel) {
        check.channels[channel].unit = info.channels[channel].unit;
        check.channels[channel].verdict = verdictText(verdicts[channel], info.channels);
        if (verdicts[channel].faulty()) {
            check.problems.push_back(Message("Channel %1: %2.").with(channel + 1, check.channels[channel].verdict));
        }
    }
}

/// So that the log has the device's last replies, and the device is free for the next connection.
void letGo(Acquisition& acquisition) {
    acquisition.stop();
    QElapsedTimer timer;
    for (timer.start(); !acquisition.status().over() && !timer.hasExpired(longestLettingGoMs);) {
        std::this_thread::sleep_for(checkPollInterval);
    }
}

} // namespace

DeviceCheck checkDevice(const Device& device, const SettingValues& settings, const Progress& progress, double seconds) {
    const auto log = std::make_shared<DiscreetLog>();
    log->conceal(QDir::homePath().toStdString());
    log->conceal(QDir::toNativeSeparators(QDir::homePath()).toStdString());
    DeviceCheck check{device.description.id, device.description.name, versionsText(),
                      log->concealSettings(device, device.resolve(settings))};
    Acquisition acquisition(device, settings, log);
    Listener listener(acquisition, check);
    for (double share = 0; share < 1; share = listener.listen(seconds)) {
        progress.report(share);
    }
    letGo(acquisition);

    const DeviceStatus& measured = listener.measured();
    check.measuredRateHz = measured.measuredRateHz;
    check.usualWaitS = measured.usualWaitS;
    for (const std::string& warning : {measured.rateWarning, measured.slowWarning}) {
        if (!warning.empty()) {
            check.problems.push_back(warning);
        }
    }
    if (!check.gaps.empty()) {
        check.problems.push_back(
            Message("Samples were lost in %n place.", "Samples were lost in %n places.", check.gaps.size()));
    }
    if (const auto info = acquisition.info()) {
        check.statedRateHz = info->recording.rateHz;
        check.simulated = info->recording.simulated;
        if (check.sampleCount > 0) {
            judgeChannels(info->recording, listener.values(), check);
        }
    }
    if (check.sampleCount == 0 && check.problems.empty()) {
        check.problems.push_back(Message("No sample arrived."));
    }
    check.replies = log->replies();
    for (std::string& problem : check.problems) {
        problem = log->discreet(problem);
    }
    for (Gap& gap : check.gaps) {
        gap.reason = log->discreet(gap.reason);
    }
    return check;
}

} // namespace flexor
