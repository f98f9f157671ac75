// A whole recording's traces and labels, to zoom and pan by mouse or keyboard. UI thread; it reads in the background.
#pragma once

#include "core/recording/recording.h"
#include "core/signal/activity.h"
#include "ui/common/task.h"

#include <QWidget>

#include <array>

class QHBoxLayout;
class QMouseEvent;
class QwtPlotMarker;

namespace flexor {

class Overview;
class TracePlot;

class RecordingView : public QWidget {
    Q_OBJECT
public:
    struct Look {
        QString name{};
        QColor colour{};
    };

    explicit RecordingView(QWidget* parent = nullptr);

    /// Shows all of it.
    void setRecording(Recording recording);
    void setLabels(std::vector<Span> spans, std::map<std::string, Look> looks, std::optional<std::size_t> selected);

    SampleRange range() const { return range_; }
    void showRange(SampleRange range);
    /// A factor above 1 shows more. `anchor` is the place that stays, from 0 at the left to 1.
    void zoom(double factor, double anchor = 0.5);
    /// Scales each channel to what is in view, rather than all to the whole recording.
    void setFitToView(bool fit);

    /// Whether what is drawn is final for this range.
    bool settled() const { return !overviewTask_.running() && !detailTask_.running(); }

signals:
    void sampleClicked(flexor::SampleIndex sample);
    /// An edge of the selected span was dragged.
    void selectionTrimmed(flexor::SampleRange range);
    /// By dragging with Shift.
    void rangeMarked(flexor::SampleRange range);
    void failed(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Navigator;
    enum class Drag { none, undecided, pan, start, end, mark };

    void redraw();
    void drawLabels();
    void drawEdges(std::optional<SampleRange> range);
    void loadDetail();
    void pan(double share);
    bool pressKey(int key);
    void useMouse(const QMouseEvent& event);
    Drag dragFrom(const QMouseEvent& event) const;
    SampleRange dragged(double x) const;
    SampleIndex sampleAt(double x) const;
    double secondsOf(SampleIndex sample) const { return static_cast<double>(sample) / recording_.info.rateHz; }

    TracePlot* plot_;
    Navigator* navigator_;
    QHBoxLayout* navigatorRow_;
    std::array<QwtPlotMarker*, 2> edges_{}; // owned by the plot
    Recording recording_;
    std::vector<Span> spans_;
    std::map<std::string, Look> looks_;
    std::optional<SampleRange> selected_;
    SampleRange range_;
    bool fitToView_ = false;

    std::shared_ptr<const Overview> overview_;
    SampleRange detailRange_;
    std::vector<float> detail_;
    Task overviewTask_;
    Task detailTask_;

    Drag drag_ = Drag::none;
    double pressX_ = 0;
    SampleRange pressRange_;
};

} // namespace flexor
