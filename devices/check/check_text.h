// A device's check as text to send, and as JSON. Any thread.
#pragma once

#include "devices/check/device_check.h"

namespace flexor {

/// One sentence.
std::string summaryOf(const DeviceCheck& check);

std::string checkText(const DeviceCheck& check);
Json checkJson(const DeviceCheck& check);

} // namespace flexor
