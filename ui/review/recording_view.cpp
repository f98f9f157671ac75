#include "ui/review/recording_view.h"

#include "core/recording/overview.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/plots/trace_plot.h"

#include <QBoxLayout>
#include <QMouseEvent>
#include <QPainter>
#include <qwt_plot_marker.h>

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

constexpr SampleIndex fewestSamples = 20;
constexpr double grabPx = 6;
constexpr double headroom = 1.25;

/// Up to this many of the overview's finest buckets, the samples themselves are drawn.
constexpr SampleIndex detailBuckets = 1000;

SampleIndex lengthOf(SampleRange range) {
    return range.end - range.start;
}

} // namespace

/// The whole recording as a strip of its labels, with a frame around the part in view.
class RecordingView::Navigator : public QWidget {
public:
    explicit Navigator(RecordingView& view) : view_(view) {
        setObjectName("navigator");
        setAccessibleName(RecordingView::tr("The whole recording"));
        setToolTip(RecordingView::tr("The whole recording. Click or drag to go there."));
        setFixedHeight(28);
        setCursor(Qt::PointingHandCursor);
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.fillRect(rect(), theme::background);
        const auto count = static_cast<double>(std::max<SampleIndex>(view_.recording_.info.sampleCount, 1));
        const auto boxOf = [&](SampleRange range, double inset, double narrowest) {
            const double scale = (width() - 2) / count;
            return QRectF(1 + static_cast<double>(range.start) * scale, inset,
                          std::max(static_cast<double>(lengthOf(range)) * scale, narrowest), height() - 2 * inset);
        };
        for (const Span& span : view_.spans_) {
            painter.fillRect(boxOf({span.start, span.end}, span.excluded ? 12 : 6, 1),
                             view_.looks_.at(span.gesture).colour);
        }
        painter.setPen(QPen(theme::ink, 2));
        painter.drawRect(boxOf(view_.range_, 1, 3));
    }

    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }

    void mouseMoveEvent(QMouseEvent* event) override {
        const auto middle = static_cast<SampleIndex>(event->position().x() / width() *
                                                     static_cast<double>(view_.recording_.info.sampleCount));
        const SampleIndex length = lengthOf(view_.range_);
        view_.showRange({middle - length / 2, middle - length / 2 + length});
    }

private:
    RecordingView& view_;
};

RecordingView::RecordingView(QWidget* parent)
    : QWidget(parent), plot_(new TracePlot(tr("Recorded signals"))), navigator_(new Navigator(*this)),
      navigatorRow_(new QHBoxLayout) {
    plot_->setObjectName("reviewPlot");
    plot_->canvas()->setObjectName("reviewCanvas");
    plot_->canvas()->setAccessibleName(tr("Recorded signals. Arrow keys move; plus and minus zoom."));
    plot_->canvas()->setFocusPolicy(Qt::StrongFocus);
    plot_->canvas()->setMouseTracking(true);
    plot_->canvas()->installEventFilter(this);
    for (QwtPlotMarker*& edge : edges_) {
        edge = new QwtPlotMarker;
        edge->setLineStyle(QwtPlotMarker::VLine);
        edge->setLinePen(theme::ink, 2);
        edge->hide();
        edge->attach(plot_);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new TaskBar(&overviewTask_));
    layout->addWidget(plot_, 1);
    layout->addLayout(navigatorRow_);
    navigatorRow_->addWidget(navigator_);
    connect(&overviewTask_, &Task::failed, this, &RecordingView::failed);
    connect(&detailTask_, &Task::failed, this, &RecordingView::failed);
}

void RecordingView::setRecording(Recording recording) {
    recording_ = std::move(recording);
    overview_.reset();
    detailTask_.abandon();
    detailRange_ = {};
    plot_->setChannels(recording_.info.channels, recording_.info.rateHz);
    overviewTask_.start(
        [source = recording_, stage = tr("Reading the signals…").toStdString()](const Progress& progress) {
            return std::make_shared<const Overview>(source, progress.stage(0, 1, stage));
        },
        [this](std::shared_ptr<const Overview> overview) {
            overview_ = std::move(overview);
            setFitToView(fitToView_);
            redraw();
        });
    showRange({0, recording_.info.sampleCount});
}

