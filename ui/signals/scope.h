// The live traces in their three views and the spectrum, with their controls. UI thread.
#pragma once

#include "core/quality/quality.h"
#include "ui/common/widgets.h"

#include <array>

class QComboBox;
class QStackedWidget;
class QTabBar;
class QwtPlotCurve;

namespace flexor {

class Plot;
class SignalViews;
class TracePlot;

class Scope : public Card {
    Q_OBJECT
public:
    Scope();
    ~Scope() override;

    /// Keeps the traces if only names have changed.
    void setChannels(const std::vector<Channel>& channels, double rateHz);
    /// Empties the traces and ends a freeze.
    void restart();
    /// Channels interleaved. Draws nothing until redraw().
    void append(std::span<const float> values, bool afterGap);
    void redraw();
    /// `chosen` stands out from the other channels.
    void showSpectrum(const Spectrum& spectrum, std::size_t chosen);
    /// So that a faulty channel does not set the others' scale. May be empty.
    void setVerdicts(const std::vector<ChannelQuality>& verdicts);
    void setFacts(const QString& text);

private:
    QHBoxLayout* makeControls();
    void offerScales();
    void applyScale();

    std::vector<Channel> channels_;
    double rateHz_ = 0;
    std::unique_ptr<SignalViews> views_;
    std::array<TracePlot*, 3> traces_;
    Plot* spectrum_;
    std::vector<QwtPlotCurve*> curves_;
    QStackedWidget* plots_;
    QTabBar* view_;
    QComboBox* span_;
    QComboBox* scale_;
    QPushButton* freeze_;
    QLabel* facts_;
};

} // namespace flexor
