#include "ui/review/proposal_dialog.h"

#include "core/protocol/gesture.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace flexor {

void offerGestures(QComboBox* box, const std::map<std::string, QString>& used) {
    box->clear();
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr); // it would turn a new name into an old one that starts alike
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const auto& [id, name] : used) {
        box->addItem(name, toQt(id));
    }
    box->insertSeparator(box->count());
    for (const Gesture& gesture : builtInGestures()) {
        if (!used.contains(gesture.id) && box->findText(toQt(gesture.name)) < 0) {
            box->addItem(toQt(gesture.name), toQt(gesture.id));
        }
    }
}

std::string gestureIn(const QComboBox* box) {
    const QString text = box->currentText().simplified();
    const int index =
        box->itemText(box->currentIndex()) == text ? box->currentIndex() : box->findText(text, Qt::MatchFixedString);
    return toStd(index < 0 ? text : box->itemData(index).toString());
}

ProposalDialog::ProposalDialog(std::size_t contractions, const std::map<std::string, QString>& used, QWidget* parent)
    : QDialog(parent), contractions_(contractions), list_(new QListWidget), order_(new QComboBox),
      rest_(new QCheckBox(tr("Label the pauses as rest"))), fit_(makeLabel({}, TextRole::muted)),
      accept_(makeButton(tr("Label them"), "accept", ButtonRole::primary)) {
    setWindowTitle(tr("Label the contractions"));
    setMinimumWidth(480);
    auto* gesture = new QComboBox;
    gesture->setObjectName("plannedGesture");
    gesture->setAccessibleName(tr("Gesture"));
    offerGestures(gesture, used);
    gesture->setCurrentIndex(gesture->findData("HO"));
    auto* add = makeButton(tr("Add"), "addGesture");
    auto* clear = makeButton(tr("Clear"), "clearGestures");
    auto* cancel = makeButton(tr("Cancel"), "reject");
    list_->setObjectName("plannedGestures");
    list_->setAccessibleName(tr("Gestures in order"));
    list_->setSelectionMode(QAbstractItemView::NoSelection);
    order_->setObjectName("order");
    order_->setAccessibleName(tr("Order"));
    order_->addItems({tr("One after another, then again (A B A B)"), tr("Each several times over (A A B B)")});
    rest_->setObjectName("withRest");
    rest_->setChecked(true);

    auto* adding = new QHBoxLayout;
    adding->addWidget(gesture, 1);
    adding->addWidget(add);
    adding->addWidget(clear);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(accept_);
    buttons->addWidget(cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(tr("Contractions found: %1").arg(contractions), TextRole::heading));
    layout->addWidget(makeLabel(tr("Add the gestures in the order in which they were performed. Flexor finds when the "
                                   "muscles worked, but cannot tell which gesture it was.")));
    layout->addLayout(adding);
    layout->addWidget(list_);
    layout->addWidget(order_);
    layout->addWidget(rest_);
    layout->addWidget(fit_);
    layout->addLayout(buttons);

    add->setDefault(true);
    connect(add, &QPushButton::clicked, this, [this, gesture] {
        if (const std::string id = gestureIn(gesture); !id.empty()) {
            gestures_.push_back(id);
            list_->addItem(QString::number(gestures_.size()) + ". " + gesture->currentText());
            showOrder();
        }
    });
    connect(clear, &QPushButton::clicked, this, [this] {
        gestures_.clear();
        list_->clear();
        showOrder();
    });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(accept_, &QPushButton::clicked, this, &QDialog::accept);
    showOrder();
}

LabelOrder ProposalDialog::order() const {
    return {gestures_, order_->currentIndex() == 0, rest_->isChecked()};
}

void ProposalDialog::showOrder() {
    accept_->setEnabled(!gestures_.empty());
    if (gestures_.empty()) {
        fit_->setText(tr("Add at least one gesture."));
    } else if (contractions_ % gestures_.size() == 0) {
        fit_->setText(tr("Repetitions of each gesture: %1.").arg(contractions_ / gestures_.size()));
    } else {
        fit_->setText(tr("The contractions do not divide evenly among these gestures, so some labels may be wrong. "
                         "Check each one afterwards."));
    }
}

} // namespace flexor
