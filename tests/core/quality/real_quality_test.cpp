#include "core/base/json.h"
#include "core/import/import.h"
#include "core/quality/quality.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <nlohmann/json.hpp>

#include <set>

using namespace flexor;

TEST_CASE("The public recordings raise no false alarm, at any moment or as a whole") {
    const auto rates = test::sharedFile("data/rates.json");
    SKIP_UNLESS(rates, "the public recordings are not there");
    int files = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(rates->parent_path())) {
        if (entry.path().extension() != ".gz") {
            continue;
        }
        ++files;
        const auto set = entry.path().parent_path().parent_path().filename().string();
        const Recording recording = openRecording(entry.path(), {.rateHz = readJsonFile(*rates).at(set).get<double>()});
        const auto& channels = recording.info.channels;
        const auto values = recording.read(0, recording.info.sampleCount);

        for (const Channel& channel : channels) {
            CHECK(channel.kind == (set.starts_with("socket") ? SignalKind::envelope : SignalKind::raw));
        }

        std::set<std::string> alarms;
        QualityMonitor monitor(channels, recording.info.rateHz);
        const auto block = static_cast<std::size_t>(recording.info.rateHz / 2) * channels.size();
        for (std::size_t end = block; end <= values.size(); end += block) {
            monitor.push(std::span(values).subspan(end - block, block));
            for (std::size_t channel = 0; channel < channels.size(); ++channel) {
                if (const auto& quality = monitor.verdicts()[channel]; quality.faulty()) {
                    alarms.insert("live " + channels[channel].name + ": " + verdictText(quality, channels));
                }
            }
        }
        for (const auto& quality : assessRecording(recording)) {
            if (quality.verdict != Verdict::good) {
                alarms.insert("whole: " + verdictText(quality, channels));
            }
        }
        // One channel does hum: SciPy's periodogram puts 200 times its resting power into the mains lines.
        const bool hums = set == "effort" && entry.path().parent_path().filename() == "s03";
        const std::set<std::string> hum{"live ch6: Mains hum (60 Hz)", "whole: Mains hum (60 Hz)"};
        CAPTURE(entry.path());
        CHECK(alarms == (hums ? hum : std::set<std::string>()));
    }
    CHECK(files > 0);
}
