// The device "noraxon": the HTTP stream of myoRESEARCH, or a TeleMyo receiver's analog output on an NI DAQ.
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "devices/common/analog_input.h"
#include "devices/noraxon/assembler.h"
#include "devices/noraxon/http_client.h"

#include <QDeadlineTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>
#include <thread>

namespace flexor::noraxon {
namespace {

using namespace std::chrono_literals;
using plugin::SettingType;

constexpr auto patience = 100ms;
constexpr auto pollInterval = 15ms;
constexpr auto longestStraggle = 3s;
constexpr auto leastTimeToEnable = 5s;
constexpr int answersLogged = 4;

struct Source {
    int index = 0;
    std::string name{};
    std::string type{};
    std::string unit{};
    double rateHz = 0;
};

/// Some servers write numbers as text.
std::optional<double> numberIn(const QJsonValue& value) {
    bool ok = value.isDouble();
    const double number = value.isString() ? value.toString().toDouble(&ok) : value.toDouble();
    return ok && std::abs(number) < 1e18 ? std::optional(number) : std::nullopt;
}

std::vector<Source> sourcesIn(const QByteArray& body) {
    std::vector<Source> sources;
    for (const auto& entry : QJsonDocument::fromJson(body).object().value("headers").toArray()) {
        const QJsonObject header = entry.toObject();
        const auto text = [&](const char* key) { return header.value(key).toString().toStdString(); };
        const auto index = numberIn(header.value("index"));
        const double rateHz = numberIn(header.value("samplerate")).value_or(0);
        if (index && std::abs(*index) < 1e9 && rateHz > 0 && rateHz <= limits::highestRateHz) {
            sources.push_back(
                {static_cast<int>(*index), text("name"), lowerAscii(text("type")), text("units"), rateHz});
        }
    }
    return sources;
}

std::vector<std::string> namesOf(const std::vector<Source>& sources) {
    std::vector<std::string> names(sources.size());
    std::ranges::transform(sources, names.begin(), &Source::name);
    return names;
}

/// The type and unit that myoRESEARCH gives EMG are not documented, so this goes by the best sign that there is.
std::vector<Source> emgAmong(const std::vector<Source>& sources, const plugin::Settings& settings) {
    plugin::Settings asDeclared = settings;
    asDeclared.values["unit"] = "auto";
    enum class Likeness { none, inVolts, namedOrInMicrovolts, typed };
    const auto likeness = [&](const Source& source) {
        const std::string name = lowerAscii(source.name);
        const auto scale = drivers::unitScale(asDeclared, source.unit);
        if (!source.type.starts_with("real") || name.find("sync") != std::string::npos) {
            return Likeness::none;
        }
        if (source.type.find("emg") != std::string::npos) {
            return Likeness::typed;
        }
        const bool named = name.find("emg") != std::string::npos && (scale.unit == "V" || scale.unit.empty());
        if (named || scale.factor < 1e-5) {
            return Likeness::namedOrInMicrovolts;
        }
        return scale.unit == "V" ? Likeness::inVolts : Likeness::none;
    };
    Likeness best = Likeness::inVolts;
    for (const auto& source : sources) {
        best = std::max(best, likeness(source));
    }
    std::vector<Source> emg;
    std::ranges::copy_if(sources, std::back_inserter(emg), [&](const Source& one) { return likeness(one) == best; });
    return emg;
}

std::vector<Source> chosenAmong(const std::vector<Source>& sources, const plugin::Settings& settings) {
    auto chosen = mapped(drivers::pickChannels(settings.list("channels"), namesOf(sources)),
                         [&](const std::size_t place) { return sources[place]; });
    if (chosen.empty() && (chosen = emgAmong(sources, settings)).empty()) {
        throw Error(
            Message("None of myoRESEARCH's channels looks like EMG. Choose among: %1.").with(join(namesOf(sources))));
    }
    return chosen;
}

/// The requests of connecting, each tried until it works or the time is up.
class Handshake {
public:
    Handshake(HttpClient& http, const plugin::Settings& settings, std::stop_token stop)
        : http_(http), stop_(std::move(stop)), deadline_(drivers::timeoutOf(settings)) {}

    std::vector<Source> sources() {
        for (;; pause()) {
            const Answer answer = ask("/headers");
            if (auto found = sourcesIn(answer.body); answer.ok && !found.empty()) {
                return found;
            }
            problem_ = answer.ok ? Message("it lists no channels") : answer.problem;
        }
    }

