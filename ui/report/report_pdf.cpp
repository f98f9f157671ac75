#include "ui/report/report_pdf.h"

#include "core/base/clock.h"
#include "core/coach/summary.h"
#include "ui/common/strings.h"
#include "ui/report/sheet.h"
#include "ui/subjects/progress_chart.h"
#include "ui/train/matrix_view.h"
#include "ui/train/results_view.h"
#include "ui/train/scatter_plot.h"

#include <qwt_plot_renderer.h>

namespace flexor {
namespace {

class ReportPdf {
    Q_DECLARE_TR_FUNCTIONS(flexor::ReportPdf)
public:
    explicit ReportPdf(const Report& report)
        : report_(report), analysis_(*report.analysis), model_(*analysis_.model), classifier_(*model_.classifier),
          sheet_(tr("Myoelectric training report"), tr("Flexor report · %1").arg(person()),
                 classifier_.simulated ? tr("SIMULATED DATA, NOT A PERSON'S") : QString(),
                 tr("Flexor is not a certified medical device. These figures support a clinician's judgement and do "
                    "not replace it.")) {}

    QByteArray write() {
        writeSummary();
        writeAdvice();
        writeFigures();
        writeTests();
        writeProgress();
        writeSessions();
        return sheet_.finish();
    }

private:
    QString person() const {
        return report_.subject.code.empty() ? tr("No subject code") : toQt(report_.subject.title());
    }

    void drawPlot(QwtPlot& plot, double heightPx) {
        sheet_.figure(heightPx, [&plot](QPainter& painter, const QRectF& area) {
            QwtPlotRenderer renderer;
            renderer.setDiscardFlag(QwtPlotRenderer::DiscardBackground);
            renderer.render(&plot, &painter, area);
            return area.height();
        });
    }

    void writeSummary() {
        const Subject& subject = report_.subject;
        const std::array sides{QString(), tr("Left"), tr("Right"), tr("Both")};
        TableRows facts{
            {tr("Subject"), person()},
            {tr("Affected side"), sides.at(static_cast<std::size_t>(subject.side))},
            {tr("Level of amputation"), toQt(subject.level)},
            {tr("Electrodes"), toQt(subject.electrodes)},
            {tr("Report made"), localTimeText(timestampNow())},
            {tr("Model"), tr("%1, made %2").arg(toQt(report_.modelName), localTimeText(classifier_.createdTime))}};
        for (const auto& [name, value] : factsOf(model_)) {
            facts.push_back({toQt(name), toQt(value)});
        }
        std::erase_if(facts, [](const QStringList& row) { return row.back().isEmpty(); });
        sheet_.title(tr("Myoelectric training report"));
        sheet_.table(facts, {0.24, 0.76}, false);
        sheet_.heading(tr("Result: %1").arg(toQt(headlineOf(model_))));
        if (const Notes basis = basisOf(model_); !basis.empty()) {
            sheet_.paragraph(toQt(join(textsOf(basis), " ")));
        }
        if (classifier_.simulated) {
            sheet_.paragraph(tr("This model was trained on simulated data. Its figures say nothing about a person."),
                             Status::warning);
        }
        sheet_.table(gestureRows(analysis_), {0.17, 0.1, 0.08, 0.12, 0.12, 0.12, 0.13, 0.16});
        sheet_.note(gestureRowsExplained());
    }

    void writeAdvice() {
        sheet_.heading(tr("Advice"));
        for (const Advice& advice : analysis_.advice) {
            sheet_.paragraph(toQt(advice.text), statusOf(advice.finding));
        }
        for (const auto& note : classifier_.notes) {
            sheet_.paragraph(toQt(note), Status::neutral);
        }
    }

    void writeFigures() {
        constexpr double noteRoomPx = 40;
        if (!model_.ownEvaluation().predictions.empty()) {
            const double heightPx = classifier_.gestures.size() > 7 ? 440 : 320;
            sheet_.heading(tr("Confusion matrix"), heightPx + noteRoomPx);
            sheet_.figure(heightPx, [this](QPainter& painter, const QRectF& area) {
                return paintMatrix(painter, area, analysis_);
            });
            sheet_.note(tr("Each row is a gesture that was asked for. Orange is a wrong movement, and grey is none."));
        }
        constexpr double scatterPx = 340;
        sheet_.heading(tr("Clusters"), scatterPx + noteRoomPx);
        ScatterPlot plot;
        plot.showExamples(report_.analysis);
        drawPlot(plot, scatterPx);
        sheet_.note(tr("Each point is a moment of training, on the two axes that separate the gestures best. "
                       "Clusters that overlap here may still lie apart on other axes."));
    }