void RecordingView::setLabels(std::vector<Span> spans, std::map<std::string, Look> looks,
                              std::optional<std::size_t> selected) {
    spans_ = std::move(spans);
    looks_ = std::move(looks);
    selected_.reset();
    if (selected) {
        selected_ = SampleRange{spans_.at(*selected).start, spans_.at(*selected).end};
    }
    drawEdges(selected_);
    drawLabels();
}

void RecordingView::showRange(SampleRange range) {
    const SampleIndex count = recording_.info.sampleCount;
    const SampleIndex length = std::min(std::max(lengthOf(range), fewestSamples), count);
    range_.start = std::clamp<SampleIndex>(range.start, 0, count - length);
    range_.end = range_.start + length;
    redraw();
}

void RecordingView::zoom(double factor, double anchor) {
    const auto length = static_cast<double>(lengthOf(range_));
    const double wanted = std::max(length * factor, static_cast<double>(fewestSamples));
    const SampleIndex start = range_.start + std::llround((length - wanted) * anchor);
    showRange({start, start + std::llround(wanted)});
}

void RecordingView::pan(double share) {
    const SampleIndex step = std::llround(share * static_cast<double>(lengthOf(range_)));
    showRange({range_.start + step, range_.end + step});
}

void RecordingView::setFitToView(bool fit) {
    fitToView_ = fit;
    plot_->setFit(fit ? TracePlot::Fit::eachChannel : TracePlot::Fit::shared);
    const auto usual = fit || !overview_ ? std::nullopt : overview_->usualHalfRange();
    plot_->setHalfRange(usual ? std::optional(headroom * *usual) : std::nullopt);
}

void RecordingView::redraw() {
    if (lengthOf(range_) == 0) {
        return;
    }
    const std::size_t channels = recording_.info.channels.size();
    const bool detailed = lengthOf(range_) <= detailBuckets * Overview::finestBucket(recording_.info);
    if (detailed && range_.start >= detailRange_.start && range_.end <= detailRange_.end) {
        plot_->showBlock(
            std::span(detail_).subspan(static_cast<std::size_t>(range_.start - detailRange_.start) * channels,
                                       static_cast<std::size_t>(lengthOf(range_)) * channels),
            secondsOf(range_.start));
    } else {
        const auto columns = static_cast<std::size_t>(std::max(plot_->canvas()->width(), 100));
        plot_->showExtremes(overview_ ? overview_->extremes(range_.start, range_.end, columns)
                                      : std::vector<ValueRange>(),
                            secondsOf(range_.start), secondsOf(range_.end));
        if (detailed && !detailTask_.running()) {
            loadDetail();
        }
    }
    drawLabels();
}

/// With a margin on each side, so that most panning needs no reading.
void RecordingView::loadDetail() {
    const SampleIndex margin = detailBuckets * Overview::finestBucket(recording_.info);
    const SampleRange wanted{std::max<SampleIndex>(range_.start - margin, 0),
                             std::min(range_.end + margin, recording_.info.sampleCount)};
    detailTask_.start([source = recording_, wanted](const Progress&) { return source.read(wanted.start, wanted.end); },
                      [this, wanted](std::vector<float> values) {
                          detail_ = std::move(values);
                          detailRange_ = wanted;
                          redraw();
                      });
}

void RecordingView::drawLabels() {
    const QFontMetrics metrics(plot_->axisFont(QwtAxis::YLeft));
    std::vector<TraceBand> bands;
    for (const Span& span : spans_) {
        if (span.end > range_.start && span.start < range_.end) {
            const Look& look = looks_.at(span.gesture);
            const SampleIndex shown = std::min(span.end, range_.end) - std::max(span.start, range_.start);
            const auto roomPx = plot_->canvas()->width() * shown / lengthOf(range_) - 6;
            const QString name = look.name + ' ' + QString::number(span.repetition);
            QStringList labels = span.excluded ? QStringList{tr("Left out: %1").arg(name), tr("Left out")}
                                               : QStringList{name, look.name, toQt(span.gesture)};
            labels.removeIf(
                [&](const QString& label) { return roomPx < 8 || metrics.horizontalAdvance(label) >= roomPx; });
            bands.push_back({secondsOf(span.start), secondsOf(span.end), labels.value(0),
                             span.excluded ? theme::ink : look.colour});
        }
    }
    for (const Gap& gap : recording_.info.gaps) {
        if (gap.sample >= range_.start && gap.sample <= range_.end) {
            bands.push_back({secondsOf(gap.sample), secondsOf(gap.sample), tr("gap"), statusColour(Status::bad)});
        }
    }
    plot_->setBands(std::move(bands));
    navigator_->update();
}

