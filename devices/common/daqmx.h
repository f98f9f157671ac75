// The part of National Instruments' NI-DAQmx C API that analog input needs. Any thread.
#pragma once

#include "devices/plugin.h"

#include <functional>

namespace flexor::drivers {

/// The calling convention differs from the default only on 32-bit Windows, for which the build refuses to configure.
class Daqmx {
public:
    using Status = std::int32_t;
    using Task = void*;

    static constexpr std::int32_t volts = 10348;
    static constexpr std::int32_t risingEdge = 10280;
    static constexpr std::int32_t continuousSamples = 10123;
    static constexpr std::uint32_t groupByScan = 1;

    /// Throws an Error that says what to install.
    Daqmx();

    static bool isTimeout(Status status) { return status == -200284 || status == -200474; }

    /// What went wrong, what to do, and NI's own text. Call it straight after the call that failed.
    std::string explain(Status status, const std::string& device) const;

    /// Throws for an error; a warning means that the call has worked.
    void check(Status status, const std::string& device) const;

    /// Such as "23.8"; empty if the library does not tell.
    std::string version() const;

    std::vector<std::string> deviceNames() const;
    std::vector<std::string> inputNames(const std::string& device) const;
    std::string productType(const std::string& device) const;

    Status (*createTask)(const char*, Task*) = nullptr;
    Status (*createVoltageChannel)(Task, const char*, const char*, std::int32_t, double, double, std::int32_t,
                                   const char*) = nullptr;
    Status (*configureClock)(Task, const char*, double, std::int32_t, std::int32_t, std::uint64_t) = nullptr;
    Status (*grantedRate)(Task, double*) = nullptr;
    Status (*startTask)(Task) = nullptr;
    Status (*read)(Task, std::int32_t, double, std::uint32_t, double*, std::uint32_t, std::int32_t*,
                   std::uint32_t*) = nullptr;
    Status (*stopTask)(Task) = nullptr;
    Status (*clearTask)(Task) = nullptr;

    // Flexor can do without these, so they may be null.
    Status (*configureBuffer)(Task, std::uint32_t) = nullptr;
    Status (*grantedMaximum)(Task, const char*, double*) = nullptr;
    Status (*grantedMinimum)(Task, const char*, double*) = nullptr;
    Status (*terminalModes)(const char*, std::int32_t*) = nullptr;
    Status (*topSingleRate)(const char*, double*) = nullptr;
    Status (*topMultipleRate)(const char*, double*) = nullptr;
    Status (*samplesSimultaneously)(const char*, std::uint32_t*) = nullptr;
    Status (*isSimulated)(const char*, std::uint32_t*) = nullptr;

private:
    std::string text(const std::function<Status(char*, std::uint32_t)>& getter, const std::string& device) const;

    Status (*getDeviceNames_)(char*, std::uint32_t) = nullptr;
    Status (*getInputNames_)(const char*, char*, std::uint32_t) = nullptr;
    Status (*getProductType_)(const char*, char*, std::uint32_t) = nullptr;
    Status (*getMajorVersion_)(std::uint32_t*) = nullptr;
    Status (*getMinorVersion_)(std::uint32_t*) = nullptr;
    Status (*getErrorInfo_)(char*, std::uint32_t) = nullptr;
};

} // namespace flexor::drivers
