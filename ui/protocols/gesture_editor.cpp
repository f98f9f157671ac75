#include "ui/protocols/gesture_editor.h"

#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/hand/hand_view.h"

#include <QBuffer>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QFormLayout>
#include <QImageReader>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QSlider>

namespace flexor {
namespace {

/// Every session stores the picture, so a camera's photograph is made small first. That also drops its metadata.
constexpr int storedPicturePx = 900;

class GestureEditor : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(flexor::GestureEditor)
public:
    GestureEditor(QWidget* parent, Gesture gesture, const HandStyle& hand)
        : QDialog(parent), gesture_(std::move(gesture)) {
        setObjectName("gestureEditor");
        setWindowTitle(tr("A gesture of your own"));
        addWords(tr("Name"), "gestureName", 60, gesture_.name);
        addWords(tr("Instruction"), "gestureInstruction", 200, gesture_.instruction);
        addSources();
        addJoints();
        preview_->setHand(hand);

        auto* accept = makeButton(tr("Use this gesture"), "accept", ButtonRole::primary);
        auto* reject = makeButton(tr("Cancel"), "reject");
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        buttons->addWidget(accept);
        buttons->addWidget(reject);
        auto* columns = new QHBoxLayout;
        columns->addLayout(form_, 1);
        columns->addWidget(preview_, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(16, 12, 16, 12);
        layout->addWidget(banner_);
        layout->addLayout(columns);
        layout->addLayout(buttons);
        resize(800, 480);
        connect(reject, &QPushButton::clicked, this, &QDialog::reject);
        connect(accept, &QPushButton::clicked, this, [this] {
            gesture_.name.empty() ? banner_->showError(tr("Give the gesture a name.")) : QDialog::accept();
        });
        connect(loading_, &Task::failed, banner_, &Banner::showError);
        refresh();
    }

    const Gesture& gesture() const { return gesture_; }

private:
    void addWords(const QString& label, const QString& name, int longest, std::string& words) {
        auto* edit = new QLineEdit(toQt(words));
        edit->setObjectName(name);
        edit->setAccessibleName(label);
        edit->setMaxLength(std::max(longest, static_cast<int>(edit->text().size())));
        connect(edit, &QLineEdit::textChanged, this, [this, &words](const QString& text) {
            words = toStd(text.trimmed());
            showPreview();
        });
        form_->addRow(label, edit);
    }

    void addSources() {
        auto* choosePicture = makeButton(tr("Choose a picture…"), "choosePicture");
        connect(choosePicture, &QPushButton::clicked, this, [this] {
            if (const auto path =
                    chooseFileToOpen(this, tr("Choose a picture"), tr("Pictures (*.png *.jpg *.jpeg *.bmp)"))) {
                loading_->start([file = toQt(*path)](const Progress&) { return storedPicture(file); },
                                [this](std::string bytes) {
                                    gesture_.picture = std::move(bytes);
                                    banner_->clear();
                                    refresh();
                                });
            }
        });
        form_->addRow(tr("Show a picture"), choosePicture);

        auto* like = new QComboBox;
        like->setObjectName("poseLike");
        like->setAccessibleName(tr("Gesture to start the pose from"));
        like->setPlaceholderText(tr("Start from…"));
        for (const auto& known : builtInGestures()) {
            like->addItem(toQt(known.name), toQt(known.id));
        }
        connect(like, &QComboBox::currentIndexChanged, this, [this, like] {
            const auto known = gestureFor(toStd(like->currentData().toString()));
            gesture_ = {gesture_.id, gesture_.name, gesture_.instruction, true, known.pose, known.view};
            refresh();
        });
        form_->addRow(tr("Or pose the hand"), like);
    }

    void addJoints() {
        const QString names[] = {tr("Thumb"), tr("Index finger"), tr("Middle finger"), tr("Ring finger"),
                                 tr("Little finger")};
        for (std::size_t digit = 0; digit < digitCount; ++digit) {
            auto& joints = gesture_.pose.digits[digit];
            // One slider curls the whole digit, its joints in their natural proportion.
            addSlider(names[digit], joints.base, -30, digit == 0 ? 50 : 90, [&joints] {
                joints.middle = std::max(1.1F * joints.base, 0.F);
                joints.tip = 0.6F * joints.middle;
            });
        }
        addSlider(tr("Bend the wrist"), gesture_.pose.wristFlexion, -70, 70);
        addSlider(tr("Tilt the wrist"), gesture_.pose.wristDeviation, -40, 30);
        addSlider(tr("Turn the forearm"), gesture_.pose.pronation, -90, 90);
        addSlider(tr("Seen from"), gesture_.view.around, -180, 180);
    }

    void addSlider(
        const QString& label, float& degrees, int low, int high, std::function<void()> follow = [] {}) {
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setObjectName("joint" + QString::number(sliders_.size()));
        slider->setAccessibleName(label);
        slider->setRange(low, high);
        connect(slider, &QSlider::valueChanged, this, [this, &degrees, follow = std::move(follow)](int value) {
            degrees = static_cast<float>(value);
            follow();
            gesture_.posed = true;
            gesture_.picture.clear();
            showPreview();
        });
        sliders_.emplace_back(slider, &degrees);
        form_->addRow(label, slider);
    }

    void refresh() {
        for (const auto& [slider, degrees] : sliders_) {
            const QSignalBlocker unchanged(slider);
            slider->setValue(qRound(*degrees));
        }
        showPreview();
    }

    void showPreview() {
        const bool blank = gesture_.name.empty() && !gesture_.posed && gesture_.picture.empty();
        preview_->showGesture(blank ? Gesture{.posed = true} : gesture_);
    }

    static std::string storedPicture(const QString& file) {
        QImageReader reader(file);
        reader.setDecideFormatFromContent(true);
        reader.setAutoTransform(true);
        auto picture = reader.read();
        if (picture.isNull()) {
            throw std::runtime_error(toStd(
                tr("%1 cannot be read as a picture: %2. Choose a PNG or JPEG file.").arg(file, reader.errorString())));
        }
        const auto size = picture.size()
                              .scaled(picture.size().boundedTo({storedPicturePx, storedPicturePx}), Qt::KeepAspectRatio)
                              .expandedTo({1, 1});
        QImage flat(size, QImage::Format_RGB32);
        flat.fill(Qt::white);
        QPainter(&flat).drawImage(0, 0, picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        QBuffer buffer;
        if (!flat.save(&buffer, "JPEG", 88)) {
            flat.save(&buffer, "PNG");
        }
        return buffer.data().toStdString();
    }

    Gesture gesture_;
    QFormLayout* form_ = new QFormLayout;
    HandView* preview_ = new HandView;
    Banner* banner_ = new Banner;
    Task* loading_ = new Task(this);
    std::vector<std::pair<QSlider*, float*>> sliders_;
};

} // namespace

std::optional<Gesture> editGesture(QWidget* parent, const Gesture& gesture, const HandStyle& hand) {
    GestureEditor editor(parent, gesture, hand);
    return editor.exec() == QDialog::Accepted ? std::optional(editor.gesture()) : std::nullopt;
}

} // namespace flexor
