#include "ui/train/gestures_view.h"

#include "ui/common/controls.h"
#include "ui/common/widgets.h"
#include "ui/train/pattern_plot.h"
#include "ui/train/results_view.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>
#include <QTreeWidget>

namespace flexor {

GesturesView::GesturesView(QWidget* parent)
    : QWidget(parent), table_(makeTable("gestureTable", tr("Results for each gesture"))),
      patterns_(makeScrolling(new QWidget)) {
    auto* results = new Card(tr("Each gesture"));
    results->addHeaderWidget(makeSaveTableButton(table_));
    results->body()->addWidget(table_);
    results->body()->addWidget(makeLabel(gestureRowsExplained(), TextRole::muted));
    auto* patterns = new Card(tr("Muscle patterns"));
    patterns->setMinimumWidth(350);
    patterns->body()->addWidget(patterns_, 1);
    auto* columns = flush(new QHBoxLayout(this));
    columns->setSpacing(10);
    columns->addWidget(results, 2);
    columns->addWidget(patterns, 1);
}

void GesturesView::setAnalysis(const std::shared_ptr<const ModelAnalysis>& analysis) {
    fillTable(table_, gestureRows(*analysis));
    auto* content = new QWidget;
    auto* grid = flush(new QGridLayout(content));
    for (int gesture = 0; gesture < table_->topLevelItemCount(); ++gesture) {
        table_->topLevelItem(gesture)->setIcon(0, seriesIcon(at(gesture)));
        if (gesture != analysis->model->classifier->restIndex()) {
            auto* plot = new PatternPlot;
            plot->showGestures(analysis, {gesture});
            const int place = grid->count();
            grid->addWidget(plot, place / 2, place % 2);
        }
    }
    patterns_->setWidget(content);
    content->setAutoFillBackground(false);
}

} // namespace flexor
