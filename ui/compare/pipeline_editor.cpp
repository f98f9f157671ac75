#include "ui/compare/pipeline_editor.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <nlohmann/json.hpp>

namespace flexor {

PipelineEditor::PipelineEditor(QWidget* parent)
    : QWidget(parent), presets_(presetPipelines()), preset_(new QComboBox),
      description_(makeLabel({}, TextRole::muted, "pipelineDescription")), banner_(new Banner), file_(new Task(this)) {
    preset_->setObjectName("preset");
    preset_->setAccessibleName(tr("Method"));
    preset_->setMaxVisibleItems(30);
    for (const auto& preset : presets_) {
        preset_->addItem(toQt(Message(preset.name)), toQt(preset.id));
    }
    preset_->setPlaceholderText(tr("Your own"));
    auto* load = makeButton(tr("Load…"), "loadPipeline");
    auto* save = makeButton(tr("Save…"), "savePipeline");
    auto* top = new QHBoxLayout;
    top->addWidget(makeLabel(tr("Method"), TextRole::caption));
    top->addWidget(preset_);
    top->addWidget(description_, 1);
    top->addWidget(load);
    top->addWidget(save);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(top);
    column->addWidget(banner_);
    auto* cards = new QHBoxLayout;
    column->addLayout(cards, 1);
    for (QWidget* card : {makeSignalCard(), makeFeatureCard(), makeDecisionCard()}) {
        cards->addWidget(card, 1);
    }

    connect(preset_, &QComboBox::currentIndexChanged, this,
            [this](int index) { setPipeline(presets_[static_cast<std::size_t>(index)]); });
    connect(load, &QPushButton::clicked, this, &PipelineEditor::load);
    connect(save, &QPushButton::clicked, this, &PipelineEditor::save);
    connect(file_, &Task::failed, banner_, &Banner::showError);
    setPipeline(presets_.front());
}

QWidget* PipelineEditor::makeSignalCard() {
    auto* card = new Card(tr("Filter and windows"));
    const auto addFilter = [&](const char* key, const QString& label, double highest, double FilterSettings::*member) {
        addNumber(
            card->body(), {key, toStd(label), 0.0, 0, highest},
            [member](const Pipeline& pipeline) { return pipeline.filter.*member; },
            [member](Pipeline& pipeline, double value) { pipeline.filter.*member = value; });
    };
    const auto addTime = [&](const char* key, const QString& label, double lowest, double Pipeline::*member) {
        addNumber(card->body(), {key, toStd(label), 0.0, lowest, 10'000}, member,
                  [member](Pipeline& pipeline, double value) { pipeline.*member = value; });
    };
    addFilter("low_hz", tr("Band from (Hz, 0 for none)"), 100'000, &FilterSettings::lowHz);
    addFilter("high_hz", tr("Band to (Hz, 0 for none)"), 100'000, &FilterSettings::highHz);
    addNumber(
        card->body(), {"order", toStd(tr("Filter order")), 0.0, 1, 8, true},
        [](const Pipeline& pipeline) { return pipeline.filter.order; },
        [](Pipeline& pipeline, double value) { pipeline.filter.order = static_cast<int>(value); });
    addFilter("notch_hz", tr("Mains notch (Hz, 0 for none)"), 1000, &FilterSettings::notchHz);
    addTime("window_ms", tr("Window (ms)"), 10, &Pipeline::windowMs);
    addTime("step_ms", tr("Time between decisions (ms)"), 1, &Pipeline::stepMs);
    addMethod(card->body(), Stage::segmentation, "segmentation", tr("Part of each repetition to learn from"),
              &Pipeline::segmentation);
    card->body()->addStretch();
    return card;
}

QWidget* PipelineEditor::makeFeatureCard() {
    auto* card = new Card(tr("Features"));
    featureColumn_ = new QVBoxLayout;
    card->body()->addLayout(featureColumn_);
    auto* add = makeButton(tr("Add"), "addFeature", ButtonRole::quiet);
    add->setAccessibleName(tr("Add a feature"));
    card->addHeaderWidget(add);
    gate_ = new QCheckBox(tr("Tell rest by muscle activity alone"));
    gate_->setObjectName("gate");
    gate_->setToolTip(plainToolTip(tr("For features that ignore amplitude, and so cannot see rest.")));
    card->body()->addWidget(gate_);
    card->body()->addStretch();
    connect(add, &QPushButton::clicked, this, [this] {
        addFeature({"mav"});
        showChange();
    });
    connect(gate_, &QCheckBox::toggled, this, [this](bool on) {
        edited_.gate = on;
        showChange();
    });
    return card;
}

QWidget* PipelineEditor::makeDecisionCard() {
    auto* card = new Card(tr("Decision"));
    addMethod(card->body(), Stage::scaling, "scaling", tr("Scaling"), &Pipeline::scaling);
    addMethod(card->body(), Stage::projection, "projection", tr("Projection"), &Pipeline::projection);
    addMethod(card->body(), Stage::classifier, "classifier", tr("Classifier"), &Pipeline::classifier);
    addMethod(card->body(), Stage::control, "control", tr("Control"), &Pipeline::control);
    card->body()->addStretch();
    return card;
}

void PipelineEditor::addNumber(QVBoxLayout* column, const ParameterInfo& info,
                               std::function<double(const Pipeline&)> get, std::function<void(Pipeline&, double)> set) {
    auto* box = makeNumberBox(info);
    box->setObjectName(toQt(info.key));
    box->setFixedWidth(140);
    auto* row = new QHBoxLayout;
    row->addWidget(makeLabel(toQt(info.label), TextRole::muted), 1);
    row->addWidget(box);
    column->addLayout(row);
    numbers_.push_back({box, std::move(get)});
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, set = std::move(set)](double value) {
        set(edited_, value);
        showChange();
    });
}

void PipelineEditor::addMethod(QVBoxLayout* column, Stage stage, const QString& name, const QString& title,
                               Method Pipeline::*member) {
    auto* editor = new MethodEditor(stage, name, title);
    column->addWidget(makeLabel(title, TextRole::caption));
    column->addWidget(editor);
    methods_.emplace_back(editor, member);
    connect(editor, &MethodEditor::changed, this, [this, editor, member] {
        edited_.*member = editor->method();
        showChange();
    });
}

void PipelineEditor::addFeature(const Method& method) {
    const QString name = "feature" + QString::number(++featuresMade_);
    auto* editor = new MethodEditor(Stage::feature, name, tr("Feature"));
    auto* remove = makeButton({}, name + "_remove", ButtonRole::quiet);
    remove->setIcon(themeIcon("close", theme::accent));
    remove->setAccessibleName(tr("Remove this feature"));
    remove->setToolTip(remove->accessibleName());
    editor->addWidget(remove);
    editor->setMethod(method);
    featureColumn_->addWidget(editor);
    features_.push_back(editor);
    connect(editor, &MethodEditor::changed, this, &PipelineEditor::showChange);
    connect(remove, &QPushButton::clicked, this, [this, editor] {
        std::erase(features_, editor);
        editor->hide();
        editor->deleteLater();
        showChange();
    });
}

void PipelineEditor::setPipeline(const Pipeline& pipeline) {
    origin_ = completed(pipeline);
    edited_ = origin_;
    for (const auto& number : numbers_) {
        const QSignalBlocker quiet(number.box);
        number.box->setValue(number.get(origin_));
    }
    for (const auto& [editor, member] : methods_) {
        editor->setMethod(origin_.*member);
    }
    const QSignalBlocker quiet(gate_);
    gate_->setChecked(origin_.gate);
    qDeleteAll(std::exchange(features_, {}));
    featuresMade_ = 0;
    for (const auto& feature : origin_.features) {
        addFeature(feature);
    }
    showChange();
}

Pipeline PipelineEditor::pipeline() const {
    Pipeline pipeline = edited_;
    pipeline.features.clear();
    std::ranges::transform(features_, std::back_inserter(pipeline.features), &MethodEditor::method);
    if (pipeline.filter.highHz > 0 && pipeline.filter.highHz <= pipeline.filter.lowHz) {
        throw Error(Message("\"Band to\" must lie above \"Band from\"."));
    }
    for (const MethodEditor* editor : findChildren<MethodEditor*>()) {
        if (!editor->isHidden()) {
            editor->requireValid();
        }
    }
    // The methods for envelopes are not shown, and would silently replace the edited ones.
    if (pipeline.segmentation != origin_.segmentation || pipeline.features != origin_.features ||
        pipeline.classifier != origin_.classifier) {
        pipeline.envelopes.reset();
    }
    if (pipeline != origin_) {
        pipeline.id = "custom";
        pipeline.name =
            origin_.id == pipeline.id ? origin_.name : toStd(tr("%1 (edited)").arg(toQt(Message(origin_.name))));
        pipeline.description.clear();
    }
    return completed(std::move(pipeline));
}

void PipelineEditor::showChange() {
    Pipeline current;
    banner_->clear();
    banner_->attempt([&] { current = pipeline(); });
    const auto preset = std::ranges::find(presets_, current);
    const QSignalBlocker quiet(preset_);
    preset_->setCurrentIndex(preset != presets_.end() ? static_cast<int>(preset - presets_.begin()) : -1);
    description_->setText(toQt(Message(current.description.empty() ? current.name : current.description)));
}

void PipelineEditor::load() {
    if (const auto file = chooseFileToOpen(this, tr("Load a method"), tr("Methods (*.json)"))) {
        file_->start([file](const Progress&) { return loadPipeline(toUtf8(*file)); },
                     [this](const Pipeline& loaded) { setPipeline(loaded); });
    }
}

void PipelineEditor::save() {
    banner_->attempt([this] {
        Pipeline saved = pipeline();
        if (const auto file = chooseFileToSave(this, tr("Save the method"), tr("method"), tr("Methods (*.json)"))) {
            // Without an id of its own, it is known by its file's name.
            saved.id = saved.id == "custom" ? "" : saved.id;
            file_->start([file, text = jsonText(pipelineToJson(saved))](
                             const Progress&) { writeFile(*file, text, IfExists::replace); },
                         [this, file] { banner_->showMessage(Status::good, tr("Saved as %1.").arg(toQt(*file))); });
        }
    });
}

} // namespace flexor