    /// What the server says to these is not documented, and its other clients ignore it.
    void enableOnly(const std::vector<Source>& chosen) {
        deadline_ = std::max(deadline_, QDeadlineTimer(leastTimeToEnable));
        ask("/disable/all");
        for (const auto& source : chosen) {
            ask("/enable/" + std::to_string(source.index));
        }
    }

private:
    Answer ask(const std::string& path) {
        for (;; requireTime()) {
            if (auto answer = http_.poll(path, patience)) {
                return *answer;
            }
        }
    }

    void pause() {
        requireTime();
        std::this_thread::sleep_for(patience);
    }

    void requireTime() const {
        if (deadline_.hasExpired() || stop_.stop_requested()) {
            throw Error(Message("myoRESEARCH is not streaming at %1 (%2). Switch on HTTP Streaming in it and start a "
                                "measurement.")
                            .with(http_.address(), problem_));
        }
    }

    HttpClient& http_;
    std::stop_token stop_;
    QDeadlineTimer deadline_;
    std::string problem_ = Message("no answer");
};

class HttpStream : public plugin::Stream {
public:
    HttpStream(const plugin::Settings& settings, const std::stop_token& stop, plugin::Log& log)
        : http_(settings.text("host"), settings.integer("port")), log_(log), usesIndex_(settings.flag("check_index")) {
        Handshake handshake(http_, settings, stop);
        const auto offered = handshake.sources();
        for (const Source& source : offered) {
            log.conceal(source.name);
            log.note(
                "/headers: index, type, units, samplerate",
                join(std::vector{std::to_string(source.index), source.type, source.unit, formatNumber(source.rateHz)}));
        }
        sources_ = chosenAmong(offered, settings);
        auto lanes = mapped(sources_, [&](const auto& source) { return addChannels(source, settings); });
        format_.rateHz = assembler_.emplace(lanes).rateHz();
        drivers::applySignalSettings(settings, format_);
        handshake.enableOnly(sources_);
    }

    plugin::Format format() const override { return format_; }

    plugin::Chunk read() override {
        plugin::Chunk chunk = assembler_->take();
        if (chunk.values.empty()) {
            std::this_thread::sleep_until(nextPoll_);
            nextPoll_ = std::chrono::steady_clock::now() + pollInterval;
            if (const auto answer = http_.poll("/samples", patience)) {
                digest(*answer);
                chunk = assembler_->take();
            }
        }
        const auto straggler = assembler_->straggler();
        if (!straggler || !chunk.values.empty()) {
            straggling_.setRemainingTime(longestStraggle);
        } else if (straggling_.hasExpired()) {
            throw Error(
                Message("The channel \"%1\" sends nothing. Check its sensor, or leave it out.").with(*straggler));
        }
        return chunk;
    }

private:
    Lane addChannels(const Source& source, const plugin::Settings& settings) {
        const bool scalar = source.type.starts_with("real");
        const auto scale = scalar ? drivers::unitScale(settings, source.unit.empty() ? "uV" : source.unit)
                                  : drivers::UnitScale{source.unit};
        factors_.push_back(scale.factor);
        if (!source.type.starts_with("vector3")) {
            format_.channels.push_back({source.name, scale.unit});
            return {source.name, source.rateHz, 1};
        }
        for (const char* axis : {" x", " y", " z"}) {
            format_.channels.push_back({source.name + axis, scale.unit});
        }
        return {source.name, source.rateHz, 3};
    }

    /// Any answer without samples means "nothing yet", except one that was cut off after they had begun.
    void digest(const Answer& answer) {
        const auto document = QJsonDocument::fromJson(answer.body);
        if (!document.isObject() && answer.body.contains("\"channels\"")) {
            assembler_->noteDamage();
        }
        if (log_.isKept()) {
            logAnswer(answer, document);
        }
        if (!answer.ok) {
            return;
        }
        for (const auto& entry : document.object().value("channels").toArray()) {
            const QJsonObject channel = entry.toObject();
            const auto index = numberIn(channel.value("index"));
            const auto source = std::ranges::find_if(sources_, [&](const Source& one) { return index == one.index; });
            if (source != sources_.end()) {
                addSamples(static_cast<std::size_t>(source - sources_.begin()), channel);
            }
        }
    }

