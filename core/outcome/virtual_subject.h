// What the simulator's virtual subject intends during a test or the game. It sees only what a person would see on the
// screen. One thread at a time.
#pragma once

#include "core/game/virtual_player.h"
#include "core/outcome/run.h"
#include "core/runtime/command.h"

namespace flexor {

class VirtualSubject {
public:
    static constexpr int relaxed = -1;
    static constexpr int coContracting = -2;
    /// How long it co-contracts to switch the joint.
    static constexpr double coContractionS = 0.3;

    /// The gesture to make from now on, or `relaxed`. Call it after each step of the run.
    int intent(const OutcomeRun& run, double nowS);

    /// The same for two-site control, where the run counts movements: the gesture that makes the wanted one, after
    /// `coContracting` if the other joint is selected.
    int intentAtSites(const OutcomeRun& run, double nowS, runtime::Mode mode);

    /// Of the latest intent, as a share of the strongest contraction; 0 means a comfortable one.
    double effort() const { return effort_; }

private:
    /// One contraction, and the wait to see where it has left the hand.
    struct Push {
        int gesture;
        std::size_t joint;
        double startS;
        double lengthS;
        double fromDeg;
        double wantedDeg;
    };

    VirtualPlayer player_;
    std::optional<double> switchStartS_;
    double switchingS_ = 0; ///< so far, which does not count towards a push
    double effort_ = 0;
    std::optional<Push> push_;
    std::map<int, double> slackS_; ///< learnt for each gesture: by how much a push must outlast the movement
};

} // namespace flexor
