#include "ui/common/settings_form.h"

#include "core/base/error.h"
#include "ui/common/dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/task.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QSpinBox>

namespace flexor {
namespace {

using plugin::SettingType;

QString startingValue(const plugin::Setting& setting, const SettingValues& values) {
    const auto given = values.find(setting.key);
    try {
        return toQt(given == values.end() ? setting.defaultValue : checkedValue(setting, given->second));
    } catch (const UsageError&) {
        return toQt(setting.defaultValue);
    }
}

template <typename Editor>
Editor* makeEditor(const plugin::Setting& setting) {
    auto* editor = new Editor;
    editor->setObjectName("setting_" + toQt(setting.key));
    editor->setAccessibleName(toQt(setting.label));
    editor->setAccessibleDescription(toQt(setting.help));
    return editor;
}

/// A choice replaces a text, and joins or leaves a list.
void offerChoices(const std::vector<plugin::Choice>& choices, bool list, QLineEdit* editor, QWidget* anchor) {
    const auto chosen = [editor] {
        QStringList items = editor->text().split(',');
        for (QString& item : items) {
            item = item.trimmed();
        }
        items.removeAll(QString());
        return items;
    };
    auto* menu = new QMenu(anchor);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const auto& choice : choices) {
        const QString value = toQt(choice.value);
        auto* action = menu->addAction(withoutShortcut(choice.label.empty() ? value : toQt(choice.label)));
        action->setCheckable(true);
        action->setChecked(list ? chosen().contains(value) : editor->text() == value);
        QObject::connect(action, &QAction::triggered, editor, [=] {
            QStringList items = list ? chosen() : QStringList();
            if (items.removeAll(value) == 0) {
                items << value;
            }
            editor->setText(items.join(','));
        });
    }
    menu->popup(anchor->mapToGlobal(anchor->rect().bottomLeft()));
}

} // namespace

SettingsForm::SettingsForm(const std::vector<plugin::Setting>& declared, const SettingValues& values, Discover discover,
                           QWidget* parent)
    : QWidget(parent), discover_(std::move(discover)), banner_(new Banner), search_(Task::outliving(this)) {
    auto* basic = new QFormLayout;
    auto* advanced = new QFormLayout;
    for (const auto& setting : declared) {
        auto* form = setting.advanced ? advanced : basic;
        auto* field = new QVBoxLayout;
        field->setSpacing(2);
        field->addWidget(addField(setting, startingValue(setting, values)));
        if (!setting.help.empty()) {
            field->addWidget(makeLabel(toQt(setting.help), TextRole::muted));
        }
        auto* label = makeLabel(setting.type == SettingType::flag ? QString() : toQt(setting.label));
        label->setFixedWidth(160);
        label->setAlignment(Qt::AlignTop);
        label->setContentsMargins(0, 6, 0, 0);
        form->addRow(label, field);
        form->setVerticalSpacing(10);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(banner_);
    layout->addWidget(new TaskBar(search_));
    layout->addLayout(basic);
    auto* expander = new Expander;
    expander->body()->addLayout(advanced);
    layout->addWidget(expander);
    if (advanced->rowCount() == 0) {
        expander->hide();
    }
    layout->addStretch();
    connect(search_, &Task::failed, banner_, &Banner::showError);
}

SettingValues SettingsForm::values() const {
    SettingValues values;
    for (const auto& [setting, text] : fields_) {
        values[setting.key] = checkedValue(setting, toStd(text()));
    }
    return values;
}

QWidget* SettingsForm::addField(const plugin::Setting& setting, const QString& value) {
    constexpr double widest = std::numeric_limits<int>::max();
    switch (setting.type) {
    case SettingType::flag: {
        auto* box = makeEditor<QCheckBox>(setting);
        box->setText(withoutShortcut(toQt(setting.label)));
        box->setChecked(value == "true");
        fields_.push_back({setting, [box] { return QString(box->isChecked() ? "true" : "false"); }});
        return box;
    }
    case SettingType::choice: {
        auto* box = makeEditor<QComboBox>(setting);
        for (const auto& choice : setting.choices) {
            box->addItem(toQt(choice.label.empty() ? choice.value : choice.label), toQt(choice.value));
        }
        box->setCurrentIndex(box->findData(value));
        fields_.push_back({setting, [box] { return box->currentData().toString(); }});
        return box;
    }
    case SettingType::integer: {
        auto* box = makeEditor<QSpinBox>(setting);
        box->setRange(static_cast<int>(std::max(setting.minimum, -widest)),
                      static_cast<int>(std::min(setting.maximum, widest)));
        box->setValue(value.toInt());
        fields_.push_back({setting, [box] { return QString::number(box->value()); }});
        return box;
    }
    default:
        return addTextField(setting, value);
    }
}

QWidget* SettingsForm::addTextField(const plugin::Setting& setting, const QString& value) {
    auto* editor = makeEditor<QLineEdit>(setting);
    editor->setText(value);
    editor->setToolTip(plainToolTip(toQt(acceptedValues(setting))));
    const bool number = setting.type == SettingType::number;
    fields_.push_back({setting, [editor, number] {
                           return number ? editor->text().replace(QLocale().decimalPoint(), ".") : editor->text();
                       }});

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(editor, 1);
    if (setting.type == SettingType::file) {
        auto* browse = makeButton(tr("Choose…"), "browse_" + toQt(setting.key));
        layout->addWidget(browse);
        connect(browse, &QPushButton::clicked, this, [editor = QPointer(editor)] {
            // The form may be replaced while the chooser is open.
            if (const auto file = chooseFileToOpen(editor, editor->accessibleName()); file && editor) {
                editor->setText(toQt(*file));
            }
        });
    } else if (!setting.choices.empty() || (setting.discovered && discover_)) {
        auto* find = makeButton(setting.discovered ? tr("Find…") : tr("Choose…"), "find_" + toQt(setting.key));
        layout->addWidget(find);
        const auto offer = [=, this](const std::vector<plugin::Choice>& choices) {
            if (choices.empty()) {
                banner_->showMessage(Status::warning, tr("Nothing was found. Is the device on and plugged in?"));
            } else {
                offerChoices(choices, setting.type != SettingType::text, editor, find);
            }
        };
        connect(find, &QPushButton::clicked, this, [=, this] {
            banner_->clear();
            banner_->attempt([&] {
                if (!setting.discovered || !discover_) {
                    return offer(setting.choices);
                }
                search_->start([discover = discover_, key = setting.key,
                                others = values()](const Progress&) { return discover(key, others); },
                               offer);
            });
        });
    }
    return row;
}

} // namespace flexor
