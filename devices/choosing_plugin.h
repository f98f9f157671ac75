// A second interface, for the shipped plugins whose settings may leave open which hardware they take. Any thread.
#pragma once

#include "devices/plugin.h"

namespace flexor::plugin {

/// Left open, the choice might fall on another person's signals once the first hardware is unplugged.
class ChoosingPlugin {
public:
    virtual ~ChoosingPlugin() = default;

    /// Changes the settings that opened this plugin's `stream`, so that they can open no other hardware.
    virtual void keepChoice(const Stream& stream, Settings& settings) const = 0;
};

} // namespace flexor::plugin

Q_DECLARE_INTERFACE(flexor::plugin::ChoosingPlugin, "org.flexor.Choosing/1")
