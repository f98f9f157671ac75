// A subject's accuracy and test results against the date. UI thread.
#pragma once

#include "core/subjects/history.h"
#include "ui/plots/plot.h"

#include <QCoreApplication>

namespace flexor {

class ProgressChart : public Plot {
    Q_DECLARE_TR_FUNCTIONS(flexor::ProgressChart)
public:
    ProgressChart();
    void setSeries(const std::vector<ProgressSeries>& all);
};

} // namespace flexor
