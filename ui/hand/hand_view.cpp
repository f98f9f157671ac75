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

/// Smaller than `sizePx` while the hand moves.
QImage handsImage(const hand::Scene& scene, QSize sizePx, bool both) {
    const int hands = both ? 2 : 1;
    if (scene.look.moving) {
        sizePx = sizeInMotion(scene, {sizePx.width() / hands, sizePx.height()});
        sizePx.rwidth() *= hands;
    }
    return both ? imageOfBothHands(scene, sizePx) : imageOf(scene, sizePx);
}

} // namespace

QImage gestureImage(const Gesture& gesture, QSize sizePx, const HandStyle& style) {
    return hand::needsCard(gesture) ? hand::cardOf(gesture, sizePx)
                                    : imageOf(hand::sceneOf(gesture, style, false), sizePx);
}

QColor swatchOf(Skin skin) {
    const hand::Vec colour = hand::backColour(skin);
    return QColor::fromRgbF(colour.x, colour.y, colour.z);
}

struct HandView::State {
    Gesture gesture = gestureFor("rest");
    bool relaxed = false; ///< only prepared for `gesture`
    HandStyle style;
    bool both = false;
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
        auto scene = hand::sceneOf(shown, style, true);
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
            cameraBounds = hand::boundsOfAnyPose(*camera, style);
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
        state_->refining.start([scene = state_->now, both = state_->both, sizePx = size() * devicePixelRatioF()](
                                   const Progress&) { return handsImage(scene, sizePx, both); },
                               [this](QImage image) {
                                   if (image.size() == state_->imageForPx && !hand::needsCard(state_->gesture)) {
                                       state_->image = std::move(image);
                                       update();
                                   }
                               });
    });
}

HandView::~HandView() = default;

void HandView::setHand(const HandStyle& style, bool both) {
    if (style != state_->style || both != state_->both) {
        state_->style = style;
        state_->both = both;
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
        state.image = hand::needsCard(state.gesture) ? hand::cardOf(state.gesture, sizePx)
                                                     : handsImage(scene, sizePx, state.both);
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
            state.ghostImage = state.both ? imageOfBothHands(scene, sizePx) : imageOf(scene, sizePx);
        }
        painter.drawImage(rect(), state.ghostImage);
    }
}

} // namespace flexor
