#include "ui/plots/trace_plot.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/plots/trace_history.h"

#include <QCoreApplication>
#include <QLocale>
#include <QPaintEngine>
#include <QPainter>
#include <qwt_plot_canvas.h>
#include <qwt_plot_item.h>
#include <qwt_scale_draw.h>
#include <qwt_scale_map.h>
#include <qwt_scale_widget.h>
#include <qwt_text.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace flexor {
namespace {

/// The next of 1, 2 and 5 times a power of ten.
double roundedUp(double value) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    for (const double step : {1.0, 2.0, 5.0}) {
        if (value <= step * decade) {
            return step * decade;
        }
    }
    return 10 * decade;
}

/// Names the lanes, the first of which is at 0.5.
class LaneNames : public QwtScaleDraw {
public:
    explicit LaneNames(QStringList names) : names_(std::move(names)) {
        enableComponent(Backbone, false);
        enableComponent(Ticks, false);
        setSpacing(8);
    }

    QwtText label(double value) const override {
        QwtText text = plainText(names_.value(static_cast<qsizetype>(value)));
        text.setColor(theme::ink);
        return text;
    }

private:
    QStringList names_;
};

/// A small plot shortens the names, and leaves some out rather than print them over each other.
void nameLanes(QwtPlot& plot, const std::vector<Channel>& channels) {
    const QFontMetrics metrics(plot.axisFont(QwtAxis::YLeft));
    const int widestPx = std::clamp(plot.width() / 4, 50, 170);
    const int roomPx = std::max(1, plot.height() - 3 * metrics.height());
    const qsizetype every = 1 + std::ssize(channels) * metrics.ascent() / roomPx;
    QStringList names;
    QList<double> middles;
    for (const Channel& channel : channels) {
        if (names.size() % every == 0) {
            middles << static_cast<double>(names.size()) + 0.5;
        }
        names << metrics.elidedText(toQt(channel.name).simplified(), Qt::ElideMiddle, widestPx);
    }
    const double lanes = std::max(1.0, static_cast<double>(names.size()));
    plot.setAxisScaleDraw(QwtAxis::YLeft, new LaneNames(names));
    plot.setAxisScaleDiv(QwtAxis::YLeft, QwtScaleDiv(lanes, 0, {}, {}, middles));
}

/// Which values a lane shows: those within `half` of `middle`.
struct Lane {
    double middle = 0;
    double half = 0;
};

} // namespace

class TracePlot::Traces : public QwtPlotItem {
    Q_DECLARE_TR_FUNCTIONS(flexor::TracePlot)
public:
    std::vector<Channel> channels;
    double rateHz = 1;
    double spanS = 5;
    Fit fit = Fit::shared;
    std::vector<bool> faulty;
    std::optional<double> halfRange;
    std::vector<TraceBand> bands;
    std::vector<SampleIndex> gaps;
    std::optional<double> blockStartS; // empty while live
    std::optional<TraceColumns> given;
    mutable TraceHistory history;
    mutable std::vector<Lane> lanes;

