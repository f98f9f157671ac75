// The confusion matrix with each gesture's recall, on the screen and on paper. UI thread.
#pragma once

#include "core/coach/analysis.h"
#include "ui/common/saving.h"

#include <QWidget>

namespace flexor {

inline constexpr QColor mistakeColour{0xE0, 0x7B, 0x00};

/// In the painter's font, from the top of `area`. Returns the height used.
double paintMatrix(QPainter& painter, const QRectF& area, const ModelAnalysis& analysis);

/// Percentages of the time.
TableRows matrixRows(const ModelAnalysis& analysis);

/// The arrow keys move through the cells, and Enter is a click.
class MatrixView : public QWidget {
    Q_OBJECT
public:
    explicit MatrixView(QWidget* parent = nullptr);
    void setAnalysis(std::shared_ptr<const ModelAnalysis> analysis);
    QRectF cellRect(int gesture, int decision) const;

    QSize minimumSizeHint() const override { return {220, 220}; }

signals:
    void cellChosen(int gesture, int decision);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF area() const;
    std::optional<QPoint> cellAt(QPointF position) const;
    QString sentenceFor(QPoint cell) const;

    std::shared_ptr<const ModelAnalysis> analysis_;
    QPoint current_; ///< x is the decision, y the gesture
};

} // namespace flexor
