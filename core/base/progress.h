// How long work reports its progress and learns that it was cancelled. Any thread may report.
#pragma once

#include <functional>
#include <stop_token>
#include <string>

namespace flexor {

class Progress {
public:
    /// Gets the whole job's fraction (0 to 1) and the stage's name, on the working threads, possibly two at once.
    using Listener = std::function<void(double fraction, const std::string& stage)>;

    Progress() = default;
    explicit Progress(Listener listener, std::stop_token stop = {});

    /// Throws Cancelled once a stop was requested.
    void report(double fraction) const;
    void throwIfCancelled() const;

    /// The Progress of one stage, whose 0 to 1 covers `from` to `to` of this one. Without a name it keeps this one's.
    Progress stage(double from, double to, const std::string& name = {}) const;

    /// Still cancels but reports nothing, for work that runs beside other work.
    Progress silent() const { return Progress({}, stop_); }

private:
    Listener listener_;
    std::stop_token stop_;
    std::string name_;
    double from_ = 0;
    double to_ = 1;
};

} // namespace flexor
