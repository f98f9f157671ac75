// Gestures as pictures with their names, drawn in the background once the gallery is on screen. UI thread.
#pragma once

#include "core/protocol/audience.h"

#include <QListWidget>

namespace flexor {

class Task;

class GestureGallery : public QListWidget {
    Q_OBJECT
public:
    /// The pictures are as large, within these limits, as lets them all be seen at once.
    GestureGallery(const QString& objectName, int smallestPx, int largestPx);

    /// Row for row. The items can be ticked if `ticked` is given.
    void setGestures(const std::vector<Gesture>& gestures, const HandStyle& hand,
                     const std::vector<std::string>* ticked = nullptr);
    std::string idAt(int row) const;

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Holds a picture of this size, and any of the names whole.
    QSize cellFor(int picturePx) const;
    void arrange();
    void drawPictures();

    int smallestPx_;
    int largestPx_;
    int marginPx_ = 0; ///< beside a picture, for its tick box
    std::vector<Gesture> gestures_;
    std::vector<Gesture> undrawn_;
    HandStyle hand_;
    Task* drawing_;
};

} // namespace flexor
