// The part of liblsl's C API that an inlet needs. Any thread.
#pragma once

#include "core/base/message.h"
#include "devices/common/vendor_library.h"

#include <cstdint>

namespace flexor::lsl {

struct Liblsl {
    using Info = void*;
    using Inlet = void*;
    using Xml = void*;

    static constexpr int undefinedFormat = 0;
    static constexpr int stringFormat = 3;
    static constexpr std::int32_t timeoutError = -1;

    /// Throws an Error that says what to install.
    Liblsl() {
        drivers::VendorLibrary library("FLEXOR_LSL_LIBRARY", {"lsl.dll", "liblsl.so.2", "liblsl.so"},
                                       Message("Install liblsl, the Lab Streaming Layer's library, or put its file's "
                                               "path in FLEXOR_LSL_LIBRARY."));
        library.bind(resolveAll, "lsl_resolve_all");
        library.bind(name, "lsl_get_name");
        library.bind(type, "lsl_get_type");
        library.bind(sourceId, "lsl_get_source_id");
        library.bind(channelCount, "lsl_get_channel_count");
        library.bind(nominalRate, "lsl_get_nominal_srate");
        library.bind(channelFormat, "lsl_get_channel_format");
        library.bind(destroyInfo, "lsl_destroy_streaminfo");
        library.bind(createInlet, "lsl_create_inlet");
        library.bind(openStream, "lsl_open_stream");
        library.bind(fullInfo, "lsl_get_fullinfo");
        library.bind(pullChunk, "lsl_pull_chunk_d");
        library.bind(destroyInlet, "lsl_destroy_inlet");
        library.bind(description, "lsl_get_desc");
        library.bind(child, "lsl_child");
        library.bind(nextSibling, "lsl_next_sibling");
        library.bind(isEmpty, "lsl_empty");
        library.bind(childValue, "lsl_child_value_n");
        library.bindIfThere(version, "lsl_library_version");
    }

    std::int32_t (*resolveAll)(Info*, std::uint32_t, double) = nullptr;
    const char* (*name)(Info) = nullptr;
    const char* (*type)(Info) = nullptr;
    const char* (*sourceId)(Info) = nullptr;
    std::int32_t (*channelCount)(Info) = nullptr;
    double (*nominalRate)(Info) = nullptr;
    int (*channelFormat)(Info) = nullptr;
    void (*destroyInfo)(Info) = nullptr;
    Inlet (*createInlet)(Info, std::int32_t, std::int32_t, std::int32_t) = nullptr;
    void (*openStream)(Inlet, double, std::int32_t*) = nullptr;
    Info (*fullInfo)(Inlet, double, std::int32_t*) = nullptr;
    unsigned long (*pullChunk)(Inlet, double*, double*, unsigned long, unsigned long, double, std::int32_t*) = nullptr;
    void (*destroyInlet)(Inlet) = nullptr;
    Xml (*description)(Info) = nullptr;
    Xml (*child)(Xml, const char*) = nullptr;
    Xml (*nextSibling)(Xml) = nullptr;
    std::int32_t (*isEmpty)(Xml) = nullptr;
    const char* (*childValue)(Xml, const char*) = nullptr;
    std::int32_t (*version)() = nullptr; ///< may stay null
};

} // namespace flexor::lsl
