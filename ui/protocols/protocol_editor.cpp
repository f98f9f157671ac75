#include "ui/protocols/protocol_editor.h"

#include "core/base/ranges.h"
#include "core/protocol/cues.h"
#include "core/recording/recording.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/protocols/gesture_editor.h"
#include "ui/protocols/gesture_gallery.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableWidget>

namespace flexor {
namespace {

constexpr int defaultBreakS = 30;

class ProtocolEditor : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(flexor::ProtocolEditor)
public:
    ProtocolEditor(QWidget* parent, StoredProtocol start, EditorContext context)
        : QDialog(parent), stored_(std::move(start)), context_(std::move(context)) {
        setObjectName("protocolEditor");
        setWindowTitle(stored_.file.empty() ? tr("New protocol") : tr("Edit protocol"));
        auto* tabs = new QTabWidget;
        tabs->setObjectName("protocolTabs");
        tabs->tabBar()->setObjectName("protocolTab");
        tabs->addTab(makeSettings(), tr("Timing"));
        tabs->addTab(makeConditions(), tr("Positions and efforts"));
        tabs->setFixedWidth(400);
        auto* columns = new QHBoxLayout;
        columns->setSpacing(16);
        columns->addWidget(tabs);
        columns->addLayout(makeGestures(), 1);

        auto* reject = makeButton(tr("Cancel"), "reject");
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(total_, 1);
        buttons->addWidget(save_);
        buttons->addWidget(reject);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(16, 12, 16, 12);
        layout->addWidget(banner_);
        layout->addLayout(columns, 1);
        layout->addLayout(buttons);
        resize(QSize(1060, 580).boundedTo(screen()->availableSize() * 0.95));
        connect(reject, &QPushButton::clicked, this, &QDialog::reject);
        connect(save_, &QPushButton::clicked, this, &ProtocolEditor::save);
        connect(saving_, &Task::failed, banner_, &Banner::showError);
        connect(saving_, &Task::runningChanged, save_, &QPushButton::setDisabled);
        fillGallery();
        untouched_ = protocol_;
    }

    const StoredProtocol& stored() const { return stored_; }

