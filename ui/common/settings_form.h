// A form built from a plugin's declared settings, for devices and outputs alike. UI thread.
#pragma once

#include "devices/host/settings.h"

#include <QWidget>

#include <functional>

namespace flexor {

class Banner;
class Task;

/// Each editor is named "setting_<key>". Settings declared as advanced sit behind an expander.
class SettingsForm : public QWidget {
    Q_OBJECT
public:
    /// Asks the device which values a `discovered` setting can take. Runs on a background thread.
    using Discover = std::function<std::vector<plugin::Choice>(const std::string& key, const SettingValues& values)>;

    /// A value that is missing from `values`, or no longer fits, starts as the default.
    SettingsForm(const std::vector<plugin::Setting>& declared, const SettingValues& values, Discover discover = {},
                 QWidget* parent = nullptr);

    /// Every setting, checked. Throws a UsageError that names the first that does not fit.
    SettingValues values() const;

private:
    struct Field {
        plugin::Setting setting;
        std::function<QString()> text;
    };

    QWidget* addField(const plugin::Setting& setting, const QString& value);
    QWidget* addTextField(const plugin::Setting& setting, const QString& value);

    std::vector<Field> fields_;
    Discover discover_;
    Banner* banner_;
    Task* search_;
};

} // namespace flexor
