// A recording's labelled repetitions as rows of a table. UI thread.
#pragma once

#include "core/recording/recording.h"
#include "ui/review/recording_view.h"

#include <QAbstractTableModel>

namespace flexor {

class LabelTable : public QAbstractTableModel {
    Q_OBJECT
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setLabels(std::vector<Span> spans, std::map<std::string, RecordingView::Look> looks, double rateHz);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<Span> spans_;
    std::map<std::string, RecordingView::Look> looks_;
    double rateHz_ = 1;
};

} // namespace flexor
