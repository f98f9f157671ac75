#include "core/import/spool.h"

#include "core/base/error.h"

#include <QDir>
#include <QTemporaryFile>

#include <algorithm>

namespace flexor::importing {
namespace {

[[noreturn]] void fail(const QTemporaryFile& file) {
    throw Error(Message("A long import needs a temporary file in %1, which failed: %2. Free some space there.")
                    .with(QDir::tempPath().toStdString(), file.errorString().toStdString()));
}

} // namespace

Spool::Spool(std::size_t channels, std::size_t memoryBytes)
    : channels_(channels), memoryValues_(memoryBytes / sizeof(float)) {}

Spool::~Spool() = default;

void Spool::append(std::span<const float> values) {
    const auto kept = values.first(std::min(values.size(), memoryValues_ - memory_.size()));
    // Pages that are never touched cost nothing, and growing step by step would copy.
    if (!memory_.empty()) {
        memory_.reserve(memoryValues_);
    }
    memory_.insert(memory_.end(), kept.begin(), kept.end());
    if (kept.size() < values.size()) {
        write(values.subspan(kept.size()));
    }
}

void Spool::write(std::span<const float> values) {
    if (!file_) {
        file_ = std::make_unique<QTemporaryFile>(QDir::tempPath() + "/flexor-import-XXXXXX");
        if (!file_->open()) {
            fail(*file_);
        }
    }
    const auto bytes = static_cast<qint64>(values.size_bytes());
    if (file_->write(reinterpret_cast<const char*>(values.data()), bytes) != bytes || !file_->flush()) {
        fail(*file_);
    }
}

void Spool::read(SampleIndex start, std::span<float> values) const {
    std::size_t first = static_cast<std::size_t>(start) * channels_;
    if (first < memory_.size()) {
        const std::size_t count = std::min(values.size(), memory_.size() - first);
        std::copy_n(memory_.data() + first, count, values.data());
        values = values.subspan(count);
        first += count;
    }
    if (values.empty()) {
        return;
    }
    const std::scoped_lock lock(fileMutex_);
    const auto bytes = static_cast<qint64>(values.size_bytes());
    const auto offset = static_cast<qint64>(first - memory_.size()) * qint64{sizeof(float)};
    if (!file_->seek(offset) || file_->read(reinterpret_cast<char*>(values.data()), bytes) != bytes) {
        fail(*file_);
    }
}

} // namespace flexor::importing
