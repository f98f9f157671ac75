// How late the hand follows the muscles. Any thread.
#pragma once

namespace flexor {

struct Model;
struct Pipeline;

/// From a change in the muscles until a window holds nothing else and the vote has followed.
struct Delay {
    double windowMs = 0;
    double voteMs = 0;
    double computingMs = 0;

    double totalMs() const { return windowMs + voteMs + computingMs; }

    /// Above 300 ms, to the nearest millisecond: users feel that as lag.
    bool isLong() const { return totalMs() >= 300.5; }
};

/// `computingMs` is the caller's own measurement of one step, if it has one.
Delay delayOf(const Model& model, double computingMs = 0);
Delay delayOf(double windowMs, double stepMs, int vote, double computingMs = 0);

/// The vote that training gives a completed() pipeline.
int voteOf(const Pipeline& pipeline);

} // namespace flexor
