#include "ui/review/label_table.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QLocale>

namespace flexor {
namespace {

enum Column { gesture, repetition, start, use, columns };

} // namespace

void LabelTable::setLabels(std::vector<Span> spans, std::map<std::string, RecordingView::Look> looks, double rateHz) {
    // A reset would lose the view's scroll position, so it is kept for when rows come or go.
    const bool sameRows = spans.size() == spans_.size() && !spans.empty();
    if (!sameRows) {
        beginResetModel();
    }
    spans_ = std::move(spans);
    looks_ = std::move(looks);
    rateHz_ = rateHz;
    if (sameRows) {
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columns - 1));
    } else {
        endResetModel();
    }
}

int LabelTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(spans_.size());
}

int LabelTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : columns;
}

QVariant LabelTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Span& span = spans_.at(static_cast<std::size_t>(index.row()));
    const RecordingView::Look& look = looks_.at(span.gesture);
    if (role == Qt::DecorationRole && index.column() == gesture) {
        return look.colour;
    }
    if (role == Qt::ForegroundRole && span.excluded) {
        return theme::muted;
    }
    if (role == Qt::ToolTipRole) {
        return plainToolTip((look.name + '\n' + toQt(span.condition)).trimmed());
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    const QStringList cells{
        span.condition.empty() ? look.name : QString("%1 (%2)").arg(look.name, toQt(span.condition)),
        QString::number(span.repetition), QLocale().toString(static_cast<double>(span.start) / rateHz_, 'f', 1),
        span.excluded ? tr("Left out") : tr("Used")};
    return cells.value(index.column());
}

QVariant LabelTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Gesture"), tr("No."), tr("At (s)"), tr("Training")}.value(section);
}

} // namespace flexor
