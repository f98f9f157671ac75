// Why a part is unavailable in a build that lacks one of the optional libraries. Any thread.
#pragma once

#include "core/base/message.h"

namespace flexor {

inline Message builtWithout(std::string_view library) {
    return Message("This copy of Flexor was built without %1. The Debian package has it.").with(library);
}

} // namespace flexor
