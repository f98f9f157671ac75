// The device "simulator": a virtual subject wired to a virtual amplifier.
#include "core/base/error.h"
#include "devices/common/chunk_queue.h"
#include "devices/common/pacer.h"
#include "devices/common/shared_settings.h"
#include "devices/simulator/electrodes.h"
#include "devices/simulator/subject.h"

#include <QObject>

#include <cmath>

namespace flexor::simulator {
namespace {

using plugin::SettingType;

constexpr double stepS = 0.005;
constexpr double dropoutS = 0.1;

/// In the order of Fault.
std::vector<plugin::Choice> faultChoices() {
    return {{"none", Message("None")},
            {"flat", Message("Flat")},
            {"clipping", Message("Clipping")},
            {"hum", Message("Mains hum")},
            {"noisy", Message("Noisy")},
            {"movement", Message("Movement artefact")},
            {"duplicate", Message("Duplicate of its neighbour")},
            {"zeros", Message("Zeros on all channels")},
            {"silence", Message("Nothing arrives")}};
}

Fault faultOf(const plugin::Settings& settings) {
    const auto choices = faultChoices();
    return static_cast<Fault>(std::ranges::find(choices, settings.text("fault"), &plugin::Choice::value) -
                              choices.begin());
}

drivers::SettingList ownSettings() {
    const auto advanced = [](const char* key, SettingType type, const char* value, const std::string& label,
                             const std::string& help, double minimum, double maximum) {
        return plugin::Setting{key, type, value, label, help, minimum, maximum, {}, false, true};
    };
    return {
        {"channels", SettingType::integer, "8", Message("Electrodes"), Message("In rings of up to eight."), 1, 128},
        {"rate", SettingType::number, "1000", Message("Sample rate (Hz)"), Message("Samples a second."), 100, 20'000},
        {.key = "output",
         .type = SettingType::choice,
         .defaultValue = "raw",
         .label = Message("Signal"),
         .help = Message("An envelope is what most prosthetic electrodes give."),
         .choices = {{"raw", Message("Raw EMG")},
                     {"envelope", Message("Envelope")},
                     {"undeclared", Message("Envelope, not declared as one")}}},
        {.key = "fault",
         .type = SettingType::choice,
         .defaultValue = "none",
         .label = Message("Fault"),
         .help = Message("A fault to practise finding."),
         .choices = faultChoices()},
        {"fault_channel", SettingType::integer, "1", Message("Faulty channel"), Message("Counted from 1."), 1, 128},
        advanced("fault_start_s", SettingType::number, "0", Message("Fault starts after (s)"),
                 Message("Counted from connecting."), 0, 1e6),
        advanced("fault_length_s", SettingType::number, "0", Message("Fault lasts (s)"), Message("0 never ends."), 0,
                 1e6),
        advanced("dropout_every_s", SettingType::number, "0", Message("Drop-out every (s)"),
                 Message("Loses a tenth of a second that often; 0 never does."), 0, 1e6),
        advanced("missed_repetition", SettingType::integer, "0", Message("Missed repetition"),
                 Message("The subject ignores this cue, counting all but rest from 1; 0 ignores none."), 0, 1e6),
        {.key = "mains",
         .type = SettingType::choice,
         .defaultValue = "50",
         .label = Message("Mains frequency"),
         .help = Message("Of the hum."),
         .choices = {{"50", "50 Hz"}, {"60", "60 Hz"}},
         .advanced = true},
        advanced("seed", SettingType::integer, "1", Message("Seed"),
                 Message("The same seed gives the same samples; another is another sitting."), 0, 2e9),
        advanced("subject", SettingType::integer, "1", Message("Virtual subject"),
                 Message("Another number is another forearm."), 0, 2e9),
        advanced("variation", SettingType::number, "1", Message("Variation"),
                 Message("How much repetitions differ: 0 not at all, 2 like a beginner's."), 0, 4),
        {.key = "fidget",
         .type = SettingType::flag,
         .defaultValue = "true",
         .label = Message("Moves by itself"),
         .help = Message("Makes a gesture every few seconds until it is first given a cue."),
         .advanced = true}};
}

Wiring wiringOf(const plugin::Settings& settings) {
    const auto whole = [&](const char* key) { return static_cast<std::size_t>(settings.integer(key)); };
    if (faultOf(settings) != Fault::none && whole("fault_channel") > whole("channels")) {
        throw Error(Message("The faulty channel is number %1, but the simulator has only %2.")
                        .with(whole("fault_channel"), whole("channels")));
    }
    if (faultOf(settings) == Fault::duplicate && whole("channels") < 2) {
        throw Error(Message("The simulator needs two channels for one to be a duplicate."));
    }
    return {whole("channels"),
            settings.number("rate"),
            whole("seed"),
            whole("subject"),
            settings.number("mains"),
            settings.text("output") != "raw",
            std::min(whole("fault_channel"), whole("channels")) - 1};
}

/// Works in steps of a fixed size and cuts the blocks from them, so that the samples never depend on the blocks.
class SimulatedStream : public plugin::Stream {
public:
    explicit SimulatedStream(const plugin::Settings& settings)
        : wiring_(wiringOf(settings)), stepSamples_(samplesIn(stepS)), pacer_(settings, wiring_.rateHz),
          subject_({wiring_.seed, static_cast<float>(settings.number("variation")),
                    settings.integer("missed_repetition"), settings.flag("fidget")},
                   wiring_.rateHz, stepSamples_),
          electrodes_(wiring_), fault_(faultOf(settings)), faultStartS_(settings.number("fault_start_s")),
          faultLengthS_(settings.number("fault_length_s")), dropoutEveryS_(settings.number("dropout_every_s")),
          declaresEnvelope_(settings.text("output") == "envelope"),
          step_(static_cast<std::size_t>(stepSamples_) * wiring_.channels) {}

    plugin::Format format() const override {
        plugin::Format format{.rateHz = wiring_.rateHz, .simulated = true, .canWait = pacer_.canWait()};
        for (std::size_t channel = 1; channel <= wiring_.channels; ++channel) {
            format.channels.push_back(
                {"EMG " + std::to_string(channel), "V", declaresEnvelope_, false, -fullScaleV, fullScaleV});
        }
        return format;
    }

    plugin::Chunk read() override {
        for (auto due = chunks_.empty() ? pacer_.nextBlock() : 0; due > 0; --due) {
            makeSample();
        }
        return chunks_.take();
    }

    void cue(const plugin::Cue& cue) override { subject_.cue(cue); }

private:
    std::int64_t samplesIn(double seconds) const {
        return std::max<std::int64_t>(1, std::llround(seconds * wiring_.rateHz));
    }

    Fault faultNow() const {
        const double sinceS = static_cast<double>(made_) / wiring_.rateHz - faultStartS_;
        return sinceS >= 0 && (faultLengthS_ == 0 || sinceS < faultLengthS_) ? fault_ : Fault::none;
    }

    bool droppingOut() const {
        return dropoutEveryS_ > 0 &&
               made_ % (samplesIn(dropoutEveryS_) + samplesIn(dropoutS)) >= samplesIn(dropoutEveryS_);
    }

    void makeSample() {
        const auto place = static_cast<std::size_t>(made_ % stepSamples_);
        if (place == 0) {
            electrodes_.measure(subject_.step(delivered_), faultNow(), step_);
        }
        if (droppingOut() || faultNow() == Fault::silence) {
            chunks_.lose(1, Message("A simulated drop-out."));
        } else {
            chunks_.add(std::span(step_).subspan(place * wiring_.channels, wiring_.channels));
            ++delivered_;
        }
        ++made_;
    }

    Wiring wiring_;
    std::int64_t stepSamples_;
    drivers::Pacer pacer_;
    Subject subject_;
    Electrodes electrodes_;
    Fault fault_;
    double faultStartS_;
    double faultLengthS_;
    double dropoutEveryS_;
    bool declaresEnvelope_;
    std::vector<float> step_;
    drivers::ChunkQueue chunks_;
    std::int64_t made_ = 0;
    std::int64_t delivered_ = 0;
};

} // namespace

class SimulatorPlugin : public QObject, public plugin::DevicePlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_DEVICE_IID)
    Q_INTERFACES(flexor::plugin::DevicePlugin)

public:
    plugin::Description describe() const override {
        return {"simulator", Message("Simulator"),
                Message("A virtual subject who follows the cues, for trying Flexor without hardware."),
                drivers::joined({ownSettings(), drivers::pacingSettings()})};
    }

    std::unique_ptr<plugin::Stream> open(const plugin::Settings& settings, std::stop_token) const override {
        return std::make_unique<SimulatedStream>(settings);
    }
};

} // namespace flexor::simulator

#include "simulator.moc"
