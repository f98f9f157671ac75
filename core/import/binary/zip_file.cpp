#include "core/import/binary/zip_file.h"

#include "core/base/files.h"

#include <QDir>
#include <QTemporaryFile>

#include <zip.h>

namespace flexor::importing {
namespace {

constexpr zip_int64_t mostMembers = 10'000;
constexpr std::uint64_t mostUnpackedGigabytes = 8;

} // namespace

Unpacked::Unpacked() : file_(std::make_unique<QTemporaryFile>(QDir::tempPath() + "/flexor-import-XXXXXX")) {
    require(file_->open());
}

Unpacked::~Unpacked() = default;

void Unpacked::append(std::string_view bytes) {
    require(file_->write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes));
    size_ += bytes.size();
}

std::filesystem::path Unpacked::path() const {
    require(file_->flush());
    return pathFromUtf8(file_->fileName().toStdString());
}

void Unpacked::require(bool succeeded) const {
    if (!succeeded) {
        throw Error(Message("Unpacking needs a temporary file in %1, which failed: %2. Free some space there.")
                        .with(QDir::tempPath().toStdString(), file_->errorString().toStdString()));
    }
}

ZipFile::ZipFile(std::string_view firstBytes, std::string_view telltale, const Enquiry& enquiry)
    : enquiry_(enquiry), zip_(nullptr, zip_discard) {
    if (!firstBytes.starts_with("PK\x03\x04")) {
        return;
    }
    zip_.reset(zip_open(toUtf8(enquiry.path).c_str(), ZIP_RDONLY, nullptr));
    if (!zip_ && firstBytes.find(telltale) != npos) {
        throw Error(Message("%1 is damaged or cut short. Use another copy of it.").with(enquiry.path));
    }
    const zip_int64_t count = zip_ ? zip_get_num_entries(zip_.get(), 0) : 0;
    for (zip_int64_t index = 0; index < count && count <= mostMembers; ++index) {
        const char* name = zip_get_name(zip_.get(), static_cast<zip_uint64_t>(index), 0);
        names_.emplace_back(name == nullptr ? "" : name);
    }
}

bool ZipFile::has(const std::string& name) const {
    return !names_.empty() && zip_name_locate(zip_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

void ZipFile::unpack(const std::string& name, Unpacked& target, std::uint64_t mostBytes) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> member(zip_fopen(zip_.get(), name.c_str(), ZIP_FL_NOCASE),
                                                                    zip_fclose);
    std::string block(std::size_t{1} << 16U, '\0');
    for (std::uint64_t done = 0; done < mostBytes;) {
        enquiry_.progress.throwIfCancelled();
        const zip_int64_t count = member ? zip_fread(member.get(), block.data(), block.size()) : -1;
        if (count < 0) {
            refuseAsDamaged(name);
        }
        if (count == 0) {
            return;
        }
        done += static_cast<std::uint64_t>(count);
        unpackedBytes_ += static_cast<std::uint64_t>(count);
        if (unpackedBytes_ > mostUnpackedGigabytes << 30U) {
            throw Error(Message("%1 unpacks to more than %2 GB. Save a part of it.")
                            .with(enquiry_.path, mostUnpackedGigabytes));
        }
        target.append({block.data(), static_cast<std::size_t>(count)});
    }
}

void ZipFile::refuseAsDamaged(const std::string& name) const {
    throw Error(Message("%1 is damaged: %2. Use another copy of it.")
                    .with(enquiry_.path, Message("%1 cannot be read").with(name)));
}

} // namespace flexor::importing
