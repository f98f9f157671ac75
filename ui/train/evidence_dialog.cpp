#include "ui/train/evidence_dialog.h"

#include "core/base/ranges.h"
#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/plots/trace_plot.h"
#include "ui/train/matrix_view.h"
#include "ui/train/pattern_plot.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace flexor {

EvidenceDialog::EvidenceDialog(std::shared_ptr<const ModelAnalysis> analysis, std::vector<Evidence> evidence,
                               const QString& explanation, std::optional<int> rival, QWidget* parent)
    : QDialog(parent), analysis_(std::move(analysis)), evidence_(std::move(evidence)),
      choice_(makeChoice("repetition", tr("Repetition"))), banner_(new Banner), task_(Task::outliving(this)) {
    setObjectName("evidence");
    setWindowTitle(tr("The signal behind it"));
    const Model& model = *analysis_->model;
    const auto nameOf = [&](const Evidence& one) {
        return toQt(repetitionName(model, one.repetition, analysis_->names));
    };
    for (const Evidence& one : evidence_) {
        choice_->addItem(one.share > 0 ? tr("%1 (%2 of the time)").arg(nameOf(one), toQt(recallPercent(one.share)))
                                       : nameOf(one));
    }
    auto* cards = new QHBoxLayout;
    const auto addCard = [&](QWidget* heading) {
        plots_.push_back(new TracePlot(tr("Signal of a repetition")));
        plots_.back()->setChannels(model.classifier->channels, model.classifier->rateHz);
        auto* header = new QHBoxLayout;
        header->addWidget(heading, 1);
        header->addWidget(makeSavePictureButton(plots_.back()));
        auto* card = new Card;
        card->body()->addLayout(header);
        card->body()->addWidget(plots_.back(), 1);
        cards->addWidget(card, 1);
    };
    addCard(choice_);
    if (const auto good = rival ? evidenceOfCell(model, *rival, *rival) : std::vector<Evidence>(); !good.empty()) {
        rival_ = Evidence{good.front().repetition};
        addCard(makeLabel(tr("To compare: %1").arg(nameOf(*rival_))));
    }
    if (const int asked = evidence_.front().repetition.gesture;
        rival && *rival != model.classifier->restIndex() && asked != model.classifier->restIndex()) {
        auto* patterns = new PatternPlot;
        patterns->showGestures(analysis_, {asked, *rival});
        auto* card = new Card(tr("Where they differ"));
        card->setFixedWidth(300);
        card->body()->addWidget(patterns, 1);
        card->body()->addWidget(
            makeLabel(toQt(describeDifference(*model.classifier, asked, *rival, analysis_->names))));
        cards->addWidget(card);
    }

    auto* leaveOut = makeButton(tr("Retrain without this repetition"), "leaveOut");
    const auto gesture = static_cast<std::size_t>(evidence_.front().repetition.gesture);
    leaveOut->setEnabled(analysis_->measures.gestures[gesture].repetitions > 1);
    auto* close = makeButton(tr("Close"), "reject", ButtonRole::primary);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(leaveOut);
    buttons->addStretch();
    buttons->addWidget(close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(explanation));
    layout->addWidget(banner_);
    layout->addLayout(cards, 1);
    layout->addLayout(buttons);
    resize(parent->window()->size() * 0.85);

    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(leaveOut, &QPushButton::clicked, this, [this] {
        accept();
        emit leaveOutRequested(evidence_[static_cast<std::size_t>(choice_->currentIndex())].repetition);
    });
    connect(task_, &Task::failed, banner_, &Banner::showError);
    connect(choice_, &QComboBox::currentIndexChanged, this, &EvidenceDialog::load);
    load();
}

void EvidenceDialog::load() {
    std::vector<Evidence> shown{evidence_[static_cast<std::size_t>(choice_->currentIndex())]};
    if (rival_) {
        shown.push_back(*rival_);
    }
    banner_->clear();
    for (auto* plot : plots_) {
        plot->clearSamples();
    }
    const auto read = [analysis = analysis_, shown](const Progress&) {
        auto excerpts = mapped(shown, [&](const Evidence& one) { return excerptOf(*analysis, one); });
        return std::pair(excerpts, sharedHalfRange(*analysis->model, excerpts));
    };
    task_->start(read, [this, shown](const auto& result) {
        const auto seconds = [&](SampleIndex sample) {
            return static_cast<double>(sample) / analysis_->model->classifier->rateHz;
        };
        for (std::size_t index = 0; index < shown.size(); ++index) {
            const Repetition& repetition = shown[index].repetition;
            std::vector<TraceBand> bands{{seconds(repetition.start), seconds(repetition.end),
                                          toQt(analysis_->names[at(repetition.gesture)]), theme::line}};
            for (const SampleRange& stretch : shown[index].stretches) {
                bands.push_back({seconds(stretch.start), seconds(stretch.end), {}, mistakeColour});
            }
            plots_[index]->setHalfRange(result.second);
            plots_[index]->showBlock(result.first[index].values, seconds(result.first[index].start));
            plots_[index]->setBands(std::move(bands));
        }
    });
}

} // namespace flexor