    /// The first few with samples, and the first few without: the form of neither is documented.
    void logAnswer(const Answer& answer, const QJsonDocument& document) {
        const QJsonObject channel = document.object().value("channels").toArray().at(0).toObject();
        const qsizetype count = channel.value("samples").toArray().size();
        if (count == 0 && ++emptyAnswers_ <= answersLogged) {
            log_.note("/samples", Message("%1, %2 bytes, no samples").with(answer.problem, answer.body.size()));
        } else if (count > 0 && ++fullAnswers_ <= answersLogged) {
            const auto numberAt = [&](const char* key) {
                const auto number = numberIn(channel.value(key));
                return number ? formatFixed(*number, 0) : "-";
            };
            log_.note("/samples: index, sampleindex, samples",
                      join(std::vector{numberAt("index"), numberAt("sampleindex"), std::to_string(count)}));
        }
    }

    void addSamples(std::size_t lane, const QJsonObject& channel) {
        const QJsonValue samples = channel.value("samples");
        std::vector<float> values;
        for (const auto& sample : samples.isDouble() ? QJsonArray{samples} : samples.toArray()) {
            const double value = sample.isBool() ? sample.toBool() : numberIn(sample).value_or(std::nan(""));
            values.push_back(static_cast<float>(value * factors_[lane]));
        }
        const auto index = usesIndex_ ? numberIn(channel.value("sampleindex")) : std::nullopt;
        assembler_->add(lane, std::move(values),
                        index ? std::optional<std::int64_t>(std::llround(*index)) : std::nullopt);
    }

    HttpClient http_;
    plugin::Log& log_;
    int emptyAnswers_ = 0;
    int fullAnswers_ = 0;
    bool usesIndex_;
    std::vector<Source> sources_;
    std::vector<double> factors_;
    plugin::Format format_;
    std::optional<Assembler> assembler_;
    std::chrono::steady_clock::time_point nextPoll_;
    QDeadlineTimer straggling_{longestStraggle};
};

bool isAnalog(const plugin::Settings& settings) {
    return settings.text("connection") == "analog";
}

} // namespace

class NoraxonPlugin : public QObject, public drivers::AnalogPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FLEXOR_DEVICE_IID)
    Q_INTERFACES(flexor::plugin::DevicePlugin flexor::plugin::ChoosingPlugin flexor::plugin::LoggingPlugin)

public:
    plugin::Description describe() const override {
        const plugin::Setting connection{
            .key = "connection",
            .type = SettingType::choice,
            .defaultValue = "http",
            .label = Message("Connection"),
            .help = Message("For the analog output, set the gain and the delay from the receiver's manual."),
            .choices = {{"http", Message("myoRESEARCH's HTTP stream")},
                        {"analog", Message("Analog output, through an NI device")}}};
        const plugin::Setting checkIndex{.key = "check_index",
                                         .type = SettingType::flag,
                                         .defaultValue = "true",
                                         .label = Message("Find gaps by the sample index"),
                                         .help =
                                             Message("Switch it off if your version of myoRESEARCH gives false gaps."),
                                         .advanced = true};
        const auto channels = drivers::channelsSetting(
            Message("By name or by number from 1. Empty takes the EMG channels, or the first four analog inputs."));
        auto analog = drivers::analogSettings(1500, "default");
        for (auto& setting : analog) {
            setting.help = Message("Analog output only. %1").with(setting.help);
            setting.advanced = true;
        }
        return {"noraxon", Message("Noraxon TeleMyo or Ultium"),
                Message("Through myoRESEARCH's HTTP stream, or a receiver's analog output."),
                drivers::joined({{connection},
                                 drivers::networkSettings(9220),
                                 {channels},
                                 drivers::signalSettings(),
                                 {drivers::unitSetting(), checkIndex, drivers::timeoutSetting()},
                                 analog})};
    }

    /// The HTTP stream needs no library.
    plugin::Availability availability() const override { return {}; }

    std::vector<plugin::Choice> choices(const std::string& key, const plugin::Settings& settings) const override {
        if (isAnalog(settings)) {
            return AnalogPlugin::choices(key, settings);
        }
        if (key != "channels") {
            return {};
        }
        HttpClient http(settings.text("host"), settings.integer("port"));
        return drivers::channelChoices(namesOf(Handshake(http, settings, {}).sources()));
    }

    std::unique_ptr<plugin::Stream> openWithLog(const plugin::Settings& settings, std::stop_token stop,
                                                plugin::Log& log) const override {
        return isAnalog(settings) ? AnalogPlugin::openWithLog(settings, stop, log)
                                  : std::make_unique<HttpStream>(settings, stop, log);
    }
};

} // namespace flexor::noraxon

#include "noraxon.moc"
