#include "ui/compare/method_editor.h"

#include "core/base/ranges.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QWheelEvent>

namespace flexor {
namespace {

/// Scrolling down the form must not change what the pointer passes over.
template <typename Widget>
class Steady : public Widget {
public:
    Steady() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { this->hasFocus() ? Widget::wheelEvent(event) : event->ignore(); }
};

class NumberBox : public Steady<QDoubleSpinBox> {
public:
    QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }
};

} // namespace

QDoubleSpinBox* makeNumberBox(const ParameterInfo& info) {
    auto* box = new NumberBox;
    box->setDecimals(info.whole ? 0 : 6);
    box->setRange(info.lowest, info.highest);
    if (!info.whole) {
        box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    }
    box->setAccessibleName(toQt(info.label));
    return box;
}

MethodEditor::MethodEditor(Stage stage, const QString& name, const QString& title, QWidget* parent)
    : QWidget(parent), stage_(stage), type_(new Steady<QComboBox>), header_(new QHBoxLayout) {
    type_->setObjectName(name);
    type_->setAccessibleName(title);
    type_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    type_->setMaxVisibleItems(30);
    for (const auto& info : allMethods()) {
        if (info.stage == stage) {
            type_->addItem(toQt(info.label), toQt(info.type));
        }
    }
    type_->setHidden(type_->count() < 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(header_);
    header_->addWidget(type_, 1);
    connect(type_, &QComboBox::currentIndexChanged, this, [this] {
        setMethod({toStd(type_->currentData().toString())});
        emit changed();
    });
}

void MethodEditor::setMethod(const Method& method) {
    const MethodInfo& info = findMethod(stage_, method.type);
    method_ = method;
    const QSignalBlocker quiet(type_);
    type_->setCurrentIndex(type_->findData(toQt(method_.type)));
    type_->setToolTip(plainToolTip(type_->currentText()));
    delete parameters_;
    parameters_ = new QWidget;
    auto* form = new QVBoxLayout(parameters_);
    form->setContentsMargins({});
    QWidget* previous = header_->itemAt(header_->count() - 1)->widget();
    layout()->addWidget(parameters_);
    for (const auto& parameter : info.parameters) {
        method_.parameters.emplace(parameter.key, parameter.defaultValue);
        QWidget* editor = editorFor(parameter);
        editor->setObjectName(type_->objectName() + '_' + toQt(parameter.key));
        editor->setAccessibleName(toQt(parameter.label));
        editor->setFixedWidth(140);
        auto* row = new QHBoxLayout;
        row->addWidget(makeLabel(toQt(parameter.label), TextRole::muted), 1);
        row->addWidget(editor);
        form->addLayout(row);
        setTabOrder(previous, editor);
        previous = editor;
    }
    parameters_->setHidden(info.parameters.empty());
}

void MethodEditor::requireValid() const {
    for (const ParameterInfo& info : findMethod(stage_, method_.type).parameters) {
        if (std::holds_alternative<std::vector<double>>(info.defaultValue)) {
            checkParameter(Message("\"%1\"").with(info.label), info, method_.parameters.at(info.key));
        }
    }
}

void MethodEditor::addWidget(QWidget* widget) {
    header_->addWidget(widget);
}

QWidget* MethodEditor::editorFor(const ParameterInfo& info) {
    const auto set = [this, key = info.key](ParameterValue value) {
        method_.parameters[key] = std::move(value);
        emit changed();
    };
    if (std::holds_alternative<double>(info.defaultValue)) {
        auto* box = makeNumberBox(info);
        box->setValue(method_.number(info.key));
        connect(box, &QDoubleSpinBox::valueChanged, this, set);
        return box;
    }
    if (std::holds_alternative<std::string>(info.defaultValue)) {
        auto* box = new Steady<QComboBox>;
        for (const auto& choice : info.choices) {
            box->addItem(toQt(choice));
        }
        box->setCurrentText(toQt(method_.text(info.key)));
        connect(box, &QComboBox::currentTextChanged, this, [set](const QString& text) { set(toStd(text)); });
        return box;
    }
    QStringList words;
    for (const double number : method_.list(info.key)) {
        words << QString::number(number);
    }
    auto* line = new QLineEdit(words.join(", "));
    line->setCursorPosition(0);
    line->setValidator(new QRegularExpressionValidator(QRegularExpression(R"((\d+(\.\d*)?(, ?| |$))*)"), line));
    connect(line, &QLineEdit::textChanged, this, [set](QString text) {
        auto numbers = mapped(text.replace(',', ' ').split(' ', Qt::SkipEmptyParts),
                              [&](const auto& word) { return word.toDouble(); });
        set(numbers);
    });
    return line;
}

} // namespace flexor
