#include "devices/host/acquisition.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "devices/host/join_later.h"
#include "devices/host/stream_health.h"
#include "devices/host/subject_cue.h"

#include <QEventLoop>

#include <cmath>
#include <utility>

namespace flexor {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr auto retryInterval = 300ms;
constexpr auto longestWaitForClosing = 8s;

/// A failure that trying again will not mend.
class Fatal : public Error {
public:
    using Error::Error;
};

std::string nothingArrivingMessage(const Device& device) {
    return Message("Nothing is arriving from %1. Check that it is switched on, connected and measuring.")
        .with(device.description.name);
}

StreamInfo infoOf(const plugin::Format& format, const Device& device, const plugin::Settings& settings) {
    const bool rateFits = format.rateHz >= limits::lowestRateHz && format.rateHz <= limits::highestRateHz;
    if (format.channels.empty() || format.channels.size() > limits::channels || !rateFits) {
        throw Fatal(Message("%1 offers %2 channels at %3 Hz. Flexor takes 1 to %4 channels at %5 to %6 Hz.")
                        .with(device.description.name, format.channels.size(), format.rateHz, limits::channels,
                              limits::lowestRateHz, limits::highestRateHz));
    }
    StreamInfo info{.canWait = format.canWait, .replaySamples = format.replaySamples};
    info.recording.rateHz = format.rateHz;
    info.recording.device = device.description.id;
    info.recording.settings = settings.values;
    info.recording.delayMs = std::isfinite(format.delayMs) ? std::max(0.0, format.delayMs) : 0;
    info.recording.simulated = format.simulated;
    for (const auto& channel : format.channels) {
        info.recording.channels.push_back(
            {channel.name, channel.unit, channel.envelope ? SignalKind::envelope : SignalKind::raw,
             channel.intramuscular ? Electrode::intramuscular : Electrode::surface,
             channel.low < channel.high ? std::optional(ValueRange{channel.low, channel.high}) : std::nullopt});
    }
    return info;
}

template <typename Item>
std::vector<std::shared_ptr<Item>> living(std::vector<std::weak_ptr<Item>>& items) {
    std::erase_if(items, [](const auto& item) { return item.expired(); });
    std::vector<std::shared_ptr<Item>> alive;
    for (const auto& item : items) {
        if (auto held = item.lock()) {
            alive.push_back(std::move(held));
        }
    }
    return alive;
}

} // namespace

/// What the thread shares with the Acquisition, which it may outlive.
class Acquisition::Worker {
public:
    Worker(Device chosen, const SettingValues& given, std::shared_ptr<plugin::Log> log)
        : device(std::move(chosen)), settings_(device.resolve(given)), log_(std::move(log)) {}

    void run() {
        const QEventLoop dispatcher; // never run, but Qt's sockets and serial ports need a thread that has one
        std::string failure;
        try {
            waitForOthersToClose();
            if (const auto availability = device.availability(); !availability.available) {
                throw Fatal(Message("%1 is not available. %2").with(device.description.name, availability.remedy));
            }
            while (!stop.stop_requested() && !streamUntilLost()) {
                sleep(retryInterval);
            }
        } catch (const std::exception& error) {
            failure = error.what();
        } catch (...) {
            failure = Message("The plugin of %1 failed without saying why.").with(device.description.name);
        }
        finish(stop.stop_requested() ? std::string() : failure);
    }

    void finish(const std::string& failure) {
        const std::lock_guard lock(mutex);
        status.state = failure.empty() ? DeviceState::stopped : DeviceState::failed;
        status.message = failure;
        for (const auto& queue : living(queues)) {
            queue->close();
        }
        if (std::exchange(countedAsClosing, false)) {
            --*device.closing;
        }
    }

    const Device device;
    std::stop_source stop;

    std::mutex mutex; ///< guards the rest of this group
    DeviceStatus status;
    StreamHealth health;
    std::shared_ptr<const StreamInfo> info;
    std::vector<std::weak_ptr<BlockQueue>> queues;
    std::vector<std::weak_ptr<Watcher>> watchers;
    std::vector<plugin::Cue> cues;
    bool started = false;
    bool countedAsClosing = false;

private:
    void sleep(Clock::duration time) {
        std::mutex unused;
        std::unique_lock lock(unused);
        std::condition_variable_any().wait_for(lock, stop.get_token(), time, [] { return false; });
    }

    void waitForOthersToClose() {
        const auto limit = Clock::now() + longestWaitForClosing;
        while (*device.closing > 0 && Clock::now() < limit && !stop.stop_requested()) {
            sleep(10ms);
        }
    }

