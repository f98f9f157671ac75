#include "ui/protocols/gesture_gallery.h"

#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/hand/hand_view.h"

#include <algorithm>
#include <map>
#include <utility>

namespace flexor {

GestureGallery::GestureGallery(const QString& objectName, int picturePx) : drawing_(new Task(this)) {
    setObjectName(objectName);
    setAccessibleName(tr("Gestures"));
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setWordWrap(true);
    setIconSize({picturePx, picturePx});
}

void GestureGallery::setGestures(const std::vector<Gesture>& gestures, HandSide side,
                                 const std::vector<std::string>* ticked) {
    drawing_->abandon();
    clear();
    const QSize cell = iconSize() + QSize(ticked != nullptr ? 52 : 14, 2 * fontMetrics().height() + 16);
    setGridSize(cell + QSize(2, 2));
    QPixmap blank(iconSize());
    blank.fill(Qt::transparent);
    for (const auto& gesture : gestures) {
        auto* item = new QListWidgetItem(blank, toQt(gesture.name));
        item->setData(Qt::UserRole, toQt(gesture.id));
        item->setToolTip(plainToolTip(toQt(gesture.instruction)));
        item->setSizeHint(cell);
        if (ticked != nullptr) {
            item->setCheckState(std::ranges::count(*ticked, gesture.id) > 0 ? Qt::Checked : Qt::Unchecked);
        }
        addItem(item);
    }
    undrawn_ = gestures;
    side_ = side;
    if (isVisible()) {
        drawPictures();
    }
}

std::string GestureGallery::idAt(int row) const {
    return toStd(item(row)->data(Qt::UserRole).toString());
}

void GestureGallery::showEvent(QShowEvent* event) {
    QListWidget::showEvent(event);
    drawPictures();
}

void GestureGallery::drawPictures() {
    if (undrawn_.empty() || drawing_->running()) {
        return;
    }
    // A few at a time, so that the first show at once.
    const auto batchEnd = undrawn_.begin() + std::min<std::ptrdiff_t>(std::ssize(undrawn_), 4);
    std::vector batch(undrawn_.begin(), batchEnd);
    undrawn_.erase(undrawn_.begin(), batchEnd);
    using Pictures = std::map<std::string, QImage>;
    drawing_->start(
        [gestures = std::move(batch), side = side_,
         sizePx = iconSize() * devicePixelRatioF()](const Progress& progress) {
            Pictures pictures;
            for (const auto& gesture : gestures) {
                progress.throwIfCancelled();
                pictures[gesture.id] = gestureImage(gesture, sizePx, side);
            }
            return pictures;
        },
        [this](const Pictures& pictures) {
            const QSignalBlocker unchanged(this);
            for (int row = 0; row < count(); ++row) {
                if (const auto drawn = pictures.find(idAt(row)); drawn != pictures.end()) {
                    const auto picture = QPixmap::fromImage(drawn->second);
                    QIcon icon(picture);
                    icon.addPixmap(picture, QIcon::Selected);
                    item(row)->setIcon(icon);
                }
            }
            drawPictures();
        });
}

} // namespace flexor
