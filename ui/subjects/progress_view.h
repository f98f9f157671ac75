// A subject's progress, as a chart for each group of results. UI thread.
#pragma once

#include "core/subjects/progress.h"

#include <QStackedWidget>

class QScrollArea;

namespace flexor {

class ProgressView : public QStackedWidget {
    Q_OBJECT
public:
    ProgressView();
    void showProgress(std::vector<ProgressGroup> groups);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void draw();

    std::vector<ProgressGroup> groups_;
    QScrollArea* charts_;
    bool stale_ = false;
};

} // namespace flexor
