// Collects samples and the losses between them, and hands them out as chunks that have a loss only at their start.
// One thread at a time.
#pragma once

#include "core/base/message.h"
#include "devices/plugin.h"

#include <deque>
#include <span>
#include <utility>

namespace flexor::drivers {

class ChunkQueue {
public:
    void add(std::span<const float> samples) {
        if (loss_ || chunks_.empty()) {
            chunks_.push_back({.loss = std::exchange(loss_, {})});
        }
        chunks_.back().values.insert(chunks_.back().values.end(), samples.begin(), samples.end());
    }

    /// Losses with no sample between them become one.
    void lose(std::optional<std::int64_t> samples, const Message& reason) {
        if (!loss_) {
            loss_ = plugin::Loss{samples, reason.english()};
        } else if (loss_->samples && samples) {
            *loss_->samples += *samples;
        } else {
            loss_->samples.reset();
        }
    }

    bool empty() const { return chunks_.empty(); }

    /// The oldest chunk, or an empty one.
    plugin::Chunk take() {
        plugin::Chunk chunk;
        if (!chunks_.empty()) {
            chunk = std::move(chunks_.front());
            chunks_.pop_front();
        }
        return chunk;
    }

private:
    std::deque<plugin::Chunk> chunks_;
    std::optional<plugin::Loss> loss_;
};

} // namespace flexor::drivers
