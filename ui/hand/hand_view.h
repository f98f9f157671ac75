// The hand as a widget and as an image. The widget belongs to the UI thread; any thread may make the images.
#pragma once

#include "core/protocol/audience.h"

#include <QImage>
#include <QWidget>

#include <memory>
#include <optional>

namespace flexor {

/// The gesture with its arrows on a transparent ground, or its own picture, or its name if it has neither.
QImage gestureImage(const Gesture& gesture, QSize sizePx, const HandStyle& style = {});

/// The back of the hand in even light.
QColor swatchOf(Skin skin);

/// Paints no ground of its own, and renders only when something has changed.
class HandView : public QWidget {
    Q_OBJECT

public:
    explicit HandView(QWidget* parent = nullptr);
    ~HandView() override;

    /// With `both`, the other hand moves beside it as its mirror image.
    void setHand(const HandStyle& style, bool both = false);

    /// At once, as gestureImage() shows it.
    void showGesture(const Gesture& gesture);

    /// Moves there from wherever the hand is. Asking again for the gesture it is moving to changes nothing.
    void animateTo(const Gesture& gesture, int durationMs = 400);

    /// Moves to the relaxed hand, seen from the gesture's angle and with its arrows: what is about to be asked for.
    void prepareFor(const Gesture& gesture, int durationMs = 600);

    /// At once, without arrows, from the present angle: for a hand that follows the subject.
    void setPose(const HandPose& pose);

    /// Keeps the camera at `angle` and far enough for any posture, so that only the hand moves. Without an angle,
    /// each gesture is seen close up from its own best one.
    void fixCamera(std::optional<HandAngle> angle);

    /// A second, see-through hand with an outline: the posture to reach. It turns green once `reached`.
    void setGhost(std::optional<HandPose> target, bool reached = false);

    /// The posture on screen now.
    HandPose pose() const;

    QSize sizeHint() const override { return {320, 320}; }
    QSize minimumSizeHint() const override { return {120, 120}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace flexor