    void draw(QPainter* painter, const QwtScaleMap& xMap, const QwtScaleMap& yMap, const QRectF& area) const override {
        if (channels.empty()) {
            return;
        }
        const double originS = blockStartS.value_or(-static_cast<double>(history.end()) / rateHz);
        const auto xOf = [&](double sample) { return xMap.transform(originS + sample / rateHz); };
        const auto spanSamples = blockStartS ? history.end() : static_cast<SampleIndex>(spanS * rateHz);
        const TraceColumns& columns = given ? *given : history.columns(spanSamples, qRound(xMap.pDist()));
        fitLanes(columns);

        painter->setFont(plot()->axisFont(QwtAxis::YLeft));
        for (std::size_t lane = 1; lane < channels.size(); lane += 2) {
            painter->fillRect(laneArea(lane, yMap, area), theme::background.lighter(101));
        }
        for (const TraceBand& band : bands) {
            shade(*painter, xMap.transform(band.startS), xMap.transform(band.endS), band.colour, area);
        }
        const double left = xOf(columns.firstSample);
        const double stepPx = xOf(columns.firstSample + columns.samplesPerColumn) - left;
        for (std::size_t lane = 0; lane < channels.size(); ++lane) {
            drawTrace(*painter, columns, lane, laneArea(lane, yMap, area), left, stepPx);
        }
        for (const TraceBand& band : bands) {
            const double x = std::max(xMap.transform(band.startS), area.left());
            const double room = band.endS > band.startS ? xMap.transform(band.endS) - x : area.right() - x;
            if (room > painter->fontMetrics().horizontalAdvance(band.label) + 6 && xMap.transform(band.endS) >= x) {
                note(*painter, {x + 1, area.top(), room, area.height()}, Qt::AlignLeft, band.label, theme::ink);
            }
        }
        for (const SampleIndex gap : gaps) {
            const double x = xOf(static_cast<double>(gap));
            shade(*painter, x, x, statusColour(Status::bad), area);
            note(*painter, {x + 1, area.top(), 0, 0}, Qt::AlignLeft, tr("gap"), statusColour(Status::bad));
        }
        drawScales(*painter, yMap, area);
    }

private:
    static QRectF laneArea(std::size_t lane, const QwtScaleMap& yMap, const QRectF& area) {
        const double top = yMap.transform(static_cast<double>(lane));
        return {area.left(), top, area.width(), yMap.transform(static_cast<double>(lane + 1)) - top};
    }

    static void shade(QPainter& painter, double left, double right, QColor colour, const QRectF& area) {
        if (right < area.left() || left > area.right()) {
            return;
        }
        if (right > left) {
            colour.setAlpha(44);
            painter.fillRect(QRectF(left, area.top(), right - left, area.height()) & area, colour);
        } else {
            painter.setPen(QPen(colour, 1, Qt::DashLine));
            painter.drawLine(QLineF(left, area.top(), left, area.bottom()));
        }
    }

    /// Text in an upper corner of `area`, readable over a trace.
    static void note(QPainter& painter, const QRectF& area, Qt::Alignment side, const QString& text, QColor colour) {
        if (text.isEmpty()) {
            return;
        }
        const QSizeF size = painter.fontMetrics().size(0, text) + QSize(6, 0);
        const QRectF box({side == Qt::AlignLeft ? area.left() : area.right() - size.width(), area.top()}, size);
        painter.fillRect(box, QColor(255, 255, 255, 205));
        painter.setPen(colour);
        painter.drawText(box, Qt::AlignCenter, text);
    }

    bool sharesScale(std::size_t lane, std::size_t other) const {
        const auto sound = [this](std::size_t channel) { return channel >= faulty.size() || !faulty[channel]; };
        return sound(lane) && sound(other) && channels[other].unit == channels[lane].unit &&
               channels[other].kind == channels[lane].kind;
    }

    void fitLanes(const TraceColumns& columns) const {
        const std::size_t count = channels.size();
        lanes.resize(count);
        std::vector<double> needed(count);
        std::vector<double> middles(count);
        for (std::size_t lane = 0; lane < count; ++lane) {
            double low = std::numeric_limits<double>::max();
            double high = -low;
            double sum = 0;
            double filled = 0;
            for (std::size_t at = lane; at < columns.extremes.size(); at += count) {
                if (const ValueRange range = columns.extremes[at]; range.low <= range.high) {
                    low = std::min<double>(low, range.low);
                    high = std::max<double>(high, range.high);
                    sum += (static_cast<double>(range.low) + range.high) / 2;
                    ++filled;
                }
            }
            if (filled > 0) {
                const bool envelope = channels[lane].kind == SignalKind::envelope;
                middles[lane] = envelope ? std::min(low, 0.0) : sum / filled;
                needed[lane] =
                    envelope ? (high - middles[lane]) / 2 : std::max(high - sum / filled, sum / filled - low);
            }
        }
        for (std::size_t lane = 0; lane < count; ++lane) {
            double need = needed[lane];
            for (std::size_t other = 0; fit == Fit::shared && other < count; ++other) {
                if (sharesScale(lane, other)) {
                    need = std::max(need, needed[other]);
                }
            }
            // Blown up to fill its lane, the hiss of a resting muscle would look like a contraction.
            if (fit == Fit::shared && !blockStartS && channels[lane].unit == "V") {
                need = std::max(need, channels[lane].kind == SignalKind::raw ? 1e-4 : 2e-5);
            }
            // A live scale shrinks late, or rest between two contractions would swell until it looks like one.
            double& half = lanes[lane].half;
            if (halfRange) {
                half = *halfRange;
            } else if (need > 0 && (blockStartS || need > 1.15 * half || need < half / 12)) {
                half = roundedUp(need / 1.15);
            }
            lanes[lane].middle = middles[lane] + (channels[lane].kind == SignalKind::envelope ? half : 0);
        }
    }

