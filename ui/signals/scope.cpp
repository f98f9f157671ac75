#include "ui/signals/scope.h"

#include "core/quality/signal_views.h"
#include "ui/common/saving.h"
#include "ui/common/strings.h"
#include "ui/plots/trace_plot.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <qwt_plot_curve.h>
#include <qwt_text.h>

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

enum View { rawView, filteredView, envelopeView };
enum ScaleChoice { fitAll, fitEach };

} // namespace

Scope::Scope()
    : traces_{new TracePlot(tr("Raw signals")), new TracePlot(tr("Filtered signals")), new TracePlot(tr("Envelopes"))},
      spectrum_(new Plot(tr("Spectrum"))), plots_(new QStackedWidget), view_(new QTabBar), span_(new QComboBox),
      scale_(new QComboBox), freeze_(makeButton(tr("Freeze"), "freeze")),
      facts_(makeLabel({}, TextRole::muted, "streamFacts")) {
    const std::tuple<Plot*, const char*, QString, QString> views[] = {
        {traces_[rawView], "rawTraces", tr("Raw"), tr("As it comes from the device, and as it is recorded")},
        {traces_[filteredView], "filteredTraces", tr("Filtered"), tr("20 to 450 Hz, without mains hum")},
        {traces_[envelopeView], "envelopeTraces", tr("Envelope"), tr("How hard each muscle works")},
        {spectrum_, "spectrum", tr("Spectrum"), tr("Power by frequency: hum is a spike at 50 or 60 Hz")}};
    for (const auto& [plot, objectName, name, meaning] : views) {
        plot->setObjectName(objectName);
        plots_->addWidget(plot);
        view_->setTabToolTip(view_->addTab(name), meaning);
    }
    view_->setObjectName("view");
    view_->setAccessibleName(tr("View"));
    view_->setExpanding(false);
    view_->setUsesScrollButtons(false);
    spectrum_->addGrid();
    spectrum_->addLegend();

    auto* save = makeButton(tr("Picture…"), "savePicture", ButtonRole::quiet);
    save->setIcon(themeIcon("save", theme::accent));
    auto* footer = new QHBoxLayout;
    footer->addWidget(facts_, 1);
    footer->addWidget(save);
    body()->addLayout(makeControls());
    body()->addWidget(plots_, 1);
    body()->addLayout(footer);
    connect(save, &QPushButton::clicked, this, [this] { savePictureAs(plots_->currentWidget()); });
    connect(view_, &QTabBar::currentChanged, this, [this](int view) {
        plots_->setCurrentIndex(view);
        span_->setEnabled(view <= envelopeView);
        scale_->setEnabled(view <= envelopeView);
        static_cast<Plot*>(plots_->currentWidget())->replot();
    });
}

Scope::~Scope() = default;

QHBoxLayout* Scope::makeControls() {
    span_->setObjectName("span");
    span_->setAccessibleName(tr("Time shown"));
    scale_->setObjectName("scale");
    scale_->setAccessibleName(tr("Scale"));
    scale_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(span_, &QComboBox::currentIndexChanged, this, [this] {
        for (TracePlot* plot : traces_) {
            plot->setSpanS(span_->currentData().toDouble());
        }
    });
    for (const double spanS : {0.2, 1.0, 2.0, 5.0, 10.0, TracePlot::longestSpanS}) {
        span_->addItem(tr("%L1 s").arg(spanS), spanS);
    }
    span_->setCurrentIndex(span_->findData(5.0));
    connect(scale_, &QComboBox::activated, this, &Scope::applyScale);

    freeze_->setCheckable(true);
    freeze_->setToolTip(tr("Holds the picture still. The device, and any recording, go on."));
    connect(freeze_, &QPushButton::toggled, this, [this](bool frozen) {
        freeze_->setText(frozen ? tr("Frozen: resume") : tr("Freeze"));
        if (!frozen) {
            restart();
        }
    });

    auto* controls = new QHBoxLayout;
    controls->addWidget(view_, 1);
    for (auto* box : {span_, scale_}) {
        box->setToolTip(box->accessibleName());
        controls->addWidget(box);
    }
    controls->addWidget(freeze_);
    return controls;
}

void Scope::setChannels(const std::vector<Channel>& channels, double rateHz) {
    const bool sameSignals = rateHz == rateHz_ && std::ranges::equal(channels, channels_, [](auto& one, auto& other) {
                                 return one.kind == other.kind && one.unit == other.unit;
                             });
    channels_ = channels;
    rateHz_ = rateHz;
    auto envelopes = channels;
    for (Channel& channel : envelopes) {
        channel.kind = SignalKind::envelope;
    }
    traces_[rawView]->setChannels(channels, rateHz);
    traces_[filteredView]->setChannels(channels, rateHz);
    traces_[envelopeView]->setChannels(envelopes, rateHz);
    if (!sameSignals) {
        offerScales();
        restart();
    }
}

