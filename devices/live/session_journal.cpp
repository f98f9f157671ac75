#include "devices/live/session_journal.h"

#include "core/base/clock.h"

namespace flexor {

RecordingInfo sessionInfo(const StreamInfo& stream, const RecordingRequest& request) {
    RecordingInfo info = stream.recording;
    if (request.channels.size() == info.channels.size()) {
        for (std::size_t index = 0; index < info.channels.size(); ++index) {
            const Channel& given = request.channels[index];
            Channel& channel = info.channels[index];
            channel = {given.name.empty() ? channel.name : given.name, channel.unit, given.kind, given.electrode,
                       channel.range};
        }
    }
    if (request.protocol && stream.replaySamples == 0) {
        info.protocolJson = protocolToJson(*request.protocol);
    }
    info.subjectCode = request.subjectCode;
    info.startTime = timestampNow();
    return info;
}

std::string diskWarningFor(const Journal& journal) {
    const double secondsLeft = journal.secondsLeft();
    if (secondsLeft >= diskWarningS) {
        return {};
    }
    return Message("The disk has room for only %1 more. Free some space.").with(durationText(secondsLeft));
}

std::optional<std::filesystem::path> finishJournal(Journal& journal, const std::vector<Span>& spans,
                                                   std::string& failure) {
    const auto attempt = [&](const std::function<void()>& step) {
        try {
            step();
        } catch (const std::exception& error) {
            failure += (failure.empty() ? "" : " ") + std::string(error.what());
        }
    };
    std::optional<std::filesystem::path> saved;
    attempt([&] { journal.setSpans(spans); });
    attempt([&] { saved = journal.finish(); });
    return saved;
}

} // namespace flexor
