// What the tests of outputs share: a subject who keeps making one gesture, and bytes as text.
#pragma once

#include "devices/outputs/host/armed_output.h"

#include <QByteArray>
#include <QCoreApplication>

#include <functional>
#include <stdexcept>
#include <thread>
#include <utility>

namespace flexor::test {

using namespace std::chrono_literals;

/// So patient that it never trips on a loaded machine.
inline constexpr Watchdog patient{10min, 20min};

inline constexpr runtime::Command relaxed{0, 1, 0, runtime::Status::ok, -1};
inline constexpr runtime::Command opening{1, 1, 1, runtime::Status::ok, -1};
inline constexpr runtime::Command closing{2, 1, 1, runtime::Status::ok, -1};
inline constexpr runtime::Command flatChannel{0, 0, 0, runtime::Status::flat, 0};

inline const std::vector<std::string> benchGestures{"rest", "HO", "HC"};

inline std::string hex(const QByteArray& bytes) {
    return bytes.toHex(' ').toUpper().toStdString();
}

/// Calls `condition`, which may also serve a double, until it holds.
inline void await(const std::function<bool()>& condition) {
    const auto limit = std::chrono::steady_clock::now() + 60s;
    while (!condition()) {
        if (std::chrono::steady_clock::now() > limit) {
            throw std::runtime_error("What the test waited for never happened");
        }
        QCoreApplication::processEvents();
        std::this_thread::sleep_for(2ms);
    }
}

/// A shipped plugin with its usual actions.
inline std::unique_ptr<ArmedOutput> armPlugin(const std::string& id, const SettingValues& settings,
                                              Watchdog watchdog = patient) {
    const OutputCatalogue catalogue = loadOutputs();
    const Output* output = catalogue.find(id);
    if (output == nullptr) {
        throw std::runtime_error("There is no output " + id);
    }
    return std::make_unique<ArmedOutput>(*output, OutputSetup{id, settings, actionsFor(*output, benchGestures)},
                                         benchGestures, watchdog);
}

/// Waits for the state while `serve` keeps a double going. Returns the problem.
inline std::string awaitState(
    const ArmedOutput& armed, OutputState state, const std::function<void()>& serve = [] {}) {
    await([&] {
        serve();
        const OutputStatus status = armed.status();
        if (status.state == OutputState::stopped && state != OutputState::stopped) {
            throw std::runtime_error("The output stopped: " + status.problem);
        }
        return status.state == state;
    });
    serve();
    return armed.status().problem;
}

} // namespace flexor::test
