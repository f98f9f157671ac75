#include "core/subjects/archive.h"

#include "core/base/error.h"
#include "core/subjects/subject_folder.h"

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <memory>
#include <utility>
#include <zip.h>

namespace flexor {
namespace {

namespace fs = std::filesystem;

constexpr zip_int64_t entryLimit = 100'000;
constexpr int depthLimit = 4;
constexpr double reserveBytes = 64 << 20;

using Zip = std::unique_ptr<zip_t, decltype(&zip_discard)>;

struct Member {
    fs::path path;
    std::uintmax_t bytes = 0;
    fs::file_time_type changed;
    bool operator==(const Member&) const = default;
};

/// Whether a name in an archive means the same place under the subject's folder on every system.
bool isSafeName(std::string_view name) {
    for (int depth = 0; depth < depthLimit; ++depth) {
        const std::string_view part = name.substr(0, name.find('/'));
        const std::string stem = lowerAscii(part.substr(0, part.find('.')));
        const bool isDevice = stem == "con" || stem == "prn" || stem == "aux" || stem == "nul" ||
                              (stem.size() == 4 && (stem.starts_with("com") || stem.starts_with("lpt")) &&
                               stem[3] >= '0' && stem[3] <= '9');
        const auto isOdd = [](char byte) {
            return static_cast<unsigned char>(byte) < ' ' || byte == '\\' || byte == ':';
        };
        if (stem.empty() || isDevice || std::any_of(part.begin(), part.end(), isOdd)) {
            return false;
        }
        if (part.size() == name.size()) {
            return true;
        }
        name.remove_prefix(part.size() + 1);
    }
    return false;
}

/// Hidden and partial files are work in progress.
std::vector<Member> membersOf(const fs::path& folder) {
    std::vector<Member> members;
    for (auto entry = fs::recursive_directory_iterator(folder); entry != fs::recursive_directory_iterator(); ++entry) {
        if (toUtf8(entry->path().filename()).starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (entry->is_regular_file() && entry->path().extension() != ".partial") {
            members.push_back({entry->path(), entry->file_size(), entry->last_write_time()});
        }
    }
    std::sort(members.begin(), members.end(), [](const Member& a, const Member& b) { return a.path < b.path; });
    return members;
}

/// No exception may pass through libzip, so a cancellation is noted here and thrown afterwards.
struct Watch {
    const Progress& progress;
    std::exception_ptr failure{};

    static void report(zip_t*, double fraction, void* self) {
        auto& watch = *static_cast<Watch*>(self);
        try {
            watch.progress.report(fraction);
        } catch (...) {
            watch.failure = std::current_exception();
        }
    }
    static int stopped(zip_t*, void* self) { return static_cast<Watch*>(self)->failure ? 1 : 0; }
};

[[noreturn]] void refuse(const fs::path& archive, const std::string& reason) {
    throw Error(Message("%1 is damaged: %2. Use another copy of it.").with(archive, reason));
}

/// Reads to the very end, where libzip compares the checksum.
void extract(zip_t* zip, const zip_stat_t& entry, const fs::path& archive, const fs::path& target,
             const Progress& progress) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> source(zip_fopen_index(zip, entry.index, 0), zip_fclose);
    if (!source) {
        refuse(archive, zip_strerror(zip));
    }
    fs::create_directories(target.parent_path());
    std::ofstream stream(target, std::ios::binary);
    std::string block(std::size_t{1} << 18U, '\0');
    zip_uint64_t done = 0;
    for (zip_int64_t count = 1; count != 0 && stream;) {
        count = zip_fread(source.get(), block.data(), block.size());
        done += static_cast<zip_uint64_t>(count);
        if (count < 0 || done > entry.size || (count == 0 && done != entry.size)) {
            refuse(archive, Message("%1 cannot be read").with(entry.name));
        }
        stream.write(block.data(), count);
        progress.report(static_cast<double>(done) / static_cast<double>(entry.size + 1));
    }
    stream.close();
    const auto error = stream ? platform::flushToDisk(target) : std::error_code(errno, std::generic_category());
    if (error || !stream) {
        throw Error(Message("%1 cannot be written: %2.").with(target, error.message()));
    }
    platform::flushFolder(target.parent_path());
}

/// The subject's details first, because they decide whether the rest is wanted.
std::vector<zip_stat_t> entriesOf(zip_t* zip, const fs::path& archive) {
    const zip_int64_t count = zip_get_num_entries(zip, 0);
    if (count > entryLimit) {
        refuse(archive, Message("it holds more than %1 files").with(entryLimit));
    }
    std::vector<zip_stat_t> entries;
    for (zip_int64_t index = 0; index < count; ++index) {
        zip_stat_t entry{};
        if (zip_stat_index(zip, static_cast<zip_uint64_t>(index), 0, &entry) != 0) {
            refuse(archive, zip_strerror(zip));
        }
        const std::string_view name = entry.name;
        if (name.ends_with('/')) {
            continue;
        }
        if (!isSafeName(name)) {
            refuse(archive, Message("\"%1\" is no place in a subject's folder").with(name));
        }
        entries.insert(name == subjectFileName ? entries.begin() : entries.end(), entry);
    }
    return entries;
}

} // namespace

void archiveSubject(const SubjectLibrary& library, const std::string& code, const fs::path& archive, IfExists ifExists,
                    const Progress& progress) {
    library.subject(code);
    requireNotRecording(library, code);
    const fs::path folder = library.folderOf(code);
    const std::vector<Member> members = membersOf(folder);
    PendingFile pending(archive, ifExists);
    Watch watch{progress};
    Zip zip(zip_open(toUtf8(pending.path()).c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr), zip_discard);
    const auto require = [&](bool succeeded) {
        if (watch.failure) {
            std::rethrow_exception(watch.failure);
        }
        if (!succeeded) {
            throw Error(Message("%1 cannot be written: %2.")
                            .with(archive, zip ? zip_strerror(zip.get()) : std::generic_category().message(errno)));
        }
    };
    require(zip != nullptr);
    for (const Member& member : members) {
        const std::u8string generic = member.path.lexically_relative(folder).generic_u8string();
        const std::string name(generic.begin(), generic.end());
        if (!isSafeName(name)) {
            throw Error(Message("%1 could not be restored on every computer. Rename or move it.").with(member.path));
        }
        zip_source_t* source = zip_source_file(zip.get(), toUtf8(member.path).c_str(), 0, -1);
        require(source != nullptr);
        const zip_int64_t index = zip_file_add(zip.get(), name.c_str(), source, ZIP_FL_ENC_UTF_8);
        if (index < 0) {
            zip_source_free(source);
        }
        // EMG is close to noise, so deflating it costs minutes and saves little.
        require(index >= 0 &&
                zip_set_file_compression(zip.get(), static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0) == 0);
    }
    zip_register_progress_callback_with_state(zip.get(), 0.002, Watch::report, nullptr, &watch);
    zip_register_cancel_callback_with_state(zip.get(), Watch::stopped, nullptr, &watch);
    const bool closed = zip_close(zip.get()) == 0;
    if (closed) {
        static_cast<void>(zip.release()); // zip_close() has freed it
    }
    require(closed);
    if (membersOf(folder) != members) {
        throw Error(Message("The files of subject %1 changed while they were being archived. Try again.").with(code));
    }
    std::error_code ignored;
    fs::permissions(pending.path(), fs::perms::owner_read | fs::perms::owner_write, ignored);
    pending.commit();
}

Subject restoreSubject(const SubjectLibrary& library, const fs::path& archive, const Progress& progress) {
    requireReadableFile(archive);
    const Zip zip(zip_open(toUtf8(archive).c_str(), ZIP_RDONLY, nullptr), zip_discard);
    if (!zip || zip_name_locate(zip.get(), subjectFileName, 0) < 0) {
        throw Error(Message("%1 is not the archive of a Flexor subject, or it is cut short.").with(archive));
    }
    const std::vector<zip_stat_t> entries = entriesOf(zip.get(), archive);
    const StagingFolder bench(library);
    double totalBytes = 1;
    for (const zip_stat_t& entry : entries) {
        totalBytes += static_cast<double>(entry.size);
    }
    std::error_code unknown;
    if (totalBytes + reserveBytes > static_cast<double>(fs::space(bench.path(), unknown).available)) {
        throw Error(Message("%1 needs %2 MB, more than the disk of %3 has free.")
                        .with(archive, formatFixed(totalBytes / 1e6, 0), library.folder()));
    }
    std::optional<Subject> subject;
    double share = 0;
    for (const zip_stat_t& entry : entries) {
        const fs::path target = bench.path() / pathFromUtf8(entry.name);
        if (fs::exists(target, unknown)) {
            refuse(archive, Message("it holds \"%1\" twice").with(entry.name));
        }
        const double before = std::exchange(share, share + static_cast<double>(entry.size) / totalBytes);
        extract(zip.get(), entry, archive, target, progress.stage(before, share));
        if (!subject) {
            subject = readSubject(target, archive);
            if (library.contains(subject->code)) {
                throw Error(
                    Message("There is already a subject with the code %1. To open the archive all the same, start "
                            "Flexor with another library (flexor --library FOLDER) and restore it there.")
                        .with(subject->code));
            }
        }
    }
    bench.publish(subject.value().code);
    return *subject;
}

} // namespace flexor
