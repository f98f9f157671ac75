// The table of each gesture's results, and each gesture's muscle pattern. UI thread.
#pragma once

#include "core/coach/analysis.h"

#include <QWidget>

class QScrollArea;
class QTreeWidget;

namespace flexor {

class GesturesView : public QWidget {
    Q_OBJECT
public:
    explicit GesturesView(QWidget* parent = nullptr);
    void setAnalysis(const std::shared_ptr<const ModelAnalysis>& analysis);

private:
    QTreeWidget* table_;
    QScrollArea* patterns_;
};

} // namespace flexor
