// The engine's operators by the names that model files store. Any thread.
#pragma once

#include "core/runtime/operator.h"

#include <span>
#include <string_view>

namespace flexor {

struct OperatorInfo {
    std::string_view storedName; ///< in model files
    std::string_view symbol;     ///< the operator is `flexor::runtime::<symbol>Operator`
    std::string_view module;     ///< declared in `core/runtime/<module>.h`, defined in the .cpp beside it
    const runtime::Operator* op;
};

std::span<const OperatorInfo> allOperators();

/// Throws if this version of Flexor has no such operator.
const OperatorInfo& findOperator(std::string_view name);

} // namespace flexor
