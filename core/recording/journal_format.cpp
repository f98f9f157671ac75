#include "core/recording/journal_format.h"

#include "core/base/explain.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/base/platform.h"
#include "core/recording/recording_json.h"
#include "core/recording/session_file.h"
#include "core/recording/session_layout.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <bit>
#include <cstring>
#include <fstream>
#include <zlib.h>

namespace flexor::journal {
namespace {

namespace fs = std::filesystem;

static_assert(std::endian::native == std::endian::little, "Journals hold numbers as they lie in memory.");

constexpr int formatVersion = 1;
constexpr std::string_view marker = "FLXJ";
constexpr std::size_t headBytes = 16;
constexpr std::size_t checkedFrom = 8; ///< the checksum covers the type, the length and the payload
constexpr std::uint32_t payloadLimitBytes = 64U << 20U;
constexpr std::size_t batchValues = std::size_t{1} << 18U;
constexpr auto idAttribute = "recording_id";

enum class Type : std::uint32_t { header = 1, samples = 2, gap = 3, span = 4 };

std::uint32_t checksum(std::string_view bytes) {
    return static_cast<std::uint32_t>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

template <typename Number>
std::string bytesOf(Number number) {
    return {reinterpret_cast<const char*>(&number), sizeof(number)};
}

template <typename Number>
Number numberAt(std::string_view bytes, std::size_t offset) {
    Number number{};
    std::memcpy(&number, bytes.data() + offset, sizeof(number));
    return number;
}

std::string record(Type type, const std::string& payload) {
    const std::string checked = bytesOf(type) + bytesOf(static_cast<std::uint32_t>(payload.size())) + payload;
    return std::string(marker) + bytesOf(checksum(checked)) + checked;
}

/// Gives the whole records in order, and passes over whatever else the file holds.
class RecordReader {
public:
    explicit RecordReader(const fs::path& path) : stream_(path, std::ios::binary), size_(fs::file_size(path)) {}

    bool next() {
        const std::uintmax_t expected = offset_;
        for (; offset_ + headBytes <= size_; seekMarker()) {
            if (readRecord()) {
                skipped_ = skipped_ || offset_ != expected;
                offset_ += bytes_.size();
                return true;
            }
        }
        return false;
    }

    Type type() const { return numberAt<Type>(bytes_, checkedFrom); }
    std::string_view payload() const { return std::string_view(bytes_).substr(headBytes); }
    double shareRead() const { return static_cast<double>(offset_) / static_cast<double>(size_); }

    /// Whether a good record followed bad bytes. A torn last write is expected and does not count.
    bool skipped() const { return skipped_; }

private:
    void readMore(std::size_t count) {
        const std::size_t before = bytes_.size();
        bytes_.resize(before + count);
        if (!stream_.read(bytes_.data() + before, static_cast<std::streamsize>(count))) {
            throw std::system_error(std::make_error_code(std::errc::io_error));
        }
    }

    bool readRecord() {
        bytes_.clear();
        readMore(headBytes);
        const auto length = numberAt<std::uint32_t>(bytes_, headBytes - 4);
        if (!bytes_.starts_with(marker) || length > payloadLimitBytes || offset_ + headBytes + length > size_) {
            return false;
        }
        readMore(length);
        return checksum(std::string_view(bytes_).substr(checkedFrom)) == numberAt<std::uint32_t>(bytes_, marker.size());
    }

    void seekMarker() {
        stream_.seekg(static_cast<std::streamoff>(++offset_));
        stream_.ignore(std::numeric_limits<std::streamsize>::max(), marker[0]);
        offset_ = stream_.eof() ? size_ : offset_ + static_cast<std::uintmax_t>(stream_.gcount()) - 1;
        stream_.clear();
        stream_.seekg(static_cast<std::streamoff>(offset_));
    }

    std::ifstream stream_;
    std::uintmax_t size_;
    std::uintmax_t offset_ = 0;
    std::string bytes_;
    bool skipped_ = false;
};

/// Plays records into a table of samples. Where damage took samples away, what follows moves up behind a gap.
class Replay {
public:
    Replay(RecordingInfo info, hdf5::Table table) : info_(std::move(info)), table_(std::move(table)) {}

    void play(Type type, std::string_view payload, const std::string& source) {
        if (type == Type::samples) {
            addSamples(payload);
        } else if (type == Type::gap) {
            info_.gaps.push_back(gapFromJson(parseJson(payload, source)));
        } else if (type == Type::span) {
            const Json change = parseJson(payload, source);
            if (change.contains("span")) {
                spans_[change.at("index").get<std::size_t>()] = spanFromJson(change.at("span"));
            }
            spans_.erase(spans_.lower_bound(change.at("count").get<std::size_t>()), spans_.end());
        }
    }

    RecordingInfo finish() {
        table_.append(batch_);
        for (const auto& [from, to] : holes_) {
            info_.gaps.push_back({from, to - from, Message("The journal was damaged here.")});
        }
        for (Gap& gap : info_.gaps) {
            gap.sample = stored(gap.sample);
        }
        std::stable_sort(info_.gaps.begin(), info_.gaps.end(), [](auto& a, auto& b) { return a.sample < b.sample; });
        info_.gaps.resize(std::min(info_.gaps.size(), limits::spans));

        std::multimap<SampleIndex, Span> ordered;
        for (auto& [index, span] : spans_) {
            span.start = stored(span.start);
            span.end = stored(span.end);
            if (span.end > span.start && !span.gesture.empty() && ordered.size() < limits::spans) {
                ordered.emplace(span.start, span);
            }
        }
        for (const auto& [start, span] : ordered) {
            if (!info_.spans.empty() && info_.spans.back().start == start) {
                info_.spans.pop_back();
            } else if (!info_.spans.empty()) {
                info_.spans.back().end = std::min(info_.spans.back().end, start);
            }
            info_.spans.push_back(span);
        }
        return info_;
    }

private:
    void addSamples(std::string_view payload) {
        const std::size_t sampleBytes = info_.channels.size() * sizeof(float);
        if (payload.size() <= sizeof(SampleIndex) || (payload.size() - sizeof(SampleIndex)) % sampleBytes != 0) {
            return;
        }
        const auto first = numberAt<SampleIndex>(payload, 0);
        payload.remove_prefix(sizeof(SampleIndex));
        if (first < next_ || static_cast<double>(first) > limits::durationS * info_.rateHz) {
            return;
        }
        if (first > next_) {
            holes_.emplace_back(next_, first);
        }
        const auto count = static_cast<SampleIndex>(payload.size() / sampleBytes);
        next_ = first + count;
        info_.sampleCount += count;
        const std::size_t before = batch_.size();
        batch_.resize(before + payload.size() / sizeof(float));
        std::memcpy(batch_.data() + before, payload.data(), payload.size());
        if (batch_.size() >= batchValues) {
            table_.append(batch_);
            batch_.clear();
        }
    }

    /// Where a sample that the journal counted lies in the session.
    SampleIndex stored(SampleIndex counted) const {
        counted = std::clamp<SampleIndex>(counted, 0, next_);
        SampleIndex lost = 0;
        for (const auto& [from, to] : holes_) {
            lost += std::clamp(counted, from, to) - from;
        }
        return counted - lost;
    }

    RecordingInfo info_;
    hdf5::Table table_;
    std::vector<float> batch_;
    std::map<std::size_t, Span> spans_;
    std::vector<std::pair<SampleIndex, SampleIndex>> holes_;
    SampleIndex next_ = 0;
};

fs::path withSuffix(fs::path path, const std::string& suffix) {
    return path += suffix;
}

bool isSessionOf(const fs::path& path, const std::string& id) {
    try {
        const auto file = hdf5::File::open(path, hdf5::FileKind::session, sessionFormatVersion);
        return file.text(idAttribute) == id;
    } catch (const Error&) {
        return false;
    }
}

/// The first of SESSION.h5, SESSION-2.h5... that is free, or that an earlier attempt has already written.
fs::path nameFor(const fs::path& session, const std::string& id) {
    fs::path candidate = session;
    for (int number = 2; fs::exists(fs::symlink_status(candidate)) && !isSessionOf(candidate, id); ++number) {
        candidate.replace_filename(withSuffix(session.stem(), "-" + std::to_string(number)) += session.extension());
    }
    return candidate;
}

void writePartial(RecordReader& reader, const Json& header, const fs::path& partial, const fs::path& target,
                  const Progress& progress) {
    RecordingInfo info = setupFromJson(header);
    requireValid(target, info);
    const auto file = hdf5::File::create(partial, target, hdf5::FileKind::session, sessionFormatVersion);
    const hdf5::Table samples = file.addTable(samplesDataset, info.channels.size());
    Replay replay(info, samples);
    const std::string source = toUtf8(target);
    for (std::size_t count = 0; reader.next(); ++count) {
        replay.play(reader.type(), reader.payload(), source);
        if (count % 256 == 0) {
            progress.report(reader.shareRead());
        }
    }
    info = replay.finish();
    requireValid(target, info);
    writeSessionInfo(file, samples, info);
    file.setText(idAttribute, header.at("recording_id").get<std::string>());
    file.close();
}

Recovery writeSessionFrom(const fs::path& journal, const fs::path& partial, const fs::path& session,
                          const Progress& progress) {
    RecordReader reader(journal);
    if (!reader.next() || reader.type() != Type::header) {
        throw Error(Message("%1 is not a Flexor journal, or its start is damaged.").with(journal));
    }
    const Json header = parseJson(reader.payload(), toUtf8(journal));
    if (header.at("format_version").get<double>() > formatVersion) {
        throw Error(Message("%1 is from a newer Flexor. Recover it with that version.").with(journal));
    }
    const fs::path target = nameFor(session, header.at("recording_id").get<std::string>());
    if (!fs::exists(target)) {
        writePartial(reader, header, partial, target, progress);
        std::error_code error = platform::flushToDisk(partial);
        if (error || (error = platform::renameFile(partial, target, false))) {
            throw Error(Message("%1 cannot be written: %2.").with(target, error.message()));
        }
    }
    platform::flushFolder(fs::absolute(target).parent_path());
    const RecordingInfo info = openSession(target).info;
    return {target, false, info.durationS(), info.spans.size(),
            reader.skipped() ? withSuffix(journal, ".damaged") : fs::path()};
}

} // namespace

std::string headerBytes(const RecordingInfo& info, const std::string& id) {
    Json header = setupToJson(info);
    header["format_version"] = formatVersion;
    header["recording_id"] = id;
    return record(Type::header, jsonText(header));
}

std::string samplesRecord(SampleIndex first, std::span<const float> values) {
    return record(Type::samples,
                  bytesOf(first).append(reinterpret_cast<const char*>(values.data()), values.size_bytes()));
}

std::string gapRecord(const Gap& gap) {
    return record(Type::gap, jsonText(gapToJson(gap)));
}

std::string spanRecord(std::size_t count, std::size_t index, const Span* span) {
    Json change;
    change["count"] = count;
    if (span != nullptr) {
        change["index"] = index;
        change["span"] = spanToJson(*span);
    }
    return record(Type::span, jsonText(change));
}

Recovery complete(const fs::path& session, const Progress& progress) {
    const fs::path journal = journalPath(session);
    // One fixed name, so that attempts that were killed do not pile up. It may still be a link to the finished session.
    const fs::path partial = withSuffix(session, ".partial");
    std::error_code ignored;
    fs::remove(partial, ignored);
    Recovery recovery;
    try {
        recovery = writeSessionFrom(journal, partial, session, progress);
    } catch (const Cancelled&) {
        fs::remove(partial, ignored);
        throw;
    } catch (const std::exception& error) {
        fs::remove(partial, ignored);
        const std::string cause = dynamic_cast<const Error*>(&error) != nullptr
                                      ? std::string(error.what())
                                      : Message("%1 cannot be read. %2").with(journal, explain(error));
        throw Error(Message("%1 The recording is kept in %2 and can be recovered later.").with(cause, journal));
    }
    if (recovery.damagedJournal.empty()) {
        fs::remove(journal, ignored);
    } else {
        fs::rename(journal, recovery.damagedJournal, ignored);
    }
    return recovery;
}

} // namespace flexor::journal
