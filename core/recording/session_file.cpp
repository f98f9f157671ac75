#include "core/recording/session_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/platform.h"
#include "core/recording/journal.h"
#include "core/recording/session_layout.h"

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t blockValues = std::size_t{1} << 18U;

struct Place {
    SampleIndex sample;
    std::size_t channel; ///< from 1
};

std::optional<Place> firstNonNumber(std::span<const float> values, SampleIndex start, std::size_t channels) {
    const auto found = std::find_if(values.begin(), values.end(), [](float value) { return !std::isfinite(value); });
    if (found == values.end()) {
        return std::nullopt;
    }
    const auto index = static_cast<std::size_t>(found - values.begin());
    return Place{start + static_cast<SampleIndex>(index / channels), index % channels + 1};
}

hdf5::File openFile(const fs::path& path) {
    return hdf5::File::open(path, hdf5::FileKind::session, sessionFormatVersion);
}

/// Where an open file would keep its labels from being saved, it is opened for each read instead.
class FileSource final : public SampleSource {
public:
    FileSource(const fs::path& path, const hdf5::Table& table) : path_(fs::absolute(path)), shape_(table.shape()) {
        if (platform::openFilesCanBeReplaced()) {
            table_ = table;
        }
    }

    void read(SampleIndex start, std::span<float> values) const override {
        const hdf5::Table table = table_ ? *table_ : openFile(path_).table(samplesDataset);
        if (!table_ && table.shape() != shape_) {
            throw Error(Message("%1 was replaced while it was being read. Open it again.").with(path_));
        }
        table.read(static_cast<std::size_t>(start), values);
        if (const auto place = firstNonNumber(values, start, shape_.columns)) {
            table.refuse(Message("sample %1 of channel %2 is not a number").with(place->sample, place->channel));
        }
    }

private:
    fs::path path_;
    hdf5::Shape shape_;
    std::optional<hdf5::Table> table_;
};

} // namespace

Recording openSession(const fs::path& path) {
    std::error_code ignored;
    if (!fs::exists(path, ignored) && fs::exists(journalPath(path), ignored)) {
        throw Error(
            Message("%1 is still being recorded, or was cut off. If it was, complete it with flexor-cli recover.")
                .with(path));
    }
    const hdf5::File file = openFile(path);
    const hdf5::Table samples = file.table(samplesDataset);
    RecordingInfo info = readSessionInfo(file, samples);
    auto source = std::make_shared<FileSource>(path, samples);
    return {toUtf8(path.filename()), std::move(info), std::move(source), path};
}

struct SessionWriter::State {
    State(const fs::path& target, std::size_t channelCount)
        : path(target), channels(channelCount), pending(target, IfExists::refuse),
          file(hdf5::File::create(pending.path(), target, hdf5::FileKind::session, sessionFormatVersion)),
          samples(file.addTable(samplesDataset, channelCount)) {}

    void flush() {
        samples.append(buffer);
        buffer.clear();
    }

    fs::path path;
    std::size_t channels;
    PendingFile pending;
    hdf5::File file;
    hdf5::Table samples;
    std::vector<float> buffer; ///< a call into HDF5 costs as much as thousands of values
    SampleIndex count = 0;
};

SessionWriter::SessionWriter(const fs::path& path, std::size_t channelCount) {
    if (channelCount == 0 || channelCount > limits::channels) {
        throw Error(Message("%1 cannot be written: it has %2 channels, and a session has 1 to %3.")
                        .with(path, channelCount, limits::channels));
    }
    state_ = std::make_unique<State>(path, channelCount);
}

SessionWriter::~SessionWriter() = default;

void SessionWriter::append(std::span<const float> values) {
    State& state = *state_;
    if (values.size() % state.channels != 0) {
        throw Error(Message("%1 cannot be written: a sample lacks some of its channels.").with(state.path));
    }
    if (const auto place = firstNonNumber(values, state.count, state.channels)) {
        throw Error(Message("%1 cannot be written: sample %2 of channel %3 is not a number.")
                        .with(state.path, place->sample, place->channel));
    }
    if (state.buffer.size() + values.size() > blockValues) {
        state.flush();
    }
    if (values.size() >= blockValues / 2 && state.buffer.empty()) {
        state.samples.append(values);
    } else {
        state.buffer.insert(state.buffer.end(), values.begin(), values.end());
    }
    state.count += static_cast<SampleIndex>(values.size() / state.channels);
}

void SessionWriter::finish(RecordingInfo info) {
    State& state = *state_;
    info.sampleCount = state.count;
    if (info.channels.size() != state.channels) {
        throw Error(Message("%1 cannot be written: it names %2 channels but holds %3.")
                        .with(state.path, info.channels.size(), state.channels));
    }
    requireValid(state.path, info);
    state.flush();
    writeSessionInfo(state.file, state.samples, info);
    state.file.close();
    state.pending.commit();
}

void forEachBlock(const Recording& recording, const std::function<void(SampleIndex, std::span<const float>)>& use,
                  const Progress& progress) {
    const SampleIndex count = recording.info.sampleCount;
    const auto step = static_cast<SampleIndex>(blockValues / std::max<std::size_t>(recording.info.channels.size(), 1));
    for (SampleIndex start = 0; start < count; start += step) {
        progress.report(static_cast<double>(start) / static_cast<double>(count));
        use(start, recording.read(start, std::min(start + step, count)));
    }
    progress.report(1);
}

void writeSession(const fs::path& path, const Recording& recording, const Progress& progress) {
    requireValid(path, recording.info);
    SessionWriter writer(path, recording.info.channels.size());
    forEachBlock(
        recording, [&](SampleIndex, std::span<const float> values) { writer.append(values); }, progress);
    writer.finish(recording.info);
}

void replaceSpans(const fs::path& path, const std::vector<Span>& expected, const std::vector<Span>& spans) {
    requireReadableFile(path);
    // Whoever waited for this lock holds the file that was replaced, and then reads the labels of the new one.
    platform::LockedFile lock;
    if (const auto error = lock.open(path, platform::Access::read, std::chrono::seconds(30))) {
        throw Error(Message("%1 cannot be changed: %2.").with(path, error.message()));
    }
    RecordingInfo info = openSession(path).info;
    if (info.spans != expected) {
        throw Error(Message("The labels of %1 were changed elsewhere in the meantime. Open it again.").with(path));
    }
    info.spans = spans;
    requireValid(path, info);

    PendingFile pending(path, IfExists::replace);
    std::error_code error;
    fs::remove(pending.path(), error); // MinGW's copy_file takes any two files on a drive for the same one
    if (!fs::copy_file(path, pending.path(), error)) {
        throw Error(Message("%1 cannot be changed: %2.").with(path, error.message()));
    }
    const auto file = hdf5::File::edit(pending.path(), path);
    if (!file.has("original_spans")) {
        writeSpans(file.addGroup("original_spans"), expected);
    }
    if (file.has("spans")) {
        file.remove("spans");
    }
    writeSpans(file.addGroup("spans"), spans);
    file.close();
    if (!platform::openFilesCanBeReplaced()) {
        lock.close();
    }
    pending.commit();
}

} // namespace flexor
