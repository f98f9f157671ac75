// What Noraxon's CSV and MAT exports share. Any thread.
#pragma once

#include "core/import/source.h"

namespace flexor::importing {

/// Noraxon names EMG after the muscle, and gives it in microvolts; so it does the analogue inputs, which are no EMG.
Column noraxonColumn(std::string_view name, std::string_view unit = {});

} // namespace flexor::importing
