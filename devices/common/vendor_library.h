// A maker's C library, loaded at run time so that Flexor starts without it. It is never unloaded. Any thread.
#pragma once

#include "core/base/error.h"
#include "devices/plugin.h"

#include <QLibrary>

#include <initializer_list>
#include <string>

namespace flexor::drivers {

class VendorLibrary {
public:
    /// Loads the file that the environment variable names or, if that is not set, the first of `names` that the system
    /// finds. Throws an Error that ends with `remedy`.
    VendorLibrary(const char* variable, std::initializer_list<const char*> names, std::string remedy);

    /// Throws if the library has no such function.
    template <typename Function>
    void bind(Function*& function, const char* name) {
        function = reinterpret_cast<Function*>(required(name));
    }

    /// Leaves it null if the library has no such function.
    template <typename Function>
    void bindIfThere(Function*& function, const char* name) {
        function = reinterpret_cast<Function*>(library_.resolve(name));
    }

private:
    QFunctionPointer required(const char* name);

    QLibrary library_;
    std::string remedy_;
};

/// `Api` binds a VendorLibrary in its constructor.
template <typename Api>
plugin::Availability availabilityOf() {
    try {
        const Api loaded;
        return {};
    } catch (const Error& error) {
        return {false, error.what()};
    }
}

} // namespace flexor::drivers