    void drawTrace(QPainter& painter, const TraceColumns& columns, std::size_t lane, const QRectF& area, double left,
                   double stepPx) const {
        const double reach = 0.47 * area.height();
        const double gain = lanes[lane].half > 0 ? reach / lanes[lane].half : 0;
        const double centre = area.center().y();
        const double middle = lanes[lane].middle;
        const auto yOf = [=](float value) { return centre - std::clamp((value - middle) * gain, -reach, reach); };
        const bool sparse = stepPx > 1.25;
        // Filling upright strips is several times quicker than stroking lines, but makes a huge SVG.
        const bool strips = !sparse && painter.paintEngine()->type() == QPaintEngine::Raster;

        std::vector<QLineF> lines;
        std::optional<QPointF> previous; // the last column's top and bottom
        double x = left;
        for (std::size_t at = lane; at < columns.extremes.size(); at += channels.size(), x += stepPx) {
            const ValueRange range = columns.extremes[at];
            if (!(range.low <= range.high)) {
                previous.reset();
                continue;
            }
            const QPointF own(yOf(range.high), yOf(range.low));
            const QPointF before = previous.value_or(own);
            if (sparse) {
                lines.emplace_back(previous ? x - stepPx : x, before.y(), x, own.x());
                lines.emplace_back(x, own.x(), x, own.y());
            } else {
                // Reaching the neighbour keeps a steep edge in one piece.
                const double top = std::min(own.x(), before.y());
                const double bottom = std::max(own.y(), before.x());
                if (strips) {
                    const int column = static_cast<int>(x);
                    painter.fillRect(column, static_cast<int>(top), std::max(1, static_cast<int>(x + stepPx) - column),
                                     static_cast<int>(bottom) - static_cast<int>(top) + 1, theme::accent);
                } else {
                    lines.emplace_back(x, top, x, bottom);
                }
            }
            previous = own;
        }
        painter.setPen(QPen(theme::accent, 1));
        painter.setRenderHint(QPainter::Antialiasing, sparse && blockStartS);
        painter.drawLines(lines.data(), static_cast<int>(lines.size()));
        painter.setRenderHint(QPainter::Antialiasing, false);
    }

    /// Each lane's scale, where it differs from that of the lane above.
    void drawScales(QPainter& painter, const QwtScaleMap& yMap, const QRectF& area) const {
        QString above;
        for (std::size_t lane = 0; lane < channels.size(); ++lane) {
            const Channel& channel = channels[lane];
            const double half = lanes[lane].half;
            const QString text = channel.kind == SignalKind::envelope
                                     ? tr("0 to %1").arg(formatAmplitude(2 * half, channel.unit))
                                     : "±" + formatAmplitude(half, channel.unit);
            if (half > 0 && (text != above || fit == Fit::eachChannel)) {
                note(painter, laneArea(lane, yMap, area), Qt::AlignRight, text, theme::muted);
                above = text;
            }
        }
    }
};

QString formatAmplitude(double value, const std::string& unit) {
    QString shownUnit = toQt(unit);
    if (unit == "V" && value != 0 && std::abs(value) < 0.9995) {
        const bool micro = std::abs(value) < 0.9995e-3;
        value *= micro ? 1e6 : 1e3;
        shownUnit = micro ? "µV" : "mV";
    }
    const bool whole = std::abs(value) >= 100 && std::abs(value) < 1e7;
    return (QLocale().toString(value, whole ? 'f' : 'g', whole ? 0 : 3) + ' ' + shownUnit).trimmed();
}