    void reject() override {
        if (protocol_ == untouched_ || confirm(this, tr("Discard the changes?"),
                                               tr("This protocol has not been saved."), tr("Discard"), tr("Go back"))) {
            QDialog::reject();
        }
    }

private:
    template <typename Number>
    void addNumber(QFormLayout* form, const QString& label, const QString& name, Number& value, double low, double high,
                   const QString& suffix, const QString& lowest = {}, double scale = 1) {
        auto* box = new QDoubleSpinBox;
        box->setObjectName(name);
        box->setAccessibleName(label);
        const bool whole = std::is_integral_v<Number> || scale != 1;
        box->setDecimals(whole ? 0 : 1);
        box->setSingleStep(scale != 1 ? 5 : whole ? 1 : 0.5);
        box->setRange(low, high);
        box->setSuffix(suffix);
        box->setSpecialValueText(lowest);
        box->setValue(value * scale);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, &value, scale](double shown) {
            value = static_cast<Number>(shown / scale);
            showTotal();
        });
        form->addRow(label, box);
    }

    QWidget* makeSettings() {
        auto* page = new QWidget;
        auto* form = new QFormLayout(page);
        const auto addWords = [&](const QString& label, const QString& name, std::string& words) {
            auto* edit = new QLineEdit(toQt(words));
            edit->setObjectName(name);
            edit->setAccessibleName(label);
            edit->setMaxLength(500);
            edit->setCursorPosition(0);
            connect(edit, &QLineEdit::textChanged, this, [this, &words](const QString& text) {
                words = toStd(text.trimmed());
                banner_->clear();
            });
            form->addRow(label, edit);
        };
        addWords(tr("Name"), "protocolName", protocol_.name);
        addWords(tr("Description"), "protocolDescription", protocol_.description);
        addNumber(form, tr("Repetitions"), "repetitionCount", protocol_.repetitions, 1, 1000, {});
        auto* order = new QComboBox;
        order->setObjectName("gestureOrder");
        order->setAccessibleName(tr("Order"));
        order->addItems({tr("Each gesture in turn"), tr("One gesture at a time"), tr("Random")});
        order->setCurrentIndex(static_cast<int>(protocol_.order));
        connect(order, &QComboBox::currentIndexChanged, this,
                [this](int index) { protocol_.order = static_cast<GestureOrder>(index); });
        form->addRow(tr("Order"), order);
        addNumber(form, tr("Get ready"), "readySeconds", protocol_.readyS, 0, 600, tr(" s"));
        addNumber(form, tr("Hold"), "holdSeconds", protocol_.holdS, 0.2, 600, tr(" s"));
        addNumber(form, tr("Relax"), "relaxSeconds", protocol_.relaxS, 0, 600, tr(" s"));
        if (protocol_.breakS == 0 && protocol_.conditions.empty()) {
            protocol_.breakS = defaultBreakS;
        }
        addNumber(form, tr("Long break after"), "breakEvery", protocol_.breakEvery, 0, 10'000, tr(" holds"),
                  tr("Never"));
        addNumber(form, tr("Length of a break"), "breakSeconds", protocol_.breakS, 0, 3600, tr(" s"));
        addNumber(form, tr("Effort"), "targetEffort", protocol_.effort, 0, 100, tr(" %"), tr("Comfortable"), 100);
        return page;
    }

    QWidget* makeConditions() {
        conditions_->setObjectName("conditions");
        conditions_->setAccessibleName(tr("Positions and efforts"));
        conditions_->setHorizontalHeaderLabels({tr("Name"), tr("Instruction"), tr("Effort, %")});
        conditions_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
        conditions_->horizontalHeader()->setSectionResizeMode(2, QHeaderView::ResizeToContents);
        conditions_->verticalHeader()->hide();
        conditions_->setTabKeyNavigation(false);
        const auto addRow = [this](const Condition& condition) {
            const QSignalBlocker incomplete(conditions_);
            const int row = conditions_->rowCount();
            conditions_->insertRow(row);
            conditions_->setItem(row, 0, new QTableWidgetItem(toQt(condition.name)));
            conditions_->setItem(row, 1, new QTableWidgetItem(toQt(condition.instruction)));
            conditions_->setItem(row, 2, new QTableWidgetItem);
            conditions_->item(row, 2)->setData(Qt::EditRole, qRound(100 * condition.effort));
        };
        std::ranges::for_each(protocol_.conditions, addRow);

        auto* add = makeButton(tr("Add"), "addCondition");
        auto* remove = makeButton(tr("Remove"), "removeCondition");
        connect(add, &QPushButton::clicked, this, [this, addRow] {
            addRow({toStd(tr("Position %1").arg(conditions_->rowCount() + 1))});
            readConditions();
        });
        connect(remove, &QPushButton::clicked, this, [this] {
            conditions_->removeRow(conditions_->currentRow() < 0 ? conditions_->rowCount() - 1
                                                                 : conditions_->currentRow());
            readConditions();
        });
        connect(conditions_, &QTableWidget::itemChanged, this, &ProtocolEditor::readConditions);
        auto* page = new QWidget;
        auto* layout = new QVBoxLayout(page);
        layout->addWidget(
            makeLabel(tr("All repetitions are recorded once for each row, such as with the arm down and then "
                         "raised, with a break between. An effort of 0 keeps the protocol's."),
                      TextRole::muted));
        layout->addWidget(conditions_);
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(add);
        buttons->addWidget(remove);
        buttons->addStretch();
        layout->addLayout(buttons);
        return page;
    }

    QLayout* makeGestures() {
        auto* earlier = makeButton(tr("Move earlier"), "moveEarlier");
        auto* later = makeButton(tr("Move later"), "moveLater");
        auto* add = makeButton(tr("Add your own…"), "addGesture");
        auto* change = makeButton(tr("Change…"), "changeGesture");
        const auto enable = [=, this] {
            const int row = gallery_->currentRow();
            earlier->setEnabled(row > 0);
            later->setEnabled(row >= 0 && row + 1 < gallery_->count());
            change->setEnabled(row >= 0 && contains(protocol_.customGestures, gallery_->idAt(row), &Gesture::id));
        };
        enable();
        connect(gallery_, &QListWidget::currentRowChanged, change, enable, Qt::QueuedConnection);
        // A press on the tick box itself does not come here, so that is still the way to untick.
        connect(gallery_, &QListWidget::itemPressed, this,
                [](QListWidgetItem* item) { item->setCheckState(Qt::Checked); });
        connect(gallery_, &QListWidget::itemChanged, this, &ProtocolEditor::readGestures);
        connect(earlier, &QPushButton::clicked, this, [this] { moveGesture(-1); });
        connect(later, &QPushButton::clicked, this, [this] { moveGesture(1); });
        connect(add, &QPushButton::clicked, this, [this] {
            if (auto gesture = editGesture(this, {}, context_.hand)) {
                gesture->id = newGestureId(gesture->name, protocol_.customGestures);
                protocol_.gestures.push_back(gesture->id);
                protocol_.customGestures.push_back(*gesture);
                fillGallery();
            }
        });
        connect(change, &QPushButton::clicked, this, [this] {
            const auto own =
                std::ranges::find(protocol_.customGestures, gallery_->idAt(gallery_->currentRow()), &Gesture::id);
            if (own != protocol_.customGestures.end()) {
                *own = editGesture(this, *own, context_.hand).value_or(*own);
                fillGallery();
            }
        });
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(earlier);
        buttons->addWidget(later);
        buttons->addStretch();
        buttons->addWidget(change);
        buttons->addWidget(add);
        auto* layout = new QVBoxLayout;
        layout->addWidget(makeLabel(tr("Tick the gestures to record"), TextRole::heading));
        layout->addWidget(gallery_, 1);
        layout->addLayout(buttons);
        return layout;
    }

    /// The chosen gestures in their order, then the rest.
    void fillGallery() {
        auto gestures =
            mapped(protocol_.gestures, [&](const auto& id) { return gestureFor(id, protocol_.customGestures); });
        for (const auto& offered : {protocol_.customGestures, builtInGestures()}) {
            for (const auto& gesture : offered) {
                if (!contains(gestures, gesture.id, &Gesture::id)) {
                    gestures.push_back(gesture);
                }
            }
        }
        gallery_->setGestures(gestures, context_.hand, &protocol_.gestures);
        showTotal();
    }

    void moveGesture(int places) {
        const int row = gallery_->currentRow();
        if (row >= 0 && row + places >= 0 && row + places < gallery_->count()) {
            gallery_->insertItem(row + places, gallery_->takeItem(row));
            gallery_->setCurrentRow(row + places);
            readGestures();
        }
    }

    void readGestures() {
        protocol_.gestures.clear();
        for (int row = 0; row < gallery_->count(); ++row) {
            if (gallery_->item(row)->checkState() == Qt::Checked) {
                protocol_.gestures.push_back(gallery_->idAt(row));
            }
        }
        showTotal();
    }

    void readConditions() {
        protocol_.conditions.clear();
        for (int row = 0; row < conditions_->rowCount(); ++row) {
            const auto words = [&](int column) { return toStd(conditions_->item(row, column)->text().trimmed()); };
            protocol_.conditions.push_back(
                {words(0), words(1), conditions_->item(row, 2)->data(Qt::EditRole).toInt() / 100.0});
        }
        showTotal();
    }

    void showTotal() {
        const auto cues = cuesOf(protocol_);
        const bool hasRest = contains(protocol_.gestures, restGesture);
        total_->setText(cues.empty()
                            ? tr("Tick at least one gesture.")
                            : tr("Total time: %1, for %2 holds")
                                      .arg(toQt(durationText(durationS(cues))))
                                      .arg(cues.back().holdIndex + 1) +
                                  (hasRest ? QString() : tr(". Without Rest, a hand cannot learn to keep still.")));
    }

    void save() {
        if (protocol_.name.empty()) {
            return banner_->showError(tr("Give the protocol a name."));
        }
        if (contains(context_.takenNames, protocol_.name)) {
            return banner_->showError(tr("Another protocol has that name. Give this one its own."));
        }
        if (protocol_.gestures.empty()) {
            return banner_->showError(tr("Tick at least one gesture."));
        }
        saving_->start(
            [stored = stored_, folder = context_.folder](const Progress&) {
                if (stored.file.empty()) {
                    return addProtocol(folder, stored.protocol);
                }
                replaceProtocol(stored);
                return stored;
            },
            [this](StoredProtocol saved) {
                stored_ = std::move(saved);
                accept();
            });
    }

    StoredProtocol stored_;
    Protocol& protocol_ = stored_.protocol;
    Protocol untouched_;
    EditorContext context_;
    GestureGallery* gallery_ = new GestureGallery("editorGestures", 84, 84);
    QTableWidget* conditions_ = new QTableWidget(0, 3);
    QLabel* total_ = makeLabel({}, TextRole::heading, "totalTime");
    QPushButton* save_ = makeButton(tr("Save protocol"), "accept", ButtonRole::primary);
    Banner* banner_ = new Banner;
    Task* saving_ = new Task(this);
};

} // namespace

std::optional<StoredProtocol> editProtocol(QWidget* parent, const StoredProtocol& start, const EditorContext& context) {
    ProtocolEditor editor(parent, start, context);
    return editor.exec() == QDialog::Accepted ? std::optional(editor.stored()) : std::nullopt;
}

} // namespace flexor
