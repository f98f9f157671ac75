#include "core/base/text.h"
#include "tests/doubles/bench/loopback.h"
#include "tests/doubles/bench/servers.h"

#include <algorithm>
#include <memory>
#include <vector>

namespace flexor::test {
namespace {

constexpr int rateHz = 2000;

struct Source {
    int index;
    std::string name;
    std::string type;
    std::string unit;
    int divider; ///< of the rate
    int channel; ///< of the test signal
    double scale;
    bool enabled = true;
    std::int64_t next = 0;
};

std::string response(const std::string& status, const std::string& body) {
    return "HTTP/1.1 " + status + "\r\nContent-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
}

std::string ok(const std::string& body) {
    return response("200 OK", body);
}

class MyoResearch {
public:
    explicit MyoResearch(Switchboard switches) : switches_(std::move(switches)) {}

    void round() {
        const bool unplugged = switches_.isOn("unplugged");
        server.serve(!unplugged);
        if (unplugged || switches_.isOn("silent")) {
            skipTo(clock_ ? clock_->due() : 0);
        }
        for (auto& client : server.clients) {
            const auto end = client.received.find("\r\n\r\n");
            if (end == std::string::npos) {
                continue;
            }
            std::string reply = answer(client.received.substr(0, client.received.find(" HTTP/1.")));
            client.received.erase(0, end + 4);
            if (reply.size() > 400 && reply.find("sampleindex") != std::string::npos && switches_.take("torn")) {
                reply.resize(reply.size() / 2);
                client.closing = true;
            } else if (switches_.isOn("close")) {
                reply.insert(reply.find("\r\n"), "\r\nConnection: close");
                client.closing = true;
            }
            client.toSend += reply;
        }
    }

    LoopbackServer server;

private:
    void skipTo(std::int64_t sample) {
        for (auto& source : sources_) {
            source.next = std::max(source.next, sample / source.divider);
        }
    }

    void beginMeasurement() {
        clock_ = SampleClock(rateHz, switches_);
        for (auto& source : sources_) {
            source.next = switches_.isOn("staggered") && source.divider == 1 ? 7 * source.channel : 0;
        }
    }

    std::string answer(const std::string& request) {
        if (request == "GET /headers") {
            return ok(headers());
        }
        if (request == "GET /samples") {
            return ++polls_ % 3 == 1 ? nothing() : ok(samples());
        }
        bool known = false;
        for (auto& source : sources_) {
            if (request == "GET /disable/all" || request == "GET /enable/" + std::to_string(source.index)) {
                source.enabled = request != "GET /disable/all";
                known = true;
                clock_.reset();
            }
        }
        if (!known) {
            switches_.complain("unknown request " + request);
        }
        return known ? ok("{}") : response("404 Not Found", "");
    }

    std::string headers() const {
        std::vector<std::string> entries;
        for (const auto& source : sources_) {
            entries.push_back(R"({"index":)" + std::to_string(source.index) + R"(,"name":")" + source.name +
                              R"(","type":")" + source.type + R"(","samplerate":)" +
                              std::to_string(rateHz / source.divider) + R"(,"units":")" + source.unit + R"("})");
        }
        return R"({"headers":[)" + (switches_.isOn("idle") ? "" : join(entries)) + "]}";
    }

    std::string nothing() const {
        const std::vector<std::string> forms{ok(""),
                                             "HTTP/1.1 204 No Content\r\n\r\n",
                                             ok("{}"),
                                             ok(R"({"channels":[]})"),
                                             ok(R"({"channels":[{"index":7,"sampleindex":0,"samples":[]}]})"),
                                             response("503 Service Unavailable", "No data"),
                                             ok("null")};
        return forms[static_cast<std::size_t>(polls_ / 3) % forms.size()];
    }

    std::string samples() {
        if (!clock_ || switches_.take("restart")) {
            beginMeasurement();
        }
        if (const auto lost = switches_.take("drop")) {
            skipTo(std::ranges::max(sources_, {}, &Source::next).next + *lost);
        }
        std::vector<std::string> entries;
        const bool silent = switches_.isOn("silent");
        for (auto& source : sources_) {
            const int lag = (testCount(polls_, source.channel) + 1000) / 40;
            const std::int64_t end = (clock_->due() - lag) / source.divider;
            const bool dead = source.channel == 1 && switches_.isOn("dead_channel");
            if (source.enabled && end > source.next && lag % 7 != 0 && !dead && !silent) {
                entries.insert(polls_ % 2 == 0 ? entries.begin() : entries.end(), entry(source, end));
            }
        }
        return R"({"channels":[)" + join(entries) + "]}";
    }

    std::string entry(Source& source, std::int64_t end) const {
        const std::int64_t index = switches_.isOn("index_of_last") ? end - 1
                                   : switches_.isOn("odd_index")   ? source.next * 500
                                                                   : source.next;
        const double scale = switches_.isOn("zeros") ? 0 : source.scale;
        std::vector<std::string> values;
        for (; source.next < end; ++source.next) {
            for (int axis = 0; axis < (source.type.starts_with("vector3") ? 3 : 1); ++axis) {
                values.push_back(formatNumber(scale * testCount(source.next, source.channel + axis)));
            }
        }
        return R"({"index":)" + std::to_string(source.index) +
               (switches_.isOn("no_index") ? "" : R"(,"sampleindex":)" + std::to_string(index)) + R"(,"samples":[)" +
               join(values, ",") + "]}";
    }

    Switchboard switches_;
    std::optional<SampleClock> clock_;
    std::int64_t polls_ = 0;
    std::vector<Source> sources_{
        {3, "Wrist", "vector3.accel", "mG", 10, 10, 1},         {7, "Biceps", "real.emg", "uV", 1, 0, 0.1},
        {5, "Triceps", "real.emg", "mV", 1, 1, 1e-4},           {9, "Sync", "switch", "", 1, 4, 0},
        {0, "Flexor, ulnar", "real.emg", "\u00b5V", 1, 2, 0.1}, {2, "Force", "real.force", "N", 4, 3, 1}};
};

} // namespace

Server noraxonServer(const Switchboard& switches) {
    const auto program = std::make_shared<MyoResearch>(switches);
    return {std::to_string(program->server.port()), [program] { program->round(); }};
}

} // namespace flexor::test
