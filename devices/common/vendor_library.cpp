#include "devices/common/vendor_library.h"

namespace flexor::drivers {

VendorLibrary::VendorLibrary(const char* variable, std::initializer_list<const char*> names, std::string remedy)
    : remedy_(std::move(remedy)) {
    if (const QString file = qEnvironmentVariable(variable); !file.isEmpty()) {
        library_.setFileName(file);
        if (!library_.load()) {
            throw Error(Message("%1 names %2, which cannot be loaded. %3").with(variable, file.toStdString(), remedy_));
        }
        return;
    }
    for (const char* name : names) {
        library_.setFileName(QString::fromUtf8(name));
        if (library_.load()) {
            return;
        }
    }
    throw Error(remedy_);
}

QFunctionPointer VendorLibrary::required(const char* name) {
    if (const QFunctionPointer function = library_.resolve(name)) {
        return function;
    }
    throw Error(Message("%1 lacks the function %2. %3").with(library_.fileName().toStdString(), name, remedy_));
}

} // namespace flexor::drivers
