// Two-site direct control: each of two muscles moves a joint one way, and a short co-contraction changes the joint.
// One thread at a time for each TwoSiteControl; it owns nothing and allocates nothing.
#pragma once

#include "command.h"
#include "engine.h"

namespace flexor::runtime {

/// The columns of a site's constants. Model files store them in this order. A site's signal is its level above rest
/// times its gain, which makes a usual contraction about 1.
enum SiteColumn : int32_t {
    siteRest,
    siteGain,
    siteThreshold, ///< as trained
    siteFullSpeed, ///< the signal from which the hand moves at its top speed
    siteSpill,     ///< the other site's usual signal, as a share of this one's, while this muscle works alone
    siteCloseness, ///< the same share, from which both muscles count as working
    siteColumnCount,
};

/// From levels to the probabilities of rest and two gestures, each 0 or 1: the higher signal wins if it is above its
/// threshold. Ints: the input of each site. Floats: a row for each site. Site 0 gives gesture 1.
extern const Operator twoSiteOperator;

float siteSignal(const Constants& sites, int32_t site, const float* levels);

class TwoSiteControl {
public:
    /// `program` must have been accepted by an Engine.
    void start(const Program& program);
    bool isInUse() const { return sites_ != nullptr; }

    /// A contraction that is under way can no longer switch. The mode stays.
    void restart();

    /// The gesture that this window asks for, or 0 for rest. `held` is the one that is being commanded.
    int32_t choose(const float* levels, int32_t held, const Settings& settings);

    /// How far the gesture's signal is on the way from its threshold (0) to full speed (1).
    float effortShare(int32_t gesture, const Settings& settings) const;

    /// Whether choose() gave rest because both muscles are working.
    bool coContracting() const { return coContracting_; }
    Mode mode() const { return mode_; }

private:
    float constant(int32_t site, SiteColumn column) const { return sites_->floats[site * siteColumnCount + column]; }
    bool maySwitch(const Settings& settings) const;

    const Constants* sites_;
    float signals_[siteCount];
    // Counted since the muscles were last relaxed:
    int32_t activeSteps_;
    int32_t togetherSteps_;
    int32_t firmSteps_;
    bool coContracting_;
    Mode mode_;
};

} // namespace flexor::runtime