void Scope::restart() {
    freeze_->setChecked(false);
    views_ = channels_.empty() ? nullptr : std::make_unique<SignalViews>(channels_, rateHz_);
    for (TracePlot* plot : traces_) {
        plot->clearSamples();
        plot->replot();
    }
    showSpectrum({}, 0);
}

void Scope::offerScales() {
    scale_->clear();
    scale_->addItems({tr("Fit all"), tr("Fit each")});
    const std::string unit = channels_.empty() ? "" : channels_.front().unit;
    const auto volts = {5e-5, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.05, 0.5, 2.5, 5.0};
    const auto others = {0.001, 0.01, 0.1, 1.0, 5.0, 25.0, 128.0, 512.0, 2048.0, 32768.0};
    for (const double halfRange : unit == "V" ? volts : others) {
        scale_->addItem("±" + formatAmplitude(halfRange, unit), halfRange);
    }
    applyScale();
}

void Scope::applyScale() {
    for (TracePlot* plot : traces_) {
        plot->setFit(scale_->currentIndex() == fitEach ? TracePlot::Fit::eachChannel : TracePlot::Fit::shared);
        plot->setHalfRange(scale_->currentIndex() > fitEach ? std::optional(scale_->currentData().toDouble())
                                                            : std::nullopt);
    }
}

void Scope::append(std::span<const float> values, bool afterGap) {
    if (freeze_->isChecked() || !views_) {
        return;
    }
    for (TracePlot* plot : traces_) {
        if (afterGap) {
            plot->markGap();
        }
    }
    const auto views = views_->push(values);
    traces_[rawView]->append(values);
    traces_[filteredView]->append(views.filtered);
    traces_[envelopeView]->append(views.envelope);
}

void Scope::redraw() {
    if (!freeze_->isChecked() && plots_->currentWidget() != spectrum_) {
        static_cast<Plot*>(plots_->currentWidget())->canvas()->update();
    }
}

void Scope::showSpectrum(const Spectrum& spectrum, std::size_t chosen) {
    if (freeze_->isChecked()) {
        return;
    }
    if (curves_.size() != spectrum.density.columns) {
        qDeleteAll(curves_);
        curves_.resize(spectrum.density.columns);
        for (auto& curve : curves_) {
            curve = new QwtPlotCurve;
            curve->attach(spectrum_);
        }
    }
    if (curves_.empty() || curves_.size() != channels_.size()) {
        return spectrum_->replot();
    }
    const bool volts = channels_[chosen].unit == "V";
    const double topHz = std::min(rateHz_ / 2, channels_[chosen].electrode == Electrode::surface ? 500.0 : 2500.0);
    const auto bins = std::min(spectrum.density.rows(), static_cast<std::size_t>(topHz / spectrum.stepHz) + 1);
    double highest = -1000;
    for (std::size_t channel = 0; channel < curves_.size(); ++channel) {
        QVector<QPointF> points;
        for (std::size_t bin = 1; bin < bins; ++bin) {
            const double decibels = 10 * std::log10(spectrum.density.row(bin)[channel] + 1e-30) + (volts ? 120 : 0);
            points << QPointF(static_cast<double>(bin) * spectrum.stepHz, decibels);
            highest = std::max(highest, decibels);
        }
        const bool marked = channel == chosen;
        QwtPlotCurve* curve = curves_[channel];
        curve->setSamples(points);
        curve->setTitle(plainText(tr("%1 (the other channels are grey)").arg(toQt(channels_[channel].name))));
        curve->setItemAttribute(QwtPlotItem::Legend, marked);
        curve->setPen(marked ? theme::accent : theme::line.darker(115), marked ? 2 : 0);
        curve->setRenderHint(QwtPlotItem::RenderAntialiased, marked);
        curve->setZ(marked ? 21 : 20);
    }
    const double top = 20 * std::ceil(highest / 20);
    spectrum_->setAxisTitles(tr("Frequency (Hz)"), volts ? tr("Power (dB re 1 µV²/Hz)") : tr("Power (dB)"));
    spectrum_->setAxisScale(QwtAxis::XBottom, 0, topHz);
    spectrum_->setAxisScale(QwtAxis::YLeft, top - 80, top, 20);
    if (spectrum_->isVisible()) {
        spectrum_->replot();
    }
}

void Scope::setVerdicts(const std::vector<ChannelQuality>& verdicts) {
    if (freeze_->isChecked()) {
        return;
    }
    std::vector<bool> faulty(verdicts.size());
    std::transform(verdicts.begin(), verdicts.end(), faulty.begin(), std::mem_fn(&ChannelQuality::faulty));
    for (TracePlot* plot : traces_) {
        plot->setFaulty(faulty);
    }
}

void Scope::setFacts(const QString& text) {
    facts_->setText(text);
}

} // namespace flexor