    void writeTests() {
        constexpr std::size_t mostOfAKind = 10;
        sheet_.heading(tr("Outcome tests"));
        if (report_.tests.empty()) {
            sheet_.paragraph(tr("None is on file."));
        }
        for (const OutcomeKind kind : {OutcomeKind::motion, OutcomeKind::target}) {
            std::vector<OutcomeResult> tests = report_.tests;
            std::erase_if(tests, [kind](const OutcomeResult& test) { return test.parameters.kind != kind; });
            if (tests.empty()) {
                continue;
            }
            TableRows rows{{toQt(testName(kind))}};
            QStringList conditions;
            for (const OutcomeResult& test : std::span(tests).last(std::min(tests.size(), mostOfAKind))) {
                const QString condition = toQt(describe(test.parameters));
                if (!conditions.contains(condition)) {
                    conditions << condition;
                }
                rows.push_back(
                    {QString("%1 (%2)").arg(localTimeText(test.time)).arg(conditions.indexOf(condition) + 1)});
                for (const OutcomeFigure& figure : figuresOf(test)) {
                    rows.back() << toQt(figure.text);
                    if (rows.size() == 2) {
                        rows.front() << toQt(figure.name);
                    }
                }
                rows.back() << toQt(summaryOf(test));
            }
            rows.front() << tr("Trials");
            sheet_.table(rows, {0.26, 0.12, 0.12, 0.11, 0.12, 0.27});
            for (qsizetype index = 0; index < conditions.size(); ++index) {
                sheet_.note(QString("(%1) %2").arg(QString::number(index + 1), conditions[index]));
            }
            if (tests.size() > mostOfAKind) {
                sheet_.note(tr("These are the latest %1 of %2.").arg(mostOfAKind).arg(tests.size()));
            }
        }
    }

    void writeProgress() {
        constexpr double chartPx = 240;
        const bool any = std::ranges::any_of(report_.progress, [](const auto& one) { return one.points.size() > 1; });
        sheet_.heading(tr("Progress"), any ? chartPx : 30);
        if (!any) {
            return sheet_.paragraph(tr("There is no chart yet: it takes two models, or two tests of one kind."));
        }
        ProgressChart chart;
        chart.setSeries(report_.progress);
        drawPlot(chart, chartPx);
    }

    void writeSessions() {
        for (const auto& [session, findings] : report_.sessions) {
            const RecordingInfo& info = session.info;
            sheet_.heading(info.startTime.empty()
                               ? tr("Protocol and signal quality")
                               : tr("Protocol and signal quality, %1").arg(localTimeText(info.startTime)),
                           130);
            sheet_.note(tr("%1 · %2 · %3 s · gaps in the signal: %4")
                            .arg(toQt(session.file.filename()),
                                 info.simulated            ? tr("simulated")
                                 : info.device == "import" ? tr("imported")
                                                           : toQt(info.device),
                                 QString::number(qRound(info.durationS())), QString::number(info.gaps.size())));
            sheet_.paragraph(toQt(findings.protocol));
            if (!findings.check.empty()) {
                sheet_.paragraph(toQt(findings.check), Status::neutral);
            }
            QStringList good;
            for (std::size_t index = 0; index < findings.quality.size(); ++index) {
                const ChannelQuality& quality = findings.quality[index];
                const Channel& channel = info.channels[index];
                if (quality.verdict == Verdict::good) {
                    good << toQt(channel.name);
                } else if (quality.faulty()) {
                    sheet_.paragraph(tr("%1: %2, for %3 of the time. %4")
                                         .arg(toQt(channel.name), toQt(verdictText(quality, info.channels)),
                                              toQt(percent(quality.share)), toQt(remedyText(quality, channel))),
                                     Status::warning);
                } else {
                    sheet_.paragraph(tr("%1: too short to judge.").arg(toQt(channel.name)), Status::neutral);
                }
            }
            if (!good.empty()) {
                sheet_.paragraph(tr("Good signal: %1.").arg(good.join(", ")), Status::good);
            }
        }
        if (!report_.omissions.empty()) {
            sheet_.heading(tr("Missing from this report"));
        }
        for (const auto& omission : report_.omissions) {
            sheet_.paragraph(toQt(omission), Status::warning);
        }
    }

    const Report& report_;
    const ModelAnalysis& analysis_;
    const Model& model_;
    const Classifier& classifier_;
    Sheet sheet_;
};

} // namespace

std::string reportPdf(const Report& report) {
    return ReportPdf(report).write().toStdString();
}

} // namespace flexor
