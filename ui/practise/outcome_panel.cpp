#include "ui/practise/outcome_panel.h"

#include "core/base/error.h"
#include "core/outcome/run.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QRandomGenerator>
#include <QScrollArea>
#include <QTreeWidget>

namespace flexor {
namespace {

TableRows trialRows(const OutcomeResult& result, std::span<const Gesture> gestures) {
    const auto number = [](std::optional<double> value, int decimals, double factor = 1) {
        return value ? QString::number(*value * factor, 'f', decimals) : QString();
    };
    const bool motion = result.parameters.kind == OutcomeKind::motion;
    TableRows rows{{OutcomePanel::tr("Asked for"), OutcomePanel::tr("Done"), OutcomePanel::tr("Time (s)"),
                    motion ? OutcomePanel::tr("Correct (%)") : OutcomePanel::tr("Path (%)"),
                    motion ? OutcomePanel::tr("Selection (s)") : OutcomePanel::tr("Overshoots")}};
    for (const OutcomeTrial& trial : result.trials) {
        QStringList names;
        for (const auto& id : trial.gestures) {
            names << toQt(gestureName(id, gestures));
        }
        rows.push_back({names.join(" + "), trial.completed ? OutcomePanel::tr("Yes") : OutcomePanel::tr("No"),
                        number(trial.completionS, 2), number(motion ? trial.accuracy : trial.pathEfficiency, 0, 100),
                        motion ? number(trial.selectionS, 2) : number(trial.overshoots, 0)});
    }
    return rows;
}

} // namespace

template <typename Value>
void OutcomePanel::addField(QFormLayout* form, const QString& name, const QString& label,
                            Value OutcomeParameters::*field) {
    const ParameterLimits limits = limitsOf(field);
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setDecimals(std::is_integral_v<Value> ? 0 : 1);
    box->setRange(limits.lowest, limits.highest);
    form->addRow(label, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, field](double value) {
        chosen().*field = static_cast<Value>(value);
        showParameters();
    });
    fields_.emplace_back([form, box, field, only = limits.only](const OutcomeParameters& parameters) {
        form->setRowVisible(box, !only || only == parameters.kind);
        if (box->value() != parameters.*field) {
            const QSignalBlocker quiet(box);
            box->setValue(parameters.*field);
        }
    });
}

