// Samples as they are imported: in memory while they are few, then in a temporary file.
// One thread appends; once it has finished, any thread may read.
#pragma once

#include "core/recording/recording.h"

#include <mutex>

class QTemporaryFile;

namespace flexor::importing {

class Spool final : public SampleSource {
public:
    explicit Spool(std::size_t channels, std::size_t memoryBytes = std::size_t{64} << 20U);
    ~Spool() override;

    void append(std::span<const float> values);
    void read(SampleIndex start, std::span<float> values) const override;

private:
    void write(std::span<const float> values);

    std::size_t channels_;
    std::size_t memoryValues_;
    std::vector<float> memory_; ///< the first values; the file holds the rest
    std::unique_ptr<QTemporaryFile> file_;
    mutable std::mutex fileMutex_;
};

} // namespace flexor::importing
