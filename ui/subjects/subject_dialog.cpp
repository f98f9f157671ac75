#include "ui/subjects/subject_dialog.h"

#include "core/subjects/levels.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/subjects/audience_form.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace flexor {
namespace {

QPlainTextEdit* makeTextBox(const std::string& text, const QString& name) {
    auto* box = new QPlainTextEdit(toQt(text));
    box->setObjectName(name);
    box->setTabChangesFocus(true);
    box->setMaximumHeight(9 * box->fontMetrics().lineSpacing());
    return box;
}

} // namespace

QString sideName(AffectedSide side) {
    const QStringList names{SubjectDialog::tr("Not stated"), SubjectDialog::tr("Left"), SubjectDialog::tr("Right"),
                            SubjectDialog::tr("Both")};
    return names.value(static_cast<int>(side));
}

SubjectDialog::SubjectDialog(const SubjectLibrary& library, Subject subject, QWidget* parent)
    : QDialog(parent), subject_(std::move(subject)) {
    const bool isNew = subject_.created.empty() && subject_.revision == 0;
    setWindowTitle(isNew ? tr("New subject") : tr("Subject's details"));
    setMinimumWidth(880);
    auto* code = new QLineEdit(toQt(subject_.code));
    code->setObjectName("subjectCode");
    code->setEnabled(isNew);
    code->selectAll();
    auto* name = new QLineEdit(toQt(subject_.name));
    name->setObjectName("subjectName");
    name->setPlaceholderText(tr("Optional"));
    auto* side = new QComboBox;
    side->setObjectName("subjectSide");
    for (const auto each : {AffectedSide::unknown, AffectedSide::left, AffectedSide::right, AffectedSide::both}) {
        side->addItem(sideName(each));
    }
    side->setCurrentIndex(static_cast<int>(subject_.side));
    auto* level = new QComboBox;
    level->setObjectName("subjectLevel");
    level->setEditable(true);
    level->addItem({});
    for (const AmputationLevel& usual : usualLevels()) {
        level->addItem(toQt(usual.name));
    }
    level->setCurrentText(toQt(levelName(subject_.level)));
    auto* audience = new AudienceForm(subject_);
    connect(side, &QComboBox::currentIndexChanged, audience,
            [audience](int index) { audience->setSide(static_cast<AffectedSide>(index)); });
    connect(level, &QComboBox::currentTextChanged, audience,
            [audience](const QString& text) { audience->setLevel(storedLevel(toStd(text.trimmed()))); });
    auto* electrodes = makeTextBox(subject_.electrodes, "subjectElectrodes");
    electrodes->setPlaceholderText(tr("Where they sit, so that they can go to the same place next time"));
    auto* notes = makeTextBox(subject_.notes, "subjectNotes");

    auto* banner = new Banner;
    auto* form = new QFormLayout;
    const std::pair<QString, QWidget*> fields[] = {{tr("Code"), code},
                                                   {tr("Name"), name},
                                                   {tr("Affected side"), side},
                                                   {tr("Level of amputation"), level},
                                                   {tr("Electrodes"), electrodes},
                                                   {tr("Notes"), notes}};
    for (const auto& [label, field] : fields) {
        field->setAccessibleName(label);
        form->addRow(label, field);
    }
    auto* cancel = makeButton(tr("Cancel"), "reject");
    auto* save = makeButton(isNew ? tr("Add subject") : tr("Save"), "accept", ButtonRole::primary);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(save);
    buttons->addWidget(cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(tr("Recordings and models carry the code alone, never the name. The code cannot be "
                                   "changed later."),
                                TextRole::muted));
    layout->addWidget(banner);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(20);
    columns->addLayout(form, 1);
    columns->addWidget(audience, 1);
    layout->addLayout(columns);
    layout->addLayout(buttons);
    save->setDefault(true);
    (isNew ? code : name)->setFocus();

    connect(&saving_, &Task::failed, banner, &Banner::showError);
    connect(&saving_, &Task::runningChanged, save, &QWidget::setDisabled);
    connect(cancel, &QPushButton::clicked, this, &SubjectDialog::reject);
    connect(save, &QPushButton::clicked, this, [=, this] {
        Subject edited = audience->subject();
        edited.code = toStd(code->text());
        edited.name = toStd(name->text().trimmed());
        edited.side = static_cast<AffectedSide>(side->currentIndex());
        edited.level = storedLevel(toStd(level->currentText().trimmed()));
        edited.electrodes = toStd(electrodes->toPlainText());
        edited.notes = toStd(notes->toPlainText());
        saving_.start(
            [library, edited, isNew](const Progress&) { return isNew ? library.add(edited) : library.update(edited); },
            [this](Subject stored) {
                subject_ = std::move(stored);
                accept();
            });
    });
}

void SubjectDialog::reject() {
    if (!saving_.running()) {
        QDialog::reject();
    }
}

} // namespace flexor