OutcomePanel::OutcomePanel(QWidget* parent)
    : QWidget(parent), parameters_{standardParameters(OutcomeKind::motion), standardParameters(OutcomeKind::target)},
      kind_(makeChoice("testKind", tr("Test"))), about_(makeLabel({}, TextRole::muted, "testAbout")),
      start_(makeButton(tr("Start the test"), "startTest", ButtonRole::primary)), result_(new Card),
      summary_(makeLabel({}, TextRole::body, "testSummary")), trials_(makeTable("trials", tr("Trials of the test"))),
      save_(makeSaveTableButton(trials_)) {
    kind_->addItems({toQt(testName(OutcomeKind::motion)), toQt(testName(OutcomeKind::target))});
    auto* usual = new QFormLayout;
    addField(usual, "rounds", tr("Rounds"), &OutcomeParameters::rounds);
    addField(usual, "joints", tr("Joints at once"), &OutcomeParameters::joints);
    auto* rare = new QFormLayout;
    addField(rare, "timeLimit", tr("Time limit (s)"), &OutcomeParameters::timeoutS);
    addField(rare, "relax", tr("Rest between (s)"), &OutcomeParameters::relaxS);
    addField(rare, "decisions", tr("Correct decisions"), &OutcomeParameters::correctDecisions);
    addField(rare, "distance", tr("Distance (°)"), &OutcomeParameters::distanceDeg);
    addField(rare, "tolerance", tr("Tolerance (°)"), &OutcomeParameters::toleranceDeg);
    addField(rare, "hold", tr("Hold (s)"), &OutcomeParameters::dwellS);
    addField(rare, "topSpeed", tr("Top speed (°/s)"), &OutcomeParameters::speedDegPerS);
    auto* advanced = new Expander;
    advanced->body()->addLayout(rare);
    auto* form = new QWidget;
    auto* rows = flush(new QVBoxLayout(form));
    rows->addWidget(kind_);
    rows->addWidget(about_);
    rows->addLayout(usual);
    rows->addWidget(advanced);
    rows->addStretch();
    auto* choice = new Card;
    choice->setFixedWidth(290);
    choice->body()->addWidget(makeScrolling(form), 1);
    choice->body()->addWidget(start_);

    auto* figures = new QGridLayout;
    figures->setVerticalSpacing(0);
    for (int index = 0; index < 4; ++index) {
        figures_.emplace_back(makeLabel({}, TextRole::caption), makeLabel({}, TextRole::title));
        figures->addWidget(figures_.back().first, index / 2 * 2, index % 2);
        figures->addWidget(figures_.back().second, index / 2 * 2 + 1, index % 2);
    }
    result_->setMinimumWidth(250);
    result_->addHeaderWidget(save_);
    result_->body()->addWidget(summary_);
    result_->body()->addLayout(figures);
    result_->body()->addWidget(trials_, 1);
    result_->body()->addStretch();
    auto* layout = flush(new QHBoxLayout(this));
    layout->setSpacing(10);
    layout->addWidget(choice);
    layout->addWidget(result_, 1);

    connect(kind_, &QComboBox::currentIndexChanged, this, &OutcomePanel::showParameters);
    connect(start_, &QPushButton::clicked, this, [this] {
        OutcomeParameters parameters = chosen();
        parameters.seed = QRandomGenerator::global()->bounded(1'000'000);
        emit startRequested(parameters);
    });
    showResult({});
}

OutcomeParameters& OutcomePanel::chosen() {
    return parameters_.at(static_cast<std::size_t>(kind_->currentIndex()));
}

void OutcomePanel::setUp(std::vector<Gesture> gestures, double stepMs, const QString& obstacle) {
    stepMs_ = stepMs;
    gestures_ = std::move(gestures);
    obstacle_ = obstacle;
    showParameters();
}

void OutcomePanel::showParameters() {
    const OutcomeParameters& parameters = chosen();
    for (const auto& show : fields_) {
        show(parameters);
    }
    const bool motion = parameters.kind == OutcomeKind::motion;
    QString obstacle = obstacle_;
    try {
        requireRunnable(parameters, gestures_, stepMs_);
    } catch (const Error& error) {
        obstacle = obstacle.isEmpty() ? QString::fromUtf8(error.what()) : obstacle;
    }
    const QString purpose = motion ? tr("How quickly and surely can each gesture be called up?")
                                   : tr("Can the subject steer the hand to a posture, and stop there?");
    about_->setText(obstacle.isEmpty() ? purpose + "\n\n" + toQt(describe(parameters)) : obstacle);
    start_->setEnabled(obstacle.isEmpty());
}

void OutcomePanel::showResult(const std::optional<OutcomeResult>& result) {
    result_->setTitle(result ? toQt(testName(result->parameters.kind)) : tr("Result"));
    summary_->setText(result ? toQt(summaryOf(*result))
                             : tr("The result will show here. It is saved with the subject, and goes into their "
                                  "progress and the report."));
    trials_->setVisible(result.has_value());
    save_->setVisible(result.has_value());
    const auto figures = result ? figuresOf(*result) : decltype(figuresOf(*result))(figures_.size());
    for (std::size_t index = 0; index < figures_.size(); ++index) {
        figures_[index].first->setText(toQt(figures.at(index).first));
        figures_[index].second->setText(toQt(figures.at(index).second));
    }
    if (result) {
        fillTable(trials_, trialRows(*result, gestures_));
    }
}

} // namespace flexor
