#include "ui/subjects/visit_note_dialog.h"

#include "core/base/error.h"
#include "core/base/ranges.h"
#include "core/subjects/visits.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/page/sitting.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDateEdit>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>

namespace flexor {
namespace {

class VisitNoteDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(flexor::VisitNoteDialog)
public:
    VisitNoteDialog(SubjectLibrary library, const Subject& subject, const std::filesystem::path& file, QWidget* parent)
        : QDialog(parent), library_(std::move(library)), code_(subject.code) {
        setObjectName("visitNote");
        setWindowTitle(tr("Visit note: %1").arg(toQt(subject.title())));
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(banner_);
        layout->addWidget(makeFields(), 1);
        auto* save = addDialogButtons(this, tr("Save the note"));
        resize(QSize(640, 560).boundedTo(parent->window()->size() * 0.95));

        connect(save, &QPushButton::clicked, this, [this] { banner_->attempt([this] { store(); }); });
        connect(task_, &Task::failed, banner_, &Banner::showError);
        connect(task_, &Task::runningChanged, save, &QWidget::setDisabled);
        connect(task_, &Task::runningChanged, fields_, &QWidget::setDisabled);
        task_->start([library = library_, code = code_](const Progress&) { return readVisitNotes(library, code); },
                     [this, file](const std::vector<StoredNote>& notes) { fill(notes, file); });
    }

    void reject() override {
        if (typed() == untouched_ || untouched_.isEmpty() ||
            confirm(this, tr("Discard the changes?"), tr("This note has not been saved."), tr("Discard"),
                    tr("Go back"))) {
            QDialog::reject();
        }
    }

private:
    struct ScoreRow {
        QComboBox* name;
        QLineEdit* value;
        QLineEdit* unit;
    };

    static QComboBox* makeRating(const QString& name, const QString& label) {
        QComboBox* box = makeChoice(name, label);
        box->addItem(tr("Not asked"));
        for (int rating = 0; rating <= worstRating; ++rating) {
            box->addItem(rating == 0             ? tr("0, none")
                         : rating == worstRating ? tr("10, the worst")
                                                 : QString::number(rating));
        }
        box->setMinimumContentsLength(16);
        return box;
    }

    QWidget* makeFields() {
        day_->setObjectName("visitDay");
        day_->setAccessibleName(tr("Date of the visit"));
        day_->setDisplayFormat(toQt(Message("d MMM yyyy")));
        day_->setMaximumDate(QDate::currentDate());
        text_->setObjectName("noteText");
        text_->setAccessibleName(tr("Note"));
        text_->setTabChangesFocus(true);
        auto* form = new QFormLayout;
        form->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
        for (QWidget* field : std::initializer_list<QWidget*>{day_, pain_, fatigue_, text_}) {
            form->addRow(field->accessibleName(), field);
        }

        auto* scores = new QWidget;
        auto* column = flush(new QVBoxLayout(scores));
        column->addLayout(grid_);
        column->addStretch();
        int place = 0;
        for (const QString& title : {tr("Test"), tr("Value"), tr("Unit")}) {
            grid_->addWidget(makeLabel(title, TextRole::caption), 0, place++);
        }
        grid_->setColumnStretch(0, 1);
        scroll_ = makeScrolling(scores);
        auto* add = makeButton(tr("Add a score"), "addScore");
        add->setAutoDefault(false);
        connect(add, &QPushButton::clicked, this, [this] {
            addScore({}, false);
            scores_.back().name->setFocus();
            QMetaObject::invokeMethod(
                this, [this] { scroll_->ensureWidgetVisible(scores_.back().name); }, Qt::QueuedConnection);
        });
        auto* heading = new QHBoxLayout;
        heading->addWidget(makeLabel(tr("Clinical tests done outside Flexor"), TextRole::heading), 1);
        heading->addWidget(add);

        auto* layout = flush(new QVBoxLayout(fields_));
        layout->addLayout(form, 1);
        layout->addLayout(heading);
        layout->addWidget(scroll_, 1);
        layout->addWidget(makeLabel(tr("Leave the value empty for a test that was not done."), TextRole::muted));
        return fields_;
    }

    void addScore(const ClinicalScore& score, bool withValue) {
        const QString number = QString::number(scores_.size() + 1);
        const ScoreRow row{makeChoice("scoreName" + number, tr("Test")), new QLineEdit,
                           new QLineEdit(toQt(score.unit))};
        row.name->setEditable(true);
        row.name->setInsertPolicy(QComboBox::NoInsert);
        row.name->setCompleter(nullptr); // it would turn a short name into a longer one that starts alike
        row.name->lineEdit()->setMaxLength(100);
        row.name->lineEdit()->setPlaceholderText(tr("Choose or type its name"));
        for (const ClinicalScore& known : offered_) {
            row.name->addItem(toQt(known.name), toQt(known.unit));
        }
        row.name->setCurrentIndex(-1);
        row.name->setEditText(toQt(score.name));
        row.value->setObjectName("scoreValue" + number);
        row.value->setAccessibleName(tr("Value"));
        if (withValue) {
            row.value->setText(QString::number(score.value, 'f', QLocale::FloatingPointShortest)
                                   .replace('.', QLocale().decimalPoint()));
        }
        row.unit->setObjectName("scoreUnit" + number);
        row.unit->setAccessibleName(tr("Unit"));
        row.unit->setMaxLength(30);
        connect(row.name, &QComboBox::activated, this, [row](int index) {
            row.unit->setText(row.name->itemData(index).toString());
            row.value->setFocus();
        });
        connect(row.value, &QLineEdit::textEdited, banner_, &Banner::clear);
        scores_.push_back(row);
        const int line = static_cast<int>(scores_.size());
        grid_->addWidget(row.name, line, 0);
        grid_->addWidget(row.value, line, 1);
        grid_->addWidget(row.unit, line, 2);
        setTabOrder(line > 1 ? scores_[scores_.size() - 2].unit : static_cast<QWidget*>(text_), row.name);
        setTabOrder(row.name, row.value);
        setTabOrder(row.value, row.unit);
    }

