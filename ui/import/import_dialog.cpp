#include "ui/import/import_dialog.h"

#include "core/base/ranges.h"
#include "core/protocol/gesture.h"
#include "core/recording/overview.h"
#include "core/subjects/imports.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"
#include "ui/import/import_form.h"
#include "ui/page/sitting.h"
#include "ui/plots/trace_plot.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QLabel>
#include <QLocale>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QTimer>

namespace flexor {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostTraces = 16;
constexpr SampleIndex traceColumns = 1400;
constexpr int typingPauseMs = 250;

/// Until the rate is known the traces have no time axis, and any rate draws them alike.
double drawnRateHz(const RecordingInfo& info) {
    return info.rateHz > 0 ? info.rateHz : 1000;
}

struct Preview {
    ImportResult result{};
    bool importedBefore = false;
    std::vector<ValueRange> extremes{}; ///< of the first `mostTraces` channels
    std::vector<float> values{};        ///< instead, where the samples are few
};

template <typename Value>
std::vector<Value> firstChannels(const std::vector<Value>& values, std::size_t channels) {
    std::vector<Value> kept;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (i % channels < mostTraces) {
            kept.push_back(values[i]);
        }
    }
    return kept;
}

Preview makePreview(const std::vector<fs::path>& paths, const ImportOptions& options, const Progress& progress) {
    Preview preview{previewImport(paths, options, progress)};
    Recording recording = preview.result.recording;
    const SampleIndex count = recording.info.sampleCount;
    const std::size_t channels = recording.info.channels.size();
    recording.info.rateHz = drawnRateHz(recording.info);
    if (count > traceColumns * Overview::finestBucket(recording.info)) {
        const Overview overview(recording, progress.silent());
        preview.extremes = firstChannels(overview.extremes(0, count, traceColumns), channels);
    } else if (count > 0) {
        preview.values = firstChannels(recording.read(0, count), channels);
    }
    preview.result.recording.samples.reset();
    return preview;
}

class ImportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(flexor::ImportDialog)
public:
    ImportDialog(QWidget* parent, Sitting& sitting, std::vector<fs::path> paths, ImportedHandler imported)
        : QDialog(parent), sitting_(sitting), code_(sitting.subject()->code), paths_(std::move(paths)),
          imported_(std::move(imported)) {
        setObjectName("importDialog");
        setWindowTitle(tr("Import a recording"));
        setAttribute(Qt::WA_DeleteOnClose);
        setModal(true);
        layOut();
        resize(QSize(1120, 660).boundedTo(screen()->availableSize() * 0.95));

        pause_.setSingleShot(true);
        connect(&pause_, &QTimer::timeout, this, [this] { startPreview(); });
        connect(form_, &ImportForm::changed, this, [this] {
            previewing_.abandon();
            accept_->setEnabled(false);
            pause_.start(typingPauseMs);
        });
        connect(&previewing_, &Task::failed, this, [this](const QString& message) { showFailure(message); });
        connect(&importing_, &Task::failed, banner_, &Banner::showError);
        connect(&importing_, &Task::runningChanged, this, [this](bool running) {
            form_->setEnabled(!running);
            accept_->setEnabled(!running);
            reject_->setVisible(!running);
        });
        connect(accept_, &QPushButton::clicked, this, [this] { startImport(); });
        connect(reject_, &QPushButton::clicked, this, &QDialog::reject);
        startPreview();
    }

    /// An import that completes while it is being cancelled must still be announced, so the dialog outlasts it.
    void reject() override {
        if (importing_.running()) {
            importing_.cancel();
        } else {
            QDialog::reject();
        }
    }

