#include "ui/import/import_form.h"

#include "core/protocol/gesture.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScopedValueRollback>
#include <QTabWidget>
#include <QTableWidget>
#include <QWheelEvent>

#include <algorithm>

namespace flexor {
namespace {

/// The wheel scrolls the list of labels, and must not change the gesture that happens to lie under the pointer.
class GestureBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Replaces an editable box's list and leaves its text alone.
void offer(QComboBox* box, const std::vector<std::string>& choices) {
    QStringList items;
    for (const std::string& choice : choices) {
        items << toQt(choice);
    }
    const QString typed = box->currentText();
    box->clear();
    box->addItems(items);
    box->setCurrentIndex(-1);
    box->setEditText(typed);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0)); // patterns differ at their ends
}

/// Takes a decimal point or comma whatever the locale. What is no number is refused by the import, by name.
std::optional<double> rateIn(QString text) {
    text = text.remove("hz", Qt::CaseInsensitive).trimmed().replace(',', '.');
    // Nobody records EMG at two samples a second, so "2,000" is two thousand.
    if (const qsizetype mark = text.indexOf('.');
        (mark == 1 && text.size() == 5) || (mark == 2 && text.sliced(2) == ".000")) {
        text.remove(mark, 1);
    }
    return text.isEmpty() ? std::nullopt : std::optional(text.toDouble());
}

} // namespace

