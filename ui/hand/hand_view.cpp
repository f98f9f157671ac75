#include "ui/hand/hand_view.h"

#include "ui/common/task.h"
#include "ui/hand/scene.h"

#include <QPainter>
#include <QTimer>
#include <QVariantAnimation>

namespace flexor {
namespace {

constexpr int settleMs = 120;
constexpr hand::Vec ghostColour{0.04F, 0.36F, 0.68F};
constexpr hand::Vec reachedColour{0.0F, 0.52F, 0.36F};

} // namespace

QImage gestureImage(const Gesture& gesture, QSize sizePx, HandSide side) {
    return hand::needsCard(gesture) ? hand::cardOf(gesture, sizePx)
                                    : imageOf(hand::sceneOf(gesture, side, false), sizePx);
}

struct HandView::State {
    Gesture gesture = gestureFor("rest");
    bool relaxed = false; ///< only prepared for `gesture`
    HandSide side = HandSide::right;
    std::optional<HandAngle> camera;
    hand::Bounds cameraBounds;
    std::optional<HandPose> ghost;
    bool reached = false;

    hand::Scene from;
    hand::Scene to;
    hand::Scene now;
    QVariantAnimation animation;
    QTimer settling; ///< runs while the hand moves; its end asks for the finely shaded picture
    Task refining;
    QImage image;
    QSize imageForPx; ///< a moving hand's image is smaller than the widget
    QImage ghostImage;

    hand::Scene target() const {
        auto shown = gesture;
        shown.view = camera.value_or(shown.view);
        auto scene = hand::sceneOf(shown, side, true);
        if (camera) {
            scene.bounds = cameraBounds;
            scene.arrows.clear();
        }
        if (relaxed) {
            scene.pose = {};
        }
        return scene;
    }

    void show(hand::Scene scene) {
        now = std::move(scene);
        refining.abandon();
        imageForPx = {};
        if (!camera) {
            ghostImage = {};
        }
    }

    void jump() {
        animation.stop();
        show(target());
    }

    void aimCamera() {
        if (camera) {
            cameraBounds = hand::boundsOfAnyPose(*camera, side);
        }
        ghostImage = {};
        jump();
    }

    bool moveTo(const Gesture& next, bool onlyPrepared, int durationMs) {
        if (next == gesture && onlyPrepared == relaxed) {
            return false;
        }
        gesture = next;
        relaxed = onlyPrepared;
        if (durationMs <= 0 || hand::needsCard(gesture)) {
            jump();
        } else {
            animation.stop();
            from = now;
            to = target();
            animation.setDuration(durationMs);
            animation.start();
        }
        return true;
    }
};

HandView::HandView(QWidget* parent) : QWidget(parent), state_(std::make_unique<State>()) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Picture of the hand"));
    state_->animation.setStartValue(0.F);
    state_->animation.setEndValue(1.F);
    state_->animation.setEasingCurve(QEasingCurve::InOutSine);
    state_->settling.setSingleShot(true);
    state_->jump();
    connect(&state_->animation, &QVariantAnimation::valueChanged, this, [this](const QVariant& share) {
        if (state_->animation.state() == QAbstractAnimation::Running) {
            state_->show(blend(state_->from, state_->to, share.toFloat()));
            state_->settling.start(settleMs);
            update();
        }
    });
    connect(&state_->settling, &QTimer::timeout, this, [this] {
        state_->refining.start([scene = state_->now, sizePx = size() * devicePixelRatioF()](
                                   const Progress&) { return imageOf(scene, sizePx); },
                               [this](QImage image) {
                                   if (image.size() == state_->imageForPx && !hand::needsCard(state_->gesture)) {
                                       state_->image = std::move(image);
                                       update();
                                   }
                               });
    });
}

HandView::~HandView() = default;

void HandView::setSide(HandSide side) {
    if (side != state_->side) {
        state_->side = side;
        state_->aimCamera();
        update();
    }
}

void HandView::showGesture(const Gesture& gesture) {
    if (state_->animation.state() == QAbstractAnimation::Running) {
        state_->jump();
        update();
    }
    animateTo(gesture, 0);
}

void HandView::animateTo(const Gesture& gesture, int durationMs) {
    if (state_->moveTo(gesture, false, durationMs)) {
        setAccessibleDescription(QString::fromStdString(gesture.name));
        update();
    }
}

void HandView::prepareFor(const Gesture& gesture, int durationMs) {
    if (state_->moveTo(gesture, true, durationMs)) {
        update();
    }
}

void HandView::setPose(const HandPose& pose) {
    if (state_->moveTo({.posed = true, .pose = pose, .view = state_->now.angle}, false, 0)) {
        state_->settling.start(settleMs);
        update();
    }
}

void HandView::fixCamera(std::optional<HandAngle> angle) {
    if (angle != state_->camera) {
        state_->camera = angle;
        state_->aimCamera();
        update();
    }
}

void HandView::setGhost(std::optional<HandPose> target, bool reached) {
    if (target != state_->ghost || reached != state_->reached) {
        state_->ghost = target;
        state_->reached = reached;
        state_->ghostImage = {};
        update();
    }
}

HandPose HandView::pose() const {
    return state_->now.pose;
}

void HandView::paintEvent(QPaintEvent* /*event*/) {
    auto& state = *state_;
    const auto sizePx = size() * devicePixelRatioF();
    auto scene = state.now;
    scene.look.moving = state.settling.isActive();
    if (state.imageForPx != sizePx) {
        state.image = hand::needsCard(state.gesture)
                          ? hand::cardOf(state.gesture, sizePx)
                          : imageOf(scene, scene.look.moving ? sizeInMotion(scene, sizePx) : sizePx);
        state.imageForPx = sizePx;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(rect(), state.image);
    if (state.ghost) {
        if (state.ghostImage.size() != sizePx) {
            scene.pose = *state.ghost;
            scene.arrows.clear();
            scene.look = {.ghostColour = state.reached ? reachedColour : ghostColour, .moving = true};
            state.ghostImage = imageOf(scene, sizePx);
        }
        painter.drawImage(rect(), state.ghostImage);
    }
}

} // namespace flexor
