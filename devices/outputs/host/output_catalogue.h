// The outputs that the installed plugins offer, and what each gesture makes them do. Any thread.
#pragma once

#include "devices/host/settings.h"
#include "devices/outputs/output_plugin.h"

namespace flexor {

class SubjectLibrary;

struct Output {
    plugin::OutputDescription description{};
    const plugin::OutputPlugin* plugin = nullptr;

    /// Throws a UsageError for an unknown key or a value that does not fit.
    plugin::Settings resolve(const SettingValues& given) const;

    /// The values that a `discovered` setting can take. May wait and throw: not for the UI thread.
    std::vector<plugin::Choice> choices(const std::string& key, const SettingValues& given) const;
};

struct OutputCatalogue {
    std::vector<Output> outputs{};       ///< by id
    std::vector<std::string> problems{}; ///< a sentence for each plugin that was skipped

    /// Null if there is none.
    const Output* find(std::string_view id) const;
};

/// From pluginFolders("outputs").
OutputCatalogue loadOutputs();

/// An action's id for each gesture's id. A gesture with no entry, or an empty one, moves nothing.
using ActionMap = std::map<std::string, std::string>;

/// For each gesture but rest: its action in `chosen` if the output has that, else the one that the output suggests.
ActionMap actionsFor(const Output& output, std::span<const std::string> gestures, const ActionMap& chosen = {});

struct OutputSetup {
    std::string output{}; ///< the id
    SettingValues settings{};
    ActionMap actions{};
    bool operator==(const OutputSetup&) const = default;
};

/// The subject's last set-up; empty if there is none or it cannot be read.
OutputSetup rememberedOutput(const SubjectLibrary& library, const std::string& subjectCode);
void rememberOutput(const SubjectLibrary& library, const std::string& subjectCode, const OutputSetup& setup);

} // namespace flexor