ImportForm::ImportForm(QWidget* parent)
    : QWidget(parent), form_(new QFormLayout), variable_(addChoice(tr("Part of the file"), "variable", true)),
      rate_(addChoice(tr("Sample rate (Hz)"), "rate", true)),
      labels_(addChoice(tr("Gesture labels"), "labelColumn", false)),
      names_(addChoice(tr("File names"), "namePattern", true)), unit_(addChoice(tr("Unit"), "unit", true)),
      kind_(addChoice(tr("Signal"), "kind", false)), encoding_(addChoice(tr("Text encoding"), "encoding", true)),
      decimal_(addChoice(tr("Decimal mark"), "decimalMark", false)),
      skip_(new QCheckBox(tr("Leave out unreadable rows, and mark gaps"))), channels_(new QListWidget),
      gestures_(new QTableWidget(0, 3)) {
    offer(unit_, {"V", "mV", "µV"});
    kind_->addItems({tr("As the file says"), tr("Raw EMG"), tr("Envelope")});
    decimal_->addItems({tr("Point, as in 1.5"), tr("Comma, as in 1,5")});
    decimal_->setCurrentIndex(-1);
    skip_->setObjectName("skipBadRows");
    form_->addRow(skip_);
    for (QWidget* rare : std::initializer_list<QWidget*>{variable_, names_, encoding_, decimal_, skip_}) {
        form_->setRowVisible(rare, false);
    }

    channels_->setObjectName("channels");
    channels_->setAccessibleName(tr("Columns to take as channels"));
    channels_->setTextElideMode(Qt::ElideMiddle);
    channels_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    gestures_->setObjectName("gestures");
    gestures_->setAccessibleName(tr("The gesture that each label stands for"));
    gestures_->setHorizontalHeaderLabels({tr("Label"), tr("Gesture"), tr("Count")});
    gestures_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    gestures_->horizontalHeader()->setSectionResizeMode(2, QHeaderView::ResizeToContents);
    gestures_->verticalHeader()->hide();
    gestures_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    gestures_->setSelectionMode(QAbstractItemView::NoSelection);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("importTabs");
    tabs->addTab(channels_, tr("Channels"));
    tabs->addTab(gestures_, tr("Gestures"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(form_);
    layout->addWidget(tabs, 1);
    connectAnswers();
}

QComboBox* ImportForm::addChoice(const QString& caption, const QString& name, bool editable) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(caption);
    box->setEditable(editable);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(12);
    if (editable) {
        box->setCompleter(nullptr);
    }
    form_->addRow(makeLabel(caption, TextRole::caption), box);
    return box;
}

void ImportForm::connectAnswers() {
    const auto answer = [this](QComboBox* box, const std::function<void(const QString&)>& take) {
        connect(box, &QComboBox::currentTextChanged, this, [this, take](const QString& text) {
            if (!filling_) {
                take(text.trimmed());
                emit changed();
            }
        });
    };
    answer(rate_, [this](const QString& text) { options_.rateHz = rateIn(text); });
    answer(unit_, [this](const QString& text) { options_.unit = toStd(text); });
    answer(names_, [this](const QString& text) {
        options_.namePattern = toStd(text);
        options_.gestureNames.clear();
    });
    answer(decimal_, [this](const QString&) {
        options_.decimalMark = decimal_->currentIndex() == 0 ? DecimalMark::point : DecimalMark::comma;
    });
    answer(kind_, [this](const QString&) {
        const SignalKind kind = kind_->currentIndex() == 1 ? SignalKind::raw : SignalKind::envelope;
        options_.kind = kind_->currentIndex() == 0 ? std::nullopt : std::optional(kind);
    });
    answer(labels_, [this](const QString&) {
        options_.labelColumn = toStd(labels_->currentData().toString());
        options_.gestureNames.clear();
        gestures_->setRowCount(0);
        std::erase(options_.channels, options_.labelColumn);
    });
    // These two change the columns' names, so choices made by name no longer hold.
    for (const auto& [box, option] : {std::pair(variable_, &options_.variable), {encoding_, &options_.encoding}}) {
        answer(box, [this, target = option](const QString& text) {
            *target = toStd(text);
            options_.channels.clear();
            options_.labelColumn.clear();
        });
    }
    connect(skip_, &QCheckBox::toggled, this, [this](bool skip) {
        options_.skipBadRows = skip;
        emit changed();
    });
    connect(channels_, &QListWidget::itemChanged, this, &ImportForm::takeChannels);
}

void ImportForm::takeChannels() {
    if (filling_) {
        return;
    }
    std::vector<std::string> chosen;
    for (int row = 0; row < channels_->count(); ++row) {
        if (channels_->item(row)->checkState() == Qt::Checked) {
            chosen.push_back(toStd(channels_->item(row)->text()));
        }
    }
    // No channels would mean the file's own choice, so the last one stays: the next preview ticks it again.
    options_.channels = chosen.empty() ? options_.channels : chosen;
    emit changed();
}

void ImportForm::showPreview(const ImportResult& preview) {
    const QScopedValueRollback filling(filling_, true);
    const std::map<Topic, QWidget*> controls{{Topic::rate, rate_},           {Topic::variable, variable_},
                                             {Topic::names, names_},         {Topic::encoding, encoding_},
                                             {Topic::decimalMark, decimal_}, {Topic::badRows, skip_}};
    for (const Question& question : preview.questions) {
        if (const auto control = controls.find(question.topic); control != controls.end()) {
            form_->setRowVisible(control->second, true);
            auto* box = qobject_cast<QComboBox*>(control->second);
            if (box != nullptr && box->isEditable() && box->count() == 0) {
                offer(box, question.choices);
            }
        }
    }
    if (const auto asked = std::ranges::find(preview.questions, Topic::names, &Question::topic);
        asked != preview.questions.end()) {
        names_->lineEdit()->setPlaceholderText(asked->blocks ? tr("Needed") : QString());
    }
    const RecordingInfo& info = preview.recording.info;
    if (!options_.rateHz) {
        rate_->lineEdit()->setPlaceholderText(
            info.rateHz > 0 ? tr("%1, from the file").arg(toQt(formatNumber(info.rateHz))) : tr("Needed"));
    }
    const auto first = std::ranges::find(preview.columns, true, &ImportColumn::chosen);
    const bool hasUnit = first != preview.columns.end() && !first->unit.empty();
    unit_->lineEdit()->setPlaceholderText(hasUnit ? tr("%1, from the file").arg(toQt(first->unit)) : tr("Unknown"));
    showColumns(preview);
    showGestures(preview);
    for (QWidget* choice : std::initializer_list<QWidget*>{unit_, kind_, channels_, gestures_}) {
        choice->setEnabled(!preview.hasSession);
    }
}

void ImportForm::showColumns(const ImportResult& preview) {
    const bool byName = preview.labelColumn.empty() && !preview.gestures.empty();
    labels_->clear();
    labels_->addItem(preview.hasSession ? tr("As in the session")
                     : byName           ? tr("From the file names")
                                        : tr("None"),
                     "none");
    // The rows are reused, so that the list keeps its place while channels are being ticked.
    int row = 0;
    for (const ImportColumn& column : preview.columns) {
        if (column.mayBeLabels) {
            labels_->addItem(toQt(column.name), toQt(column.name));
        }
        if (column.mayBeChannel && column.name != preview.labelColumn) {
            QListWidgetItem* item = row < channels_->count() ? channels_->item(row) : new QListWidgetItem(channels_);
            item->setText(toQt(column.name));
            item->setToolTip(plainToolTip(item->text()));
            item->setCheckState(column.chosen ? Qt::Checked : Qt::Unchecked);
            ++row;
        }
    }
    while (channels_->count() > row) {
        delete channels_->takeItem(row);
    }
    labels_->setCurrentIndex(std::max(labels_->findData(toQt(preview.labelColumn)), 0));
    labels_->setEnabled(labels_->count() > 1 && !preview.hasSession);
}

void ImportForm::showGestures(const ImportResult& preview) {
    int row = 0;
    gestures_->setRowCount(static_cast<int>(preview.gestures.size()));
    auto counts = repetitionCounts(preview.recording.info);
    for (const auto& [label, gesture] : preview.gestures) {
        gestures_->setItem(row, 2,
                           new QTableWidgetItem(gesture.empty() ? QString() : QString::number(counts[gesture])));
        const auto* shown = qobject_cast<QComboBox*>(gestures_->cellWidget(row, 1));
        if (shown != nullptr && gestures_->item(row, 0)->text() == toQt(label) &&
            shown->currentData().toString() == toQt(gesture)) {
            ++row;
            continue;
        }
        auto* box = new GestureBox;
        box->setObjectName("gesture_" + toQt(label));
        box->setAccessibleName(tr("Gesture of the label %1").arg(toQt(label)));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setFocusPolicy(Qt::StrongFocus);
        box->addItem(tr("Leave unlabelled"), QString());
        if (!isBuiltInGesture(label)) {
            box->addItem(toQt(label), toQt(label));
        }
        for (const Gesture& known : builtInGestures()) {
            box->addItem(toQt(known.name), toQt(known.id));
        }
        // The file's other gestures, so that two spellings can be made one.
        for (const auto& entry : counts) {
            if (box->findData(toQt(entry.first)) < 0) {
                box->addItem(toQt(entry.first), toQt(entry.first));
            }
        }
        box->setCurrentIndex(std::max(box->findData(toQt(gesture)), 0));
        connect(box, &QComboBox::currentIndexChanged, this, [this, box, name = label] {
            options_.gestureNames[name] = toStd(box->currentData().toString());
            emit changed();
        });
        gestures_->setItem(row, 0, new QTableWidgetItem(toQt(label)));
        gestures_->setCellWidget(row, 1, box);
        gestures_->setRowHeight(row++, box->sizeHint().height() + 2);
    }
}

} // namespace flexor