    /// Returns true if the stream came to its end or was stopped, and false if it should be opened again.
    bool streamUntilLost() {
        try {
            const auto stream = log_ && device.logging != nullptr
                                    ? device.logging->openWithLog(settings_, stop.get_token(), *log_)
                                    : device.plugin->open(settings_, stop.get_token());
            if (!stream) {
                throw Error(Message("%1 could not be opened.").with(device.description.name));
            }
            adopt(infoOf(stream->format(), device, settings_));
            if (device.choosing != nullptr) {
                device.choosing->keepChoice(*stream, settings_);
            }
            tellWatchers(nullptr);
            while (!stop.stop_requested() && readOnce(*stream)) {
            }
            publishHeldBlocks();
            return true;
        } catch (const Fatal&) {
            publishHeldBlocks();
            throw;
        } catch (const std::exception& error) {
            if (!info) {
                throw;
            }
            publishHeldBlocks();
            noteLoss({{}, error.what()});
            {
                const std::lock_guard lock(mutex);
                countGap(*pendingGap_);
                status.state = DeviceState::reconnecting;
                status.message = error.what();
            }
            tellWatchers(nullptr);
            return false;
        }
    }

    void adopt(StreamInfo opened) {
        const std::lock_guard lock(mutex);
        if (!info) {
            info = std::make_shared<const StreamInfo>(std::move(opened));
        } else if (opened.recording.channels != info->recording.channels ||
                   opened.recording.rateHz != info->recording.rateHz) {
            throw Fatal(Message("%1 came back with other channels or another rate (%2 channels at %3 Hz). Check its "
                                "set-up and connect again.")
                            .with(device.description.name, opened.recording.channels.size(), opened.recording.rateHz));
        }
        health = StreamHealth(info->recording.rateHz, Clock::now(), info->isLive());
        streamStart_ = status.sampleCount;
    }

    bool readOnce(plugin::Stream& stream) {
        for (auto& cue : takeCues()) {
            cue.fromSample -= streamStart_;
            stream.cue(cue);
        }
        const auto began = Clock::now();
        plugin::Chunk chunk = stream.read();
        if (chunk.values.size() % info->recording.channels.size() != 0) {
            throw Fatal(Message("The plugin of %1 delivered part of a sample.").with(device.description.name));
        }
        if (chunk.loss) {
            noteLoss(*chunk.loss);
        }
        if (!chunk.values.empty()) {
            receive(blockOf(chunk), device.stamping != nullptr ? device.stamping->stampsOf(stream) : plugin::Stamps());
        } else if (!chunk.ended) {
            noteNothing();
            std::this_thread::sleep_until(began + 2ms); // a plugin that never waits must not take a whole core
        }
        return !chunk.ended;
    }

    std::vector<plugin::Cue> takeCues() {
        const std::lock_guard lock(mutex);
        return std::exchange(cues, {});
    }

    void noteLoss(const plugin::Loss& loss) {
        pendingGap_ = mergedGap(pendingGap_, {received_, loss.samples, loss.reason});
    }

    /// A lost connection is counted at once, and comes by again with the next block. The caller holds the mutex.
    void countGap(const Gap& gap) {
        if (!status.lastGap || status.lastGap->sample != gap.sample) {
            ++status.gapCount;
            status.lostSamples += gap.lostSamples.value_or(0);
        }
        status.lastGap = gap;
    }

    void noteNothing() {
        {
            const std::lock_guard lock(mutex);
            health.noteNothing(Clock::now());
            if (health.dead(Clock::now())) {
                throw Error(nothingArrivingMessage(device));
            }
        }
        tellWatchers(nullptr);
    }

    Block blockOf(plugin::Chunk& chunk) {
        Block block{received_, info->recording.channels.size(), std::move(chunk.values),
                    std::exchange(pendingGap_, {})};
        for (auto& label : chunk.labels) {
            block.labels.push_back({label.start + streamStart_, label.end + streamStart_, std::move(label.gesture),
                                    label.repetition, label.excluded, std::move(label.condition)});
        }
        received_ = block.end();
        return block;
    }

    void receive(Block block, const plugin::Stamps& stamps) {
        std::unique_lock lock(mutex);
        auto judged = health.take(std::move(block), Clock::now(), stamps);
        status.state = DeviceState::streaming;
        status.message.clear();
        lock.unlock();
        for (Block& one : judged) {
            publish(std::move(one));
        }
    }

    void publishHeldBlocks() {
        std::unique_lock lock(mutex);
        auto judged = health.finish(Clock::now());
        lock.unlock();
        for (Block& one : judged) {
            publish(std::move(one));
        }
    }

    void publish(Block block) {
        std::unique_lock lock(mutex);
        block.due = info->canWait ? Clock::now() : block.due; // such a source keeps no time
        if (block.gap) {
            countGap(*block.gap);
        }
        status.sampleCount = block.end();
        const auto receivers = living(queues);
        lock.unlock();

        tellWatchers(&block);
        for (const auto& queue : receivers) {
            queue->push(block, info->recording.rateHz, info->canWait, stop.get_token());
        }
    }

