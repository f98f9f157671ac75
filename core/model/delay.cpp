#include "core/model/delay.h"

#include "core/model/model.h"

namespace flexor {

Delay delayOf(double windowMs, double stepMs, int vote, double computingMs) {
    const int laterSteps = vote / 2;
    return {windowMs, laterSteps * stepMs, computingMs};
}

Delay delayOf(const Model& model, double computingMs) {
    return delayOf(model.classifier->windowMs(), model.classifier->stepMs(), model.settings.vote, computingMs);
}

int voteOf(const Pipeline& pipeline) {
    if (const int asked = pipeline.control.integer("vote"); asked > 0) {
        return asked;
    }
    constexpr int longestAutomaticVote = 3;
    int vote = longestAutomaticVote;
    while (vote > 1 && delayOf(pipeline.windowMs, pipeline.stepMs, vote, 1).isLong()) {
        vote -= 2;
    }
    return vote;
}

} // namespace flexor