TracePlot::TracePlot(const QString& name, QWidget* parent) : Plot(name, parent), traces_(new Traces) {
    // Every frame is new, so a stored copy of the last would only cost time.
    static_cast<QwtPlotCanvas*>(canvas())->setPaintAttribute(QwtPlotCanvas::BackingStore, false);
    traces_->attach(this);
    setAxisTitles(Traces::tr("Time (s)"), {});
    setChannels({}, 1);
}

void TracePlot::setChannels(const std::vector<Channel>& channels, double rateHz) {
    const bool sameStream = channels.size() == traces_->channels.size() && rateHz == traces_->rateHz;
    traces_->channels = channels;
    traces_->rateHz = rateHz > 0 ? rateHz : 1;

    nameLanes(*this, channels);
    if (!sameStream || channels.empty()) {
        clearSamples();
    }
    replot();
}

void TracePlot::resizeEvent(QResizeEvent* event) {
    nameLanes(*this, traces_->channels);
    updateAxes();
    Plot::resizeEvent(event);
}

void TracePlot::clearSamples() {
    // The bound keeps a device with hundreds of fast channels from filling the memory.
    constexpr double mostValues = 16e6;
    const std::size_t count = traces_->channels.size();
    const double capacity =
        std::min(longestSpanS * traces_->rateHz, mostValues / std::max(1.0, static_cast<double>(count)));
    traces_->history = TraceHistory(count, static_cast<SampleIndex>(capacity));
    traces_->blockStartS.reset();
    traces_->given.reset();
    traces_->gaps.clear();
    traces_->lanes.clear();
    setAxisScale(QwtAxis::XBottom, -traces_->spanS, 0);
}

void TracePlot::append(std::span<const float> values) {
    if (traces_->blockStartS) {
        clearSamples();
    }
    traces_->history.append(values);
    const auto oldest = traces_->history.end() - static_cast<SampleIndex>(longestSpanS * traces_->rateHz);
    std::erase_if(traces_->gaps, [oldest](SampleIndex gap) { return gap < oldest; });
}

void TracePlot::markGap() {
    traces_->gaps.push_back(traces_->history.end());
}

void TracePlot::setSpanS(double spanS) {
    traces_->spanS = std::clamp(spanS, 0.01, longestSpanS);
    if (!traces_->blockStartS) {
        setAxisScale(QwtAxis::XBottom, -traces_->spanS, 0);
        replot();
    }
}

void TracePlot::showBlock(std::span<const float> values, double startS) {
    clearSamples();
    const std::size_t count = traces_->channels.size();
    const auto samples = static_cast<SampleIndex>(values.size() / std::max<std::size_t>(count, 1));
    traces_->history = TraceHistory(count, samples);
    traces_->history.append(values);
    traces_->blockStartS = startS;
    setAxisScale(QwtAxis::XBottom, startS, startS + std::max(1.0, static_cast<double>(samples)) / traces_->rateHz);
    replot();
}

void TracePlot::showExtremes(std::vector<ValueRange> extremes, double startS, double endS) {
    clearSamples();
    const std::size_t columns = extremes.size() / std::max<std::size_t>(traces_->channels.size(), 1);
    const double step = (endS - startS) * traces_->rateHz / std::max(1.0, static_cast<double>(columns));
    traces_->given = TraceColumns{0, step, std::move(extremes)};
    traces_->blockStartS = startS;
    setAxisScale(QwtAxis::XBottom, startS, endS);
    replot();
}

void TracePlot::setBands(std::vector<TraceBand> bands) {
    traces_->bands = std::move(bands);
    replot();
}

void TracePlot::setFit(Fit fit) {
    traces_->fit = fit;
    traces_->lanes.clear();
    replot();
}

void TracePlot::setFaulty(std::vector<bool> faulty) {
    if (faulty != traces_->faulty) {
        traces_->faulty = std::move(faulty);
        traces_->lanes.clear();
        replot();
    }
}

void TracePlot::setHalfRange(std::optional<double> halfRange) {
    traces_->halfRange = halfRange;
    traces_->lanes.clear();
    replot();
}

} // namespace flexor