void RecordingView::drawEdges(std::optional<SampleRange> range) {
    for (QwtPlotMarker* edge : edges_) {
        edge->setVisible(range.has_value());
        edge->setXValue(range ? secondsOf(edge == edges_[0] ? range->start : range->end) : 0);
    }
    plot_->replot();
}

SampleIndex RecordingView::sampleAt(double x) const {
    return std::clamp<SampleIndex>(std::llround(plot_->timeAt(x) * recording_.info.rateHz), 0,
                                   recording_.info.sampleCount);
}

bool RecordingView::eventFilter(QObject*, QEvent* event) {
    if (lengthOf(range_) == 0) {
        return false;
    }
    switch (event->type()) {
    case QEvent::Wheel: {
        const auto* wheel = static_cast<QWheelEvent*>(event);
        const QPoint turn = wheel->angleDelta();
        if (std::abs(turn.x()) > std::abs(turn.y())) {
            pan(-turn.x() / 1200.0);
        } else {
            zoom(std::exp2(-turn.y() / 360.0), wheel->position().x() / plot_->canvas()->width());
        }
        return true;
    }
    case QEvent::KeyPress:
        return pressKey(static_cast<QKeyEvent*>(event)->key());
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseMove:
        useMouse(*static_cast<QMouseEvent*>(event));
        return false;
    case QEvent::Resize:
        navigatorRow_->setContentsMargins(plot_->canvas()->x(), 0, 0, 0);
        QMetaObject::invokeMethod(this, &RecordingView::redraw, Qt::QueuedConnection);
        return false;
    default:
        return false;
    }
}

bool RecordingView::pressKey(int key) {
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        pan(key == Qt::Key_Left ? -0.2 : 0.2);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 2 : 0.5);
    } else if (key == Qt::Key_Home) {
        showRange({0, recording_.info.sampleCount});
    } else {
        return false;
    }
    return true;
}

RecordingView::Drag RecordingView::dragFrom(const QMouseEvent& event) const {
    if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        return Drag::mark;
    }
    if (!selected_) {
        return Drag::undecided;
    }
    const double left = plot_->transform(QwtAxis::XBottom, secondsOf(selected_->start));
    const double right = plot_->transform(QwtAxis::XBottom, secondsOf(selected_->end));
    if (right - left < 2 * grabPx) { // too narrow to tell its edges apart, and a slip would move one by minutes
        return Drag::undecided;
    }
    if (std::abs(event.position().x() - left) <= grabPx) {
        return Drag::start;
    }
    return std::abs(event.position().x() - right) <= grabPx ? Drag::end : Drag::undecided;
}

SampleRange RecordingView::dragged(double x) const {
    if (drag_ == Drag::mark || !selected_) {
        return {sampleAt(std::min(x, pressX_)), sampleAt(std::max(x, pressX_))};
    }
    return drag_ == Drag::start ? SampleRange{sampleAt(x), selected_->end} : SampleRange{selected_->start, sampleAt(x)};
}

void RecordingView::useMouse(const QMouseEvent& event) {
    const double x = event.position().x();
    const bool moved = std::abs(x - pressX_) > 2;
    if (event.type() == QEvent::MouseButtonPress && event.button() == Qt::LeftButton) {
        drag_ = dragFrom(event);
        pressX_ = x;
        pressRange_ = range_;
    } else if (drag_ == Drag::none) {
        const Drag would = dragFrom(event);
        plot_->canvas()->setCursor(would == Drag::undecided ? Qt::OpenHandCursor : Qt::SplitHCursor);
    } else if (event.type() == QEvent::MouseButtonRelease) {
        const SampleRange range = dragged(x);
        const Drag ended = std::exchange(drag_, Drag::none);
        drawEdges(selected_);
        if (ended != Drag::pan && !moved) {
            emit sampleClicked(sampleAt(x));
        } else if (ended == Drag::start || ended == Drag::end) {
            emit selectionTrimmed(range);
        } else if (ended == Drag::mark && lengthOf(range) > 0) {
            emit rangeMarked(range);
        }
    } else if (drag_ == Drag::pan || (drag_ == Drag::undecided && moved)) {
        drag_ = Drag::pan;
        range_ = pressRange_;
        pan((pressX_ - x) / plot_->canvas()->width());
    } else if (drag_ != Drag::undecided) {
        drawEdges(dragged(x));
    }
}

} // namespace flexor
