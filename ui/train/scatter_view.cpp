#include "ui/train/scatter_view.h"

#include "ui/common/controls.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>

namespace flexor {

ScatterView::ScatterView(QWidget* parent)
    : QWidget(parent), gestures_(makeChoice("scatterGestures", tr("Gestures to show"))),
      kind_(makeChoice("axes", tr("Kind of axes"))), x_(makeChoice("axisX", tr("Horizontal axis"))),
      y_(makeChoice("axisY", tr("Vertical axis"))), plot_(new ScatterPlot) {
    kind_->addItems({tr("Best separation (discriminant axes)"), tr("Principal components"), tr("Any two features")});
    auto* expander = new Expander;
    auto* row = new QHBoxLayout;
    expander->body()->addWidget(kind_);
    expander->body()->addLayout(row);
    advanced_ = expander;
    for (auto* box : {x_, y_}) {
        row->addWidget(box);
        box->view()->setMinimumWidth(240);
        connect(box, &QComboBox::currentIndexChanged, this, &ScatterView::showChoice);
    }
    auto* layout = flush(new QVBoxLayout(this));
    layout->addWidget(gestures_);
    layout->addWidget(plot_, 1);
    layout->addWidget(advanced_);
    connect(gestures_, &QComboBox::currentIndexChanged, this, &ScatterView::showChoice);
    connect(kind_, &QComboBox::currentIndexChanged, this, &ScatterView::listAxes);
}

void ScatterView::setAnalysis(std::shared_ptr<const ModelAnalysis> analysis) {
    analysis_ = std::move(analysis);
    const QSignalBlocker quiet(gestures_);
    choices_.assign(1, {});
    gestures_->clear();
    gestures_->addItem(tr("All gestures"));
    for (const Advice& advice : analysis_ ? std::span(analysis_->advice) : std::span<const Advice>()) {
        if (!advice.confused.empty()) {
            listPair(advice.confused.front(), advice.confused.back());
        }
    }
    listAxes();
}

int ScatterView::listPair(int gesture, int other) {
    const std::vector pair{std::min(gesture, other), std::max(gesture, other)};
    const auto place = static_cast<int>(std::ranges::find(choices_, pair) - choices_.begin());
    if (place == gestures_->count()) {
        choices_.push_back(pair);
        gestures_->addItem(
            tr("%1 and %2").arg(toQt(analysis_->names[at(pair[0])]), toQt(analysis_->names[at(pair[1])])));
    }
    return place;
}

void ScatterView::showPair(int gesture, int other) {
    gestures_->setCurrentIndex(listPair(gesture, other));
}

void ScatterView::listAxes() {
    QStringList names;
    if (analysis_) {
        for (const Axis& axis : analysis_->axes.of(static_cast<AxesKind>(kind_->currentIndex()))) {
            names << toQt(axis.name);
        }
    }
    for (auto* box : {x_, y_}) {
        const QSignalBlocker quiet(box);
        box->clear();
        box->addItems(names);
        box->setCurrentIndex(box == x_ ? 0 : 1);
    }
    showChoice();
}

void ScatterView::showChoice() {
    if (!analysis_) {
        return plot_->showExamples({});
    }
    const std::vector<int>& pair = choices_.at(at(gestures_->currentIndex()));
    gestures_->setVisible(choices_.size() > 1);
    advanced_->setVisible(pair.empty());
    const auto& listed = analysis_->axes.of(static_cast<AxesKind>(kind_->currentIndex()));
    const auto [x, y] = pair.empty() ? std::array{listed.at(at(x_->currentIndex())), listed.at(at(y_->currentIndex()))}
                                     : axesParting(*analysis_->model, pair.front(), pair.back());
    plot_->showExamples(analysis_, x, y, pair);
}

} // namespace flexor
