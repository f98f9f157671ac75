#include "ui/train/scatter_view.h"

#include "ui/common/controls.h"
#include "ui/common/strings.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>

namespace flexor {

ScatterView::ScatterView(QWidget* parent)
    : QWidget(parent), kind_(makeChoice("axes", tr("Kind of axes"))), pair_(new QWidget),
      x_(makeChoice("axisX", tr("Horizontal axis"))), y_(makeChoice("axisY", tr("Vertical axis"))),
      plot_(new ScatterPlot) {
    kind_->addItems({tr("Best separation (discriminant axes)"), tr("Principal components"), tr("Any two features")});
    auto* row = flush(new QHBoxLayout(pair_));
    for (auto* box : {x_, y_}) {
        row->addWidget(box);
        box->view()->setMinimumWidth(240);
        connect(box, &QComboBox::currentIndexChanged, this, &ScatterView::showChosenAxes);
    }
    auto* layout = flush(new QVBoxLayout(this));
    layout->addWidget(kind_);
    layout->addWidget(pair_);
    layout->addWidget(plot_, 1);
    connect(kind_, &QComboBox::currentIndexChanged, this, &ScatterView::listAxes);
}

void ScatterView::setAnalysis(std::shared_ptr<const ModelAnalysis> analysis) {
    analysis_ = std::move(analysis);
    listAxes();
}

void ScatterView::listAxes() {
    const auto kind = static_cast<AxesKind>(kind_->currentIndex());
    QStringList names;
    if (analysis_) {
        for (const Axis& axis : analysis_->axes.of(kind)) {
            names << (kind == AxesKind::discriminant ? tr("Axis %1").arg(names.size() + 1) : toQt(axis.name));
        }
    }
    for (auto* box : {x_, y_}) {
        const QSignalBlocker quiet(box);
        box->clear();
        box->addItems(names);
        box->setCurrentIndex(box == x_ ? 0 : 1);
    }
    // Two axes show a handful of gestures well enough; more may hide behind each other.
    constexpr std::size_t handful = 5;
    pair_->setVisible(kind != AxesKind::discriminant || (analysis_ && analysis_->names.size() > handful));
    showChosenAxes();
}

void ScatterView::showChosenAxes() {
    plot_->showExamples(analysis_, static_cast<AxesKind>(kind_->currentIndex()),
                        static_cast<std::size_t>(x_->currentIndex()), static_cast<std::size_t>(y_->currentIndex()));
}

} // namespace flexor
