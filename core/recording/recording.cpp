#include "core/recording/recording.h"

#include "core/base/error.h"

#include <algorithm>

namespace flexor {
namespace {

class MemorySource final : public SampleSource {
public:
    MemorySource(std::vector<float> values, std::size_t channels) : values_(std::move(values)), channels_(channels) {}

    void read(SampleIndex start, std::span<float> values) const override {
        std::copy_n(values_.data() + static_cast<std::size_t>(start) * channels_, values.size(), values.data());
    }

private:
    std::vector<float> values_;
    std::size_t channels_;
};

} // namespace

std::vector<float> Recording::read(SampleIndex start, SampleIndex end) const {
    if (start < 0 || end < start || end > info.sampleCount) {
        throw Error(
            Message("%1 has %2 samples, so it has none from %3 to %4.").with(name, info.sampleCount, start, end));
    }
    std::vector<float> values(static_cast<std::size_t>(end - start) * info.channels.size());
    samples->read(start, values);
    return values;
}

Recording recordingInMemory(std::string name, RecordingInfo info, std::vector<float> values) {
    const std::size_t channels = info.channels.size();
    info.sampleCount = channels == 0 ? 0 : static_cast<SampleIndex>(values.size() / channels);
    return {std::move(name), std::move(info), std::make_shared<MemorySource>(std::move(values), channels)};
}

} // namespace flexor
