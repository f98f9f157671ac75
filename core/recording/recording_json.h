// A recording's description as JSON, for the journal and for `flexor-cli info`. Any thread.
// The readers throw nlohmann's exceptions, which the caller turns into a message about its file.
#pragma once

#include "core/base/json.h"
#include "core/recording/recording.h"

namespace flexor {

/// What is known before the first sample: all of `info` but the sample count, the spans and the gaps.
Json setupToJson(const RecordingInfo& info);
RecordingInfo setupFromJson(const Json& json);

Json spanToJson(const Span& span);
Span spanFromJson(const Json& json);

Json gapToJson(const Gap& gap);
Gap gapFromJson(const Json& json);

} // namespace flexor
