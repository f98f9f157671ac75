#include "core/base/progress.h"

#include "core/base/error.h"

#include <algorithm>
#include <cmath>

namespace flexor {

Progress::Progress(Listener listener, std::stop_token stop) : listener_(std::move(listener)), stop_(std::move(stop)) {}

void Progress::report(double fraction) const {
    throwIfCancelled();
    if (listener_) {
        listener_(std::lerp(from_, to_, std::clamp(fraction, 0.0, 1.0)), name_);
    }
}

void Progress::throwIfCancelled() const {
    if (stop_.stop_requested()) {
        throw Cancelled();
    }
}

Progress Progress::stage(double from, double to, const std::string& name) const {
    Progress part = *this;
    part.from_ = std::lerp(from_, to_, from);
    part.to_ = std::lerp(from_, to_, to);
    part.name_ = name.empty() ? name_ : name;
    return part;
}

} // namespace flexor
