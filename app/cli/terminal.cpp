#include "app/cli/terminal.h"

#include "core/base/platform.h"

#include <QString>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <ctime>
#include <iostream>
#include <memory>
#include <mutex>

namespace flexor::cli {
namespace {

std::atomic<int> interruption = 0;
std::atomic<std::time_t> interruptedAt = 0;

void onInterrupt(int signal) {
    std::signal(signal, onInterrupt); // Windows forgets a handler once it has run
    const std::time_t now = std::time(nullptr);
    if (interruption.exchange(signal) == 0) {
        interruptedAt = now;
    } else if (interruptedAt != 0 && now - interruptedAt > 1) { // sooner, it is an echo: `timeout` signals twice
        endIfInterrupted();
    }
}

std::size_t widthOf(const std::string& text) {
    return static_cast<std::size_t>(QString::fromStdString(text).size());
}

} // namespace

void print(std::string_view text) {
    std::cout << text;
}

void printLine(const std::string& text) {
    print(text + '\n');
}

void printJson(const Json& json) {
    print(jsonText(json));
}

void printTable(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], widthOf(row[column]));
        }
    }
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            line.append(row[column]).append(widths[column] - widthOf(row[column]) + 2, ' ');
        }
        print(line.substr(0, line.find_last_not_of(' ') + 1) + '\n');
    }
}

void note(const std::string& text) {
    std::cerr << text << '\n';
}

Progress terminalProgress() {
    for (const int signal : {SIGINT, SIGTERM}) {
        // A shell makes its background jobs ignore Ctrl-C.
        if (std::signal(signal, onInterrupt) == SIG_IGN) {
            std::signal(signal, SIG_IGN);
        }
    }
    struct Line {
        const bool visible = platform::errorOutputIsTerminal();
        std::stop_source stop;
        std::mutex mutex;
        std::string shown;
    };
    const auto line = std::make_shared<Line>();
    const auto show = [line](double fraction, const std::string& stage) {
        if (interruption != 0) {
            line->stop.request_stop();
        }
        const std::string text =
            fraction < 1 && line->visible ? stage + ' ' + std::to_string(static_cast<int>(100 * fraction)) + " %" : "";
        const std::scoped_lock lock(line->mutex);
        if (text != line->shown) {
            std::cerr << std::string(line->shown.size(), ' ') << '\r' << text << '\r';
            line->shown = text;
        }
    };
    return Progress(show, line->stop.get_token());
}

void endIfInterrupted() {
    if (interruption != 0) {
        std::signal(interruption, SIG_DFL);
        std::raise(interruption);
    }
}

} // namespace flexor::cli
