// Where a visit goes once the signals are good. UI thread.
#pragma once

#include <QString>

#include <functional>

namespace flexor {

class Sitting;

struct NextStep {
    QString hint;
    QString text; ///< of the blue button
    std::function<void()> action;
};

/// To a recording, or with a model that suits the device to the quick check or to practice. Needs a subject and a
/// device that is connected.
NextStep stepAfterSignals(Sitting& sitting);

} // namespace flexor
