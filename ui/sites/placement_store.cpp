#include "ui/sites/placement_store.h"

#include "core/base/error.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/page/sitting.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

#include <utility>

namespace flexor {
namespace {

QImage photoFrom(const std::filesystem::path& file) {
    constexpr int longestSidePx = 1600;
    QImageReader reader(toQt(file));
    reader.setAutoTransform(true);
    reader.setDecideFormatFromContent(true);
    const QImage read = reader.read();
    if (read.isNull()) {
        throw Error(Message("%1 cannot be read as a photo. Choose a JPEG or PNG file.").with(file));
    }
    const QSize size = read.size().scaled(read.size().boundedTo({longestSidePx, longestSidePx}), Qt::KeepAspectRatio);
    QImage photo(size.expandedTo({1, 1}), QImage::Format_RGB32); // a new image, so that only the pixels carry over
    photo.fill(Qt::white);
    QPainter(&photo).drawImage(photo.rect(),
                               read.scaled(photo.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    return photo;
}

} // namespace

PlacementStore::PlacementStore(Sitting& sitting, QObject* parent)
    : QObject(parent), sitting_(sitting), reading_(new Task(this)) {
    connect(reading_, &Task::failed, this, &PlacementStore::failed);
    connect(&sitting, &Sitting::subjectChanged, this, &PlacementStore::load);
    load();
}

PlacementStore::~PlacementStore() {
    if (saved_.valid()) {
        saved_.wait();
    }
}

void PlacementStore::load() {
    reading_->abandon();
    ready_ = false;
    placement_ = {};
    photo_ = {};
    emit changed();
    if (!sitting_.subject()) {
        return;
    }
    reading_->start(
        [library = sitting_.library(), code = sitting_.subject()->code, saved = saved_](const Progress&) {
            if (saved.valid()) {
                saved.wait();
            }
            const QByteArray png = QByteArray::fromStdString(loadPlacementPhoto(library, code));
            return std::tuple(loadPlacement(library, code), QImage::fromData(png), !png.isEmpty());
        },
        [this](const auto& stored) {
            bool hasPhoto = false;
            std::tie(placement_, photo_, hasPhoto) = stored;
            ready_ = true;
            emit changed();
            if (hasPhoto && photo_.isNull()) {
                emit failed(tr("The photo of the placement is damaged. Add it again."));
            }
        });
}

void PlacementStore::save(std::function<void(const SubjectLibrary&, const std::string&)> work) {
    saved_ = std::async(std::launch::async, [this, work = std::move(work), library = sitting_.library(),
                                             code = sitting_.subject()->code, before = saved_]() mutable {
        if (before.valid()) {
            std::exchange(before, {}).wait();
        }
        try {
            work(library, code);
        } catch (const std::exception& error) {
            emit failed(tr("The placement is not saved. %1").arg(QString::fromUtf8(error.what())));
        }
    });
    emit changed();
}

void PlacementStore::setPlacement(Placement placement) {
    if (ready_ && placement != placement_) {
        placement_ = std::move(placement);
        placement_.time = timestampNow();
        save([now = placement_](const auto& library, const auto& code) { savePlacement(now, library, code); });
    }
}

void PlacementStore::takePhoto(const std::filesystem::path& file) {
    if (!ready_) {
        return;
    }
    reading_->start([file](const Progress&) { return photoFrom(file); },
                    [this](const QImage& photo) {
                        photo_ = photo;
                        save([photo](const auto& library, const auto& code) {
                            QBuffer png;
                            if (!photo.save(&png, "PNG")) {
                                throw Error(Message("The photo could not be converted."));
                            }
                            savePlacementPhoto(png.data().toStdString(), library, code);
                        });
                    });
}

void PlacementStore::removePhoto() {
    if (ready_) {
        photo_ = {};
        save([](const auto& library, const auto& code) { savePlacementPhoto({}, library, code); });
    }
}

} // namespace flexor
