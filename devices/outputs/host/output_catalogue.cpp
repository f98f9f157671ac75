#include "devices/outputs/host/output_catalogue.h"

#include "core/base/error.h"
#include "core/base/left_out.h"
#include "core/base/ranges.h"
#include "core/protocol/joint_ways.h"
#include "core/recording/recording.h"
#include "core/subjects/subject_library.h"
#include "devices/host/plugin_files.h"

#include <QEventLoop>
#include <nlohmann/json.hpp>

namespace flexor {
namespace {

constexpr const char* memoryKey = "output";

/// Keeps an output in the list whose plugin was not built, where it says why it cannot be used.
class LeftOutOutput : public plugin::OutputPlugin {
public:
    LeftOutOutput(std::string id, Message name, std::string_view library)
        : id_(std::move(id)), name_(std::move(name)), reason_(builtWithout(library)) {}

    plugin::OutputDescription describe() const override {
        return {id_, Message("%1 (unavailable)").with(name_), reason_};
    }

    std::unique_ptr<plugin::Link> open(const plugin::Settings&, std::stop_token) const override {
        throw Error(reason_);
    }

private:
    std::string id_;
    Message name_;
    Message reason_;
};

const std::vector<LeftOutOutput>& leftOutOutputs() {
    static const std::vector<LeftOutOutput> outputs{
#ifdef FLEXOR_WITHOUT_SERIAL_PORT
        {"ability-hand", Message("PSYONIC Ability Hand"), "Qt SerialPort"},
#endif
#ifdef FLEXOR_WITHOUT_SERIAL_BUS
        {"robo-limb", Message("Touch Bionics Robo-limb"), "Qt SerialBus"},
#endif
    };
    return outputs;
}

} // namespace

plugin::Settings Output::resolve(const SettingValues& given) const {
    return resolveSettings(description.settings, given, Message("The output \"%1\"").with(description.id));
}

std::vector<plugin::Choice> Output::choices(const std::string& key, const SettingValues& given) const {
    const QEventLoop dispatcher; // never run, but Qt's sockets need a thread that has one
    return plugin->choices(key, resolve(given));
}

const Output* OutputCatalogue::find(std::string_view id) const {
    const auto found = std::ranges::find_if(outputs, [&](const Output& output) { return output.description.id == id; });
    return found == outputs.end() ? nullptr : &*found;
}

OutputCatalogue loadOutputs() {
    auto scan = scanPlugins(pluginFolders("outputs"), FLEXOR_OUTPUT_IID);
    OutputCatalogue catalogue{.problems = std::move(scan.problems)};
    for (const auto& file : scan.plugins) {
        try {
            const auto* plugin = qobject_cast<plugin::OutputPlugin*>(file.instance);
            if (plugin == nullptr) {
                throw Error(Message("its class does not list the output interface in Q_INTERFACES."));
            }
            Output output{plugin->describe(), plugin};
            if (output.description.id.empty() || catalogue.find(output.description.id) != nullptr) {
                throw Error(Message("its output has no id, or one that another plugin uses."));
            }
            catalogue.outputs.push_back(std::move(output));
        } catch (const std::exception& error) {
            catalogue.problems.push_back(skippedPlugin(file.path, error.what()));
        }
    }
    std::ranges::sort(catalogue.outputs, {}, [](const Output& output) { return output.description.id; });
    for (const LeftOutOutput& output : leftOutOutputs()) {
        if (catalogue.find(output.describe().id) == nullptr) {
            catalogue.outputs.push_back({output.describe(), &output});
        }
    }
    return catalogue;
}

ActionMap actionsFor(const Output& output, std::span<const std::string> gestures, const ActionMap& chosen) {
    ActionMap actions;
    for (const auto& gesture : gestures) {
        if (gesture == restGesture) {
            continue;
        }
        const auto choice = chosen.find(gesture);
        std::string& id = actions[gesture];
        for (const auto& action : output.description.actions) {
            // A hand without a wrist makes the part of a pair that it can.
            const auto makes = [&](const std::string& part) { return contains(action.gestures, part); };
            if (choice != chosen.end() ? action.id == choice->second
                                       : makes(gesture) || std::ranges::any_of(partsOf(gesture), makes)) {
                id = action.id;
            }
        }
    }
    return actions;
}

OutputSetup rememberedOutput(const SubjectLibrary& library, const std::string& subjectCode) {
    try {
        const Json json = library.remembered(subjectCode, memoryKey);
        return {json.at("id").get<std::string>(), json.at("settings").get<SettingValues>(),
                json.at("actions").get<ActionMap>()};
    } catch (const std::exception&) {
        return {};
    }
}

void rememberOutput(const SubjectLibrary& library, const std::string& subjectCode, const OutputSetup& setup) {
    library.remember(subjectCode, memoryKey,
                     {{"id", setup.output}, {"settings", setup.settings}, {"actions", setup.actions}});
}

} // namespace flexor