    void tellWatchers(const Block* block) {
        std::unique_lock lock(mutex);
        const auto alive = living(watchers);
        lock.unlock();
        for (const auto& watcher : alive) {
            (*watcher)(block);
        }
    }

    plugin::Settings settings_;
    std::shared_ptr<plugin::Log> log_;
    std::optional<Gap> pendingGap_;
    SampleIndex received_ = 0; ///< ahead of the status while blocks are held back
    SampleIndex streamStart_ = 0;
};

std::string stateName(DeviceState state) {
    switch (state) {
    case DeviceState::connecting:
        return Message("Connecting");
    case DeviceState::streaming:
        return Message("Connected");
    case DeviceState::nothingArriving:
        return Message("Nothing arriving");
    case DeviceState::allZeros:
        return Message("Only zeros");
    case DeviceState::reconnecting:
        return Message("Reconnecting");
    case DeviceState::failed:
        return Message("Failed");
    case DeviceState::stopped:
        break;
    }
    return Message("Stopped");
}

Acquisition::Acquisition(Device device, const SettingValues& settings, std::shared_ptr<plugin::Log> log)
    : worker_(std::make_shared<Worker>(std::move(device), settings, std::move(log))) {}

Acquisition::~Acquisition() {
    stop();
    if (thread_.joinable()) {
        joinLater(std::move(thread_));
    }
}

void Acquisition::start() {
    {
        const std::lock_guard lock(worker_->mutex);
        if (worker_->stop.stop_requested() || std::exchange(worker_->started, true)) {
            return;
        }
    }
    const std::lock_guard lock(threadMutex_);
    thread_ = std::thread([worker = worker_] { worker->run(); });
}

void Acquisition::stop() {
    std::unique_lock lock(worker_->mutex);
    if (!worker_->stop.request_stop() || worker_->status.over()) {
        return;
    }
    if (worker_->started) {
        worker_->countedAsClosing = true;
        ++*worker_->device.closing;
    } else {
        lock.unlock();
        worker_->finish({});
    }
}

void Acquisition::stopAndWait() {
    stop();
    const std::lock_guard lock(threadMutex_);
    if (thread_.joinable()) {
        thread_.join();
    }
}

const Device& Acquisition::device() const {
    return worker_->device;
}

// Silence is judged here, by the caller's clock, so that it shows even while the plugin is stuck in a call.
DeviceStatus Acquisition::status() const {
    const std::lock_guard lock(worker_->mutex);
    DeviceStatus status = worker_->status;
    const bool open = status.state == DeviceState::streaming || status.state == DeviceState::connecting;
    if (!open || !worker_->info) {
        return status;
    }
    if (worker_->info->canWait ? worker_->health.sawSilence() : worker_->health.silent(Clock::now())) {
        status.state = DeviceState::nothingArriving;
        status.message = nothingArrivingMessage(worker_->device);
        return status;
    }
    if (worker_->health.allZeros()) {
        status.state = DeviceState::allZeros;
        status.message = Message("%1 sends only zeros. Check that the sensors are switched on, paired and plugged in.")
                             .with(worker_->device.description.name);
    }
    status.measuredRateHz = worker_->health.measuredRateHz();
    status.usualWaitS = worker_->health.usualWaitS();
    status.rateWarning = worker_->health.rateWarning();
    status.slowWarning = worker_->health.slowWarning();
    return status;
}

std::shared_ptr<const StreamInfo> Acquisition::info() const {
    const std::lock_guard lock(worker_->mutex);
    return worker_->info;
}

std::shared_ptr<BlockQueue> Acquisition::subscribe(Delivery delivery, double capacityS) {
    const auto queue = std::make_shared<BlockQueue>(delivery, capacityS);
    const std::lock_guard lock(worker_->mutex);
    worker_->queues.push_back(queue);
    if (worker_->status.over()) {
        queue->close();
    }
    // Closes when the subscriber lets go, even while the thread is waiting for room in it.
    return {queue.get(), [queue](BlockQueue*) { queue->close(); }};
}

void Acquisition::cue(plugin::Cue cue) {
    if (cue.pose.empty()) {
        cue.pose = subjectCue(gestureFor(cue.gesture)).pose;
    }
    const std::lock_guard lock(worker_->mutex);
    cue.fromSample = std::max(cue.fromSample, worker_->status.sampleCount);
    std::erase_if(worker_->cues, [&](const auto& waiting) { return waiting.fromSample >= cue.fromSample; });
    worker_->cues.push_back(std::move(cue));
}

void Acquisition::watch(const std::shared_ptr<Watcher>& watcher) {
    const std::lock_guard lock(worker_->mutex);
    worker_->watchers.push_back(watcher);
}

} // namespace flexor
