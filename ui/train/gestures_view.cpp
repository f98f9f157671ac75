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
    patterns->body()->addWidget(patterns_, 1);
    auto* rows = flush(new QVBoxLayout(this));
    rows->setSpacing(10);
    rows->addWidget(results, 3);
    rows->addWidget(patterns, 2);
}

void GesturesView::setAnalysis(const std::shared_ptr<const ModelAnalysis>& analysis) {
    constexpr int plotsPerRow = 5;
    fillTable(table_, gestureRows(*analysis));
    auto* content = new QWidget;
    auto* grid = flush(new QGridLayout(content));
    for (int gesture = 0; gesture < table_->topLevelItemCount(); ++gesture) {
        table_->topLevelItem(gesture)->setIcon(0, seriesIcon(at(gesture)));
        if (gesture != analysis->model->classifier->restIndex()) {
            auto* plot = new PatternPlot;
            plot->showGestures(analysis, {gesture});
            const int place = grid->count();
            grid->addWidget(plot, place / plotsPerRow, place % plotsPerRow);
        }
    }
    patterns_->setWidget(content);
    content->setAutoFillBackground(false);
}

} // namespace flexor
