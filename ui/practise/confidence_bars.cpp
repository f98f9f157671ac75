#include "ui/practise/confidence_bars.h"

#include "ui/common/saving.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace flexor {

ConfidenceBars::ConfidenceBars(QWidget* parent) : QWidget(parent) {
    setObjectName("confidence");
    setAccessibleName(tr("Confidence in each gesture"));
    offerSavingPicture(this);
}

void ConfidenceBars::setGestures(std::span<const std::string> names) {
    names_.clear();
    for (const auto& name : names) {
        names_ << toQt(name);
    }
    showScores({}, -1, 0);
}

void ConfidenceBars::showScores(std::span<const float> scores, int chosen, float threshold) {
    scores_.assign(scores.begin(), scores.end());
    scores_.resize(static_cast<std::size_t>(names_.size()));
    chosen_ = chosen;
    threshold_ = threshold;
    update();
}

void ConfidenceBars::paintEvent(QPaintEvent*) {
    if (names_.empty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double line = fontMetrics().height();
    const double pitch = std::min(6.5 * line, height() / static_cast<double>(names_.size()));
    // Where there is room a name stands above its bar, so that both have the whole width.
    const bool stacked = pitch >= 1.8 * line;
    const double nameWidth = (stacked ? 1 : 0.6) * width();
    const double nameHeight = stacked ? line : pitch;
    const double barLeft = stacked ? 0 : nameWidth;
    const double thickness = stacked ? 0.5 * (pitch - line) : 0.6 * pitch;
    QFont usual = font();
    usual.setPointSizeF(usual.pointSizeF() * std::clamp(pitch / line, 0.4, 1.0));
    for (int gesture = 0; gesture < names_.size(); ++gesture) {
        const auto series = static_cast<std::size_t>(gesture);
        const QRectF name(18, gesture * pitch, nameWidth - 20, nameHeight);
        usual.setBold(gesture == chosen_);
        painter.setFont(usual);
        painter.setPen(theme::ink);
        painter.fillPath(seriesMarker(series, std::min(10.0, pitch)).translated(7, name.center().y()),
                         seriesColour(series));
        painter.drawText(name, Qt::AlignVCenter,
                         QFontMetricsF(usual).elidedText(names_[gesture], Qt::ElideMiddle, name.width()));
        QRectF bar(barLeft, stacked ? name.bottom() + 2 : name.center().y() - thickness / 2, width() - barLeft - 1,
                   thickness);
        const double mark = bar.left() + bar.width() * threshold_;
        painter.fillRect(bar, theme::background.darker(104));
        bar.setWidth(bar.width() * scores_[series]);
        painter.fillRect(bar, seriesColour(series));
        if (threshold_ > 0) {
            painter.drawLine(QPointF(mark, bar.top() - 2), QPointF(mark, bar.bottom() + 2));
        }
    }
}

} // namespace flexor