    void fill(const std::vector<StoredNote>& notes, const std::filesystem::path& file) {
        std::vector<ClinicalScore> earlier; // one of each test that the subject has taken
        before_.note.day = dayOf(timestampNow());
        for (const StoredNote& stored : notes) {
            if (file.empty() ? stored.note.day == before_.note.day : stored.file == file) {
                before_ = stored;
            }
            for (const ClinicalScore& score : stored.note.scores) {
                std::erase_if(earlier, [&](const ClinicalScore& one) { return one.name == score.name; });
                earlier.push_back(score);
            }
        }
        offered_ = earlier;
        for (const ClinicalScore& usual :
             std::vector<ClinicalScore>{{Message("Box and Block Test"), 0, Message("blocks")},
                                        {Message("Clothespin Relocation Test"), 0, "s"},
                                        {"SHAP"},
                                        {"ACMC"},
                                        {"AM-ULA"},
                                        {"QuickDASH"}}) {
            if (!contains(offered_, usual.name, &ClinicalScore::name)) {
                offered_.push_back(usual);
            }
        }
        const VisitNote& note = before_.note;
        const QDate day = QDate::fromString(toQt(note.day), Qt::ISODate);
        day_->setMaximumDate(std::max(day, QDate::currentDate()));
        day_->setDate(day);
        pain_->setCurrentIndex(note.pain.value_or(-1) + 1);
        fatigue_->setCurrentIndex(note.fatigue.value_or(-1) + 1);
        text_->setPlainText(toQt(note.text));
        for (const ClinicalScore& score : note.scores) {
            addScore(score, true);
        }
        // The tests of other visits wait for a value, so that their names stay the same from visit to visit.
        for (const ClinicalScore& score : earlier) {
            if (!contains(note.scores, score.name, &ClinicalScore::name)) {
                addScore(score, false);
            }
        }
        addScore({}, false);
        untouched_ = typed();
        text_->setFocus();
    }

    /// All fields as they stand, valid or not.
    QStringList typed() const {
        QStringList texts{day_->text(), pain_->currentText(), fatigue_->currentText(), text_->toPlainText()};
        for (const ScoreRow& row : scores_) {
            if (!row.name->currentText().isEmpty() || !row.value->text().isEmpty()) {
                texts << row.name->currentText() << row.value->text() << row.unit->text();
            }
        }
        return texts;
    }

    void store() {
        const auto rating = [](const QComboBox* box) {
            return box->currentIndex() > 0 ? std::optional(box->currentIndex() - 1) : std::nullopt;
        };
        VisitNote note{toStd(day_->date().toString(Qt::ISODate)), toStd(text_->toPlainText().trimmed()), rating(pain_),
                       rating(fatigue_)};
        for (const ScoreRow& row : scores_) {
            if (row.value->text().trimmed().isEmpty()) {
                continue;
            }
            const auto value = scoreFromText(toStd(row.value->text()));
            if (!value) {
                throw Error(
                    Message(
                        "\"Value\" must be a number without its unit and without separators for thousands, not \"%1\".")
                        .with(toStd(row.value->text())));
            }
            note.scores.push_back(
                {toStd(row.name->currentText().simplified()), *value, toStd(row.unit->text().simplified())});
        }
        task_->start([library = library_, code = code_, note,
                      before = before_](const Progress&) { storeVisitNote(library, code, note, before); },
                     [this] { accept(); });
    }

    SubjectLibrary library_;
    std::string code_;
    StoredNote before_;
    std::vector<ClinicalScore> offered_;
    QStringList untouched_;
    Banner* banner_ = new Banner;
    QWidget* fields_ = new QWidget;
    QDateEdit* day_ = new QDateEdit;
    QComboBox* pain_ = makeRating("pain", tr("Pain"));
    QComboBox* fatigue_ = makeRating("fatigue", tr("Fatigue"));
    QPlainTextEdit* text_ = new QPlainTextEdit;
    QScrollArea* scroll_ = nullptr;
    QGridLayout* grid_ = new QGridLayout;
    std::vector<ScoreRow> scores_;
    Task* task_ = new Task(this);
};

} // namespace

void editVisitNote(Sitting& sitting, QWidget* parent, const std::filesystem::path& file) {
    VisitNoteDialog(sitting.library(), *sitting.subject(), file, parent).exec();
    emit sitting.subjectFilesChanged();
}

} // namespace flexor
