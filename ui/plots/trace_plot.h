// Channels stacked one above the other against time, live or as a fixed block. UI thread.
#pragma once

#include "core/recording/recording.h"
#include "ui/plots/plot.h"

#include <optional>
#include <span>
#include <vector>

namespace flexor {

/// A labelled stretch of time behind the traces. One of no length is a dashed line, as for a gap.
struct TraceBand {
    double startS = 0;
    double endS = 0;
    QString label{};
    QColor colour{};
};

/// A value with its unit, to three digits; volts as V, mV or µV.
QString formatAmplitude(double value, const std::string& unit);

class TracePlot : public Plot {
public:
    static constexpr double longestSpanS = 20;

    explicit TracePlot(const QString& name, QWidget* parent = nullptr);

    /// Call first. Keeps the samples if only names or kinds have changed.
    void setChannels(const std::vector<Channel>& channels, double rateHz);
    void clearSamples();

    /// Live samples, channels interleaved. Draws nothing: call replot() once a frame.
    void append(std::span<const float> values);
    /// Marks that samples are missing before the next ones.
    void markGap();
    void setSpanS(double spanS);

    /// A fixed block, channels interleaved, whose first sample is at `startS` on the axis.
    void showBlock(std::span<const float> values, double startS = 0);
    /// For more than fits in memory: evenly spaced columns of lowest and highest values, channels interleaved.
    void showExtremes(std::vector<ValueRange> extremes, double startS, double endS);
    void setBands(std::vector<TraceBand> bands);

    /// `shared` fits the largest of the channels that have one unit, so that they can be compared.
    enum class Fit { shared, eachChannel };
    void setFit(Fit fit);
    /// One for each channel, or none. A faulty one has a scale of its own, or it would make the others look dead.
    void setFaulty(std::vector<bool> faulty);
    /// From a lane's middle to its edge, in the channel's unit. Empty fits the signal.
    void setHalfRange(std::optional<double> halfRange);

    /// The time under a horizontal position on canvas().
    double timeAt(double canvasX) const { return invTransform(QwtAxis::XBottom, canvasX); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Traces;
    Traces* traces_; // owned by the plot
};

} // namespace flexor