private:
    void layOut() {
        const QString name = toQt(paths_[0].has_filename() ? paths_[0].filename() : paths_[0].parent_path().filename());
        auto* title = makeLabel(paths_.size() == 1 ? tr("Import %1 for %2").arg(name, toQt(code_))
                                                   : tr("Import %1 files for %2").arg(paths_.size()).arg(toQt(code_)),
                                TextRole::heading);
        title->setWordWrap(true);
        form_->setFixedWidth(350);
        plot_->setFit(TracePlot::Fit::eachChannel);
        plot_->setAccessibleName(tr("Preview of the channels"));
        remarks_->setObjectName("remarks");
        remarks_->setAccessibleName(tr("Questions and notes"));
        remarks_->setWidgetResizable(true);
        remarks_->setFrameShape(QFrame::NoFrame);

        remarks_->hide();
        accept_->setEnabled(false);
        accept_->setDefault(true);

        auto* card = new Card;
        card->body()->addWidget(plot_, 1);
        auto* right = new QVBoxLayout;
        right->addWidget(remarks_);
        right->addWidget(card, 1);
        auto* middle = new QHBoxLayout;
        middle->setSpacing(16);
        middle->addWidget(form_);
        middle->addLayout(right, 1);
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(new TaskBar(&importing_), 3);
        buttons->addStretch(1);
        buttons->addWidget(accept_);
        buttons->addWidget(reject_);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(20, 16, 20, 16);
        layout->setSpacing(8);
        layout->addWidget(title);
        layout->addWidget(summary_);
        layout->addSpacing(4);
        layout->addWidget(banner_);
        layout->addLayout(middle, 1);
        layout->addLayout(buttons);
    }

    void startPreview() {
        if (shown_.columns.empty()) {
            summary_->setText(tr("Reading…"));
        }
        previewing_.start(
            [library = sitting_.library(), code = code_, paths = paths_,
             options = form_->options()](const Progress& progress) {
                Preview preview = makePreview(paths, options, progress);
                preview.importedBefore = wasImported(library, code, preview.result.recording.name);
                return preview;
            },
            [this](Preview preview) {
                shown_ = std::move(preview.result);
                importedBefore_ = preview.importedBefore;
                banner_->clear();
                form_->showPreview(shown_);
                showSummary();
                showRemarks();
                showTraces(preview);
            });
    }

    void showFailure(const QString& message) {
        banner_->showError(message);
        if (shown_.columns.empty()) {
            summary_->clear();
        }
    }

    void showSummary() {
        const RecordingInfo& info = shown_.recording.info;
        QStringList parts{toQt(shown_.format)};
        if (shown_.fileCount > 1) {
            parts << tr("%1 files, joined into one session").arg(shown_.fileCount);
        }
        if (info.sampleCount > 0) {
            parts << (info.channels.size() > mostTraces
                          ? tr("%1 channels (the first %2 are shown)").arg(info.channels.size()).arg(mostTraces)
                          : toQt(Message("%n channel", "%n channels", info.channels.size())));
            const QString length = info.rateHz > 0 ? tr("%1 s").arg(locale().toString(info.durationS(), 'f', 1))
                                                   : tr("%1 samples").arg(info.sampleCount);
            parts << (shown_.complete ? length : tr("the first %1 are shown").arg(length));
            parts << (info.spans.empty() ? tr("no labels: add them under Review after the import")
                                         : tr("labelled repetitions: %1").arg(info.spans.size()));
        }
        parts.removeAll(QString());
        summary_->setText(parts.join("  ·  "));
    }

    /// Signs that the wrong file was chosen.
    QStringList doubts() const {
        const RecordingInfo& info = shown_.recording.info;
        QStringList doubts;
        if (!info.subjectCode.empty() && info.subjectCode != code_) {
            doubts << tr("This session was recorded for subject %1. The copy will belong to %2.")
                          .arg(toQt(info.subjectCode), toQt(code_));
        }
        if (importedBefore_) {
            doubts << tr("A file of this name has been imported for %1 before.").arg(toQt(code_));
        }
        if (shown_.complete && info.rateHz > 0 && info.durationS() < 1) {
            doubts << tr("It lasts less than a second. Check that it is a recording, and check the rate.");
        }
        return doubts;
    }

    void showRemarks() {
        auto* list = new QWidget;
        auto* layout = new QVBoxLayout(list);
        layout->setContentsMargins({});
        const auto add = [&](Status status, const std::string& text) {
            auto* label = new StatusLabel;
            label->setWordWrap(true);
            label->setStatus(status, toQt(text));
            layout->addWidget(label);
        };
        for (const QString& doubt : doubts()) {
            add(Status::warning, toStd(doubt));
        }
        const auto addQuestions = [&](bool blocking) {
            for (const Question& question : shown_.questions) {
                if (question.blocks == blocking) {
                    add(blocking ? Status::warning : Status::neutral, question.text);
                }
            }
        };
        addQuestions(true);
        QStringList counts;
        for (const auto& [gesture, count] : repetitionCounts(shown_.recording.info)) {
            counts << tr("%1 (%2)").arg(toQt(gestureName(gesture)), QString::number(count));
        }
        if (!counts.isEmpty()) {
            const QString text = shown_.complete ? tr("Gestures and their repetitions: %1.")
                                                 : tr("Gestures and their repetitions in the part shown: %1.");
            add(Status::neutral, toStd(text.arg(counts.join(", "))));
        }
        addQuestions(false);
        for (const std::string& note : shown_.notes) {
            add(Status::neutral, note);
        }
        const bool any = layout->count() > 0;
        layout->addStretch();
        remarks_->setWidget(list);
        list->show();
        remarks_->setFixedHeight(std::clamp(list->heightForWidth(width() - form_->width() - 80), 24, 170));
        remarks_->setVisible(any);
        accept_->setEnabled(std::ranges::none_of(shown_.questions, &Question::blocks));
    }

    void showTraces(Preview& preview) {
        const RecordingInfo& info = shown_.recording.info;
        const double rateHz = drawnRateHz(info);
        std::vector<Channel> channels = info.channels;
        channels.resize(std::min(channels.size(), mostTraces));
        plot_->setAxisVisible(QwtAxis::XBottom, info.rateHz > 0);
        plot_->setChannels(channels, rateHz);
        plot_->clearSamples();
        const auto seconds = [&](SampleIndex sample) { return static_cast<double>(sample) / rateHz; };
        if (!preview.extremes.empty()) {
            plot_->showExtremes(std::move(preview.extremes), 0, seconds(info.sampleCount));
        } else if (!preview.values.empty()) {
            plot_->showBlock(preview.values);
        }
        constexpr std::size_t mostBands = 1000;
        std::vector<TraceBand> bands;
        std::map<std::string, std::size_t> colours;
        for (const Span& span : std::span(info.spans).first(std::min(info.spans.size(), mostBands))) {
            const std::size_t colour = colours.emplace(span.gesture, colours.size()).first->second;
            bands.push_back({seconds(span.start), seconds(span.end), toQt(gestureName(span.gesture)),
                             span.gesture == restGesture ? theme::line : seriesColour(colour)});
        }
        for (const Gap& gap : std::span(info.gaps).first(std::min(info.gaps.size(), mostBands))) {
            bands.push_back({seconds(gap.sample), seconds(gap.sample), {}, theme::muted});
        }
        plot_->setBands(std::move(bands));
    }

    /// What the whole files gave: a session, or questions that the preview did not reach.
    struct Outcome {
        ImportedSession session{};
        std::vector<Question> questions{};
    };

    static Outcome importInto(const SubjectLibrary& library, const std::string& code,
                              const std::vector<fs::path>& paths, const ImportOptions& options,
                              const Progress& progress) {
        try {
            return {importForSubject(library, code, paths, options, progress.stage(0, 1, toStd(tr("Importing"))))};
        } catch (const BadRow& error) {
            return {.questions = {error.question()}};
        } catch (const QuestionError& error) {
            return {.questions = error.questions()};
        }
    }

    void startImport() {
        banner_->clear();
        importing_.start([library = sitting_.library(), code = code_, paths = paths_, options = form_->options()](
                             const Progress& progress) { return importInto(library, code, paths, options, progress); },
                         [this](const Outcome& outcome) { finish(outcome); });
    }

    void finish(const Outcome& outcome) {
        if (outcome.session.file.empty()) {
            shown_.questions = outcome.questions;
            form_->showPreview(shown_);
            showRemarks();
            return;
        }
        accept();
        emit sitting_.subjectFilesChanged();
        if (imported_) {
            std::vector<std::string> unseen = outcome.session.notes;
            std::erase_if(unseen, [this](const std::string& note) { return contains(shown_.notes, note); });
            imported_(outcome.session.file, unseen);
        }
    }

    Sitting& sitting_;
    std::string code_;
    std::vector<fs::path> paths_;
    ImportedHandler imported_;
    ImportResult shown_;
    bool importedBefore_ = false;
    Task previewing_;
    Task importing_;
    QTimer pause_;
    ImportForm* form_ = new ImportForm;
    QLabel* summary_ = makeLabel({}, TextRole::muted, "summary");
    Banner* banner_ = new Banner;
    QScrollArea* remarks_ = new QScrollArea;
    TracePlot* plot_ = new TracePlot("preview");
    QPushButton* accept_ = makeButton(tr("Import"), "accept", ButtonRole::primary);
    QPushButton* reject_ = makeButton(tr("Cancel"), "reject");
};

} // namespace

void openImportDialog(QWidget* parent, Sitting& sitting, std::vector<fs::path> paths, ImportedHandler imported) {
    if (sitting.subject() && !paths.empty()) {
        (new ImportDialog(parent, sitting, std::move(paths), std::move(imported)))->show();
    }
}

QString importFileFilter() {
    QStringList patterns;
    for (const std::string& extension : importableExtensions()) {
        patterns << "*." + toQt(extension) << "*." + toQt(extension).toUpper();
    }
    return ImportDialog::tr("Recordings (%1);;All files (*)").arg(patterns.join(' '));
}

} // namespace flexor
