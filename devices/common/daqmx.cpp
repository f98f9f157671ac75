#include "devices/common/daqmx.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "devices/common/vendor_library.h"

#include <QStringDecoder>

#include <array>

namespace flexor::drivers {
namespace {

constexpr Daqmx::Status bufferTooSmall = -200228;
constexpr Daqmx::Status stringTruncated = 200026;

/// NI's libraries speak UTF-8 or the locale's encoding, depending on the file.
std::string utf8(const char* text) {
    QStringDecoder decode(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const QString decoded = decode(QByteArrayView(text));
    return (decode.hasError() ? QString::fromLocal8Bit(text) : decoded).simplified().toStdString();
}

std::vector<std::string> items(const std::string& commaSeparated) {
    return mapped(QString::fromStdString(commaSeparated).split(',', Qt::SkipEmptyParts),
                  [&](const QString& word) { return word.trimmed().toStdString(); });
}

Message meaningOf(Daqmx::Status status) {
    switch (status) {
    case -200279:
    case -200361:
    case -200010:
        return Message("The buffer of %1 overran, and samples were lost. Close other programs or lower the rate.");
    case -50103:
    case -200022:
        return Message("%1 is in use by another program. Close that program, such as NI MAX or LabVIEW.");
    case -200220:
    case -200045:
    case -201003:
    case -200324:
    case -88705:
    case -88708:
    case -88709:
    case -88710:
    case -50405:
    case -50808:
    case -50300:
        return Message("%1 is unplugged or does not answer. Unplug it and plug it in again.");
    case -200081:
    case -200332:
        return Message("%1 cannot sample that fast. Lower the rate or use fewer channels.");
    case -200077:
        return Message("%1 does not support a setting. Check the range, the wiring mode and the rate.");
    default:
        return Message("%1 reported an error.");
    }
}

} // namespace

Daqmx::Daqmx() {
    VendorLibrary library("FLEXOR_NIDAQMX_LIBRARY", {"nicai_utf8.dll", "nicaiu.dll", "libnidaqmx.so.1"},
                          Message("Install the NI-DAQmx driver from National Instruments."));
    library.bind(getDeviceNames_, "DAQmxGetSysDevNames");
    library.bind(getInputNames_, "DAQmxGetDevAIPhysicalChans");
    library.bind(getErrorInfo_, "DAQmxGetExtendedErrorInfo");
    library.bind(createTask, "DAQmxCreateTask");
    library.bind(createVoltageChannel, "DAQmxCreateAIVoltageChan");
    library.bind(configureClock, "DAQmxCfgSampClkTiming");
    library.bind(grantedRate, "DAQmxGetSampClkRate");
    library.bind(startTask, "DAQmxStartTask");
    library.bind(read, "DAQmxReadAnalogF64");
    library.bind(stopTask, "DAQmxStopTask");
    library.bind(clearTask, "DAQmxClearTask");
    library.bindIfThere(getProductType_, "DAQmxGetDevProductType");
    library.bindIfThere(getMajorVersion_, "DAQmxGetSysNIDAQMajorVersion");
    library.bindIfThere(getMinorVersion_, "DAQmxGetSysNIDAQMinorVersion");
    library.bindIfThere(configureBuffer, "DAQmxCfgInputBuffer");
    library.bindIfThere(grantedMaximum, "DAQmxGetAIMax");
    library.bindIfThere(grantedMinimum, "DAQmxGetAIMin");
    library.bindIfThere(terminalModes, "DAQmxGetPhysicalChanAITermCfgs");
    library.bindIfThere(topSingleRate, "DAQmxGetDevAIMaxSingleChanRate");
    library.bindIfThere(topMultipleRate, "DAQmxGetDevAIMaxMultiChanRate");
    library.bindIfThere(samplesSimultaneously, "DAQmxGetDevAISimultaneousSamplingSupported");
    library.bindIfThere(isSimulated, "DAQmxGetDevIsSimulated");
}

std::string Daqmx::explain(Status status, const std::string& device) const {
    std::array<char, 2049> info{};
    getErrorInfo_(info.data(), info.size() - 1);
    return Message("%1 (NI-DAQmx error %2: %3)").with(meaningOf(status).with(device), status, utf8(info.data()));
}

void Daqmx::check(Status status, const std::string& device) const {
    if (status < 0) {
        throw Error(explain(status, device));
    }
}

// Asked with no room, a getter answers with the size. The text may have grown by the second call.
std::string Daqmx::text(const std::function<Status(char*, std::uint32_t)>& getter, const std::string& device) const {
    for (int attempt = 0; attempt < 10; ++attempt) {
        const Status size = getter(nullptr, 0);
        check(size, device);
        if (size == 0) {
            return {};
        }
        std::vector<char> buffer(static_cast<std::size_t>(size) + 1);
        const Status status = getter(buffer.data(), static_cast<std::uint32_t>(size));
        if (status != bufferTooSmall && status != stringTruncated) {
            check(status, device);
            return utf8(buffer.data());
        }
    }
    throw Error(Message("NI-DAQmx's list of devices keeps changing. Check the cables."));
}

std::string Daqmx::version() const {
    std::uint32_t major = 0;
    std::uint32_t minor = 0;
    const bool told = getMajorVersion_ != nullptr && getMinorVersion_ != nullptr && getMajorVersion_(&major) >= 0 &&
                      getMinorVersion_(&minor) >= 0;
    return told ? std::to_string(major) + "." + std::to_string(minor) : "";
}

std::vector<std::string> Daqmx::deviceNames() const {
    return items(text(getDeviceNames_, "NI-DAQmx"));
}

std::vector<std::string> Daqmx::inputNames(const std::string& device) const {
    return items(
        text([&](char* data, std::uint32_t size) { return getInputNames_(device.c_str(), data, size); }, device));
}

std::string Daqmx::productType(const std::string& device) const {
    if (getProductType_ == nullptr) {
        return {};
    }
    return text([&](char* data, std::uint32_t size) { return getProductType_(device.c_str(), data, size); }, device);
}

} // namespace flexor::drivers
