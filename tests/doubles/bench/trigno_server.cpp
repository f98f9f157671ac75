#include "tests/doubles/bench/loopback.h"
#include "tests/doubles/bench/servers.h"

#include <bit>
#include <map>
#include <memory>
#include <utility>

namespace flexor::test {
namespace {

constexpr double frameS = 0.0135;

class ControlUtility {
public:
    explicit ControlUtility(Switchboard switches) : switches_(std::move(switches)) {
        do {
            commands.emplace();
            data_.emplace(commands->port() + 3);
        } while (data_->port() == 0);
    }

    void round() {
        const bool listening = !switches_.isOn("unplugged");
        commands->serve(listening);
        data_->serve(listening);
        if (!listening) {
            setRunning(false);
        }
        for (auto& client : commands->clients) {
            if (std::exchange(client.fresh, false)) {
                client.toSend = "Delsys Trigno System Digital Protocol Version 3.6.0 \r\n\r\n";
            }
            if (const auto end = client.received.find("\r\n\r\n"); end != std::string::npos) {
                const std::string command = client.received.substr(0, end);
                if (command == "STOP" && !hasStopped()) {
                    continue;
                }
                client.received.erase(0, end + 4);
                client.toSend += answer(command) + "\r\n\r\n";
                client.closing = command == "QUIT";
            }
        }
        if (stopped_ && commands->clients.empty()) {
            switches_.complain("left before STOP was answered");
            stopped_.reset();
        }
        if (clock_) {
            sendFrames();
        }
        commands->serve(listening);
    }

    std::optional<LoopbackServer> commands;

private:
    bool hasStopped() {
        const auto now = std::chrono::steady_clock::now();
        stopped_ = stopped_.value_or(now + std::chrono::milliseconds(switches_.value("stop_ms").value_or(0)));
        return now >= *stopped_;
    }

    int frameSamples() const {
        if (!switches_.isOn("compatible")) {
            return 26;
        }
        return switches_.isOn("upsampling") ? 27 : switches_.isOn("im_sensors") ? 15 : 26;
    }

    void setRunning(bool running) {
        stopped_.reset();
        if (running != clock_.has_value()) {
            switches_.set("handles", running ? 1 : 0);
        }
        clock_ = running ? std::optional(SampleClock(frameSamples() / frameS, switches_)) : std::nullopt;
        next_ = 0;
        unsent_.clear();
    }

    std::string answer(const std::string& command) {
        if (command.ends_with('?')) {
            return switches_.isOn("old") ? "INVALID COMMAND" : answerQuestion(command);
        }
        if (command == "STOP" || command == "QUIT") {
            if (command == "STOP") {
                setRunning(false);
            }
            return command == "STOP" ? "OK" : "BYE";
        }
        if (clock_ || (command == "START" && switches_.isOn("busy"))) {
            return "CANNOT COMPLETE";
        }
        if (command == "START") {
            data_->serve(true);
            if (data_->clients.empty()) {
                switches_.complain("started before the data port was connected");
            }
            setRunning(true);
        } else if (command == "ENDIAN LITTLE") {
            littleEndian_ = true;
        } else if (command == "UPSAMPLE ON" || command == "UPSAMPLE OFF") {
            command.ends_with("ON") ? switches_.set("upsampling") : switches_.clear("upsampling");
        } else if (command == "BACKWARDS COMPATIBILITY ON") {
            switches_.set("compatible");
        } else if (command != "TRIGGER START OFF" && command != "TRIGGER STOP OFF") {
            switches_.complain("unknown command " + command);
            return "INVALID COMMAND";
        }
        return "OK";
    }

    std::string answerQuestion(const std::string& question) const {
        // In compatibility mode the size of a frame is still told as that of the sensors, not of the stream.
        const bool compatible = switches_.isOn("compatible");
        std::map<std::string, std::string> answers{
            {"FRAME INTERVAL?", "0.0135"},
            {"MAX SAMPLES EMG?", compatible ? "17" : "26"},
            {"BACKWARDS COMPATIBILITY?", compatible ? "YES" : "NO"},
            {"UPSAMPLING?", switches_.isOn("upsampling") ? "UPSAMPLING ON" : "UPSAMPLING OFF"}};
        std::map<int, int> firstColumns{{1, 1}, {2, 2}, {3, 3}, {6, 4}};
        if (switches_.isOn("no_first")) {
            firstColumns.erase(1);
        }
        if (switches_.isOn("packed")) {
            firstColumns = {{2, 1}, {6, 2}};
        }
        const int sensor = question.starts_with("SENSOR ") ? std::atoi(question.c_str() + 7) : 0;
        const std::string about = "SENSOR " + std::to_string(sensor) + " ";
        answers[about + "PAIRED?"] = firstColumns.contains(sensor) ? "YES" : "NO";
        if (firstColumns.contains(sensor)) {
            answers[about + "ACTIVE?"] = sensor == 3 ? "NO" : "YES";
            answers[about + "STARTINDEX?"] =
                std::to_string(firstColumns.at(sensor) - (switches_.isOn("from_zero") ? 1 : 0));
            answers[about + "EMGCHANNELCOUNT?"] = sensor == 6 ? "2" : "1";
        }
        return answers.contains(question) ? answers[question] : "CANNOT COMPLETE";
    }

    void sendFrames() {
        const std::int64_t end = clock_->due() / frameSamples() * frameSamples();
        const int usedColumns = switches_.isOn("packed") ? 3 : 16;
        next_ += switches_.take("drop").value_or(0);
        next_ = switches_.isOn("silent") ? end : next_;
        const double scale = switches_.isOn("zeros") ? 0 : voltsPerTestCount;
        for (; next_ < end; ++next_) {
            for (int column = 0; column < 16; ++column) {
                const double value = column < usedColumns ? scale * testCount(next_, column) : 0;
                const auto bits = std::bit_cast<std::uint32_t>(static_cast<float>(value));
                for (int byte = 0; byte < 4; ++byte) {
                    unsent_ += static_cast<char>(bits >> 8 * (littleEndian_ ? byte : 3 - byte));
                }
            }
        }
        const std::size_t size = unsent_.size() > 37 ? unsent_.size() - 37 : unsent_.size();
        for (auto& client : data_->clients) {
            client.toSend += unsent_.substr(0, size);
        }
        unsent_.erase(0, size);
    }

    Switchboard switches_;
    std::optional<LoopbackServer> data_;
    std::optional<SampleClock> clock_;
    std::int64_t next_ = 0;
    std::string unsent_;
    std::optional<std::chrono::steady_clock::time_point> stopped_; ///< when the STOP in hand will be answered
    bool littleEndian_ = false;                                    ///< as another client left it
};

} // namespace

Server trignoServer(const Switchboard& switches) {
    const auto utility = std::make_shared<ControlUtility>(switches);
    return {std::to_string(utility->commands->port()), [utility] { utility->round(); }};
}

} // namespace flexor::test
