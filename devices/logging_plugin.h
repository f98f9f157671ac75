// A further interface, for the shipped plugins that can say what their device told them. Any thread.
#pragma once

#include "devices/plugin.h"

namespace flexor::plugin {

/// Goes into a text that the device's owner sends to others. This one keeps nothing.
class Log {
public:
    virtual ~Log() = default;

    static Log& none() {
        static Log log;
        return log;
    }

    /// Whether it is worth asking the device more than recording needs.
    virtual bool isKept() const { return false; }

    /// Never with a name that a user may have chosen.
    virtual void note(const std::string& /*question*/, const std::string& /*reply*/) {}

    /// Such a name, which an error message may hold.
    virtual void conceal(const std::string& /*name*/) {}
};

class LoggingPlugin : public DevicePlugin {
public:
    /// As open(). The log outlives the stream, and is as useful when this fails.
    virtual std::unique_ptr<Stream> openWithLog(const Settings& settings, std::stop_token stop, Log& log) const = 0;

    std::unique_ptr<Stream> open(const Settings& settings, std::stop_token stop) const final {
        return openWithLog(settings, std::move(stop), Log::none());
    }
};

} // namespace flexor::plugin

Q_DECLARE_INTERFACE(flexor::plugin::LoggingPlugin, "org.flexor.Logging/1")
