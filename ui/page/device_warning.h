// Says when the device's rate is not the stated one, or its samples come too seldom. Hidden otherwise. UI thread.
#pragma once

#include "ui/common/widgets.h"

namespace flexor {

class Sitting;

class DeviceWarning : public StatusLabel {
    Q_OBJECT
public:
    /// A slow stream is fit for recording.
    enum class Use { recording, control };

    DeviceWarning(Sitting& sitting, Use use);
};

} // namespace flexor
