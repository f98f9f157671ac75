#include "core/export/export.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/resources.h"
#include "core/control/controller.h"
#include "core/control/guards.h"
#include "core/export/sources.h"

#include <QCryptographicHash>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <fstream>
#include <list>
#include <set>

namespace flexor {
namespace {

namespace fs = std::filesystem;

constexpr const char* manifestName = "manifest.json";
constexpr const char* formatName = "flexor-export";
constexpr double weakAccuracy = 0.85;
constexpr double weakRecall = 0.7;

std::string percent(double share) {
    return formatFixed(100 * share, 1);
}

/// A recalibrated model's evaluation is that of the model before; the manifest says so beside it.
std::optional<double> heldOutAccuracy(const Model& model) {
    const Split split = model.evaluation.split;
    return split == Split::randomWindows || split == Split::trainingData ? std::nullopt
                                                                         : model.evaluation.balancedAccuracy();
}

Json channelsJson(const Model& model) {
    Json channels = Json::array();
    for (const Channel& channel : model.channels) {
        channels.push_back({{"name", channel.name},
                            {"unit", channel.unit},
                            {"kind", channel.kind == SignalKind::raw ? "raw" : "envelope"},
                            {"used", std::ranges::count(model.engine.channelMap, std::ssize(channels)) > 0}});
    }
    return channels;
}

std::string manifestOf(const Model& model, const ExportFiles& files) {
    Json checksums;
    for (const auto& [path, text] : files) {
        const QByteArrayView bytes(text.data(), static_cast<qsizetype>(text.size()));
        checksums[path] = QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().toStdString();
    }
    const std::string& unit = model.channels.front().unit;
    const bool oneUnit = std::ranges::count(model.channels, unit, &Channel::unit) == std::ssize(model.channels);
    const auto accuracy = heldOutAccuracy(model);
    const Footprint footprint = footprintOf(model);
    return jsonText({{"format", formatName},
                     {"format_version", exportFormatVersion},
                     {"flexor_version", programVersion()},
                     {"pipeline", model.pipeline.id},
                     {"subject_code", model.subjectCode},
                     {"trained", model.createdTime},
                     {"simulated", model.simulated},
                     {"recalibrations", model.recalibrations},
                     {"channel_count", model.channels.size()},
                     {"channels", channelsJson(model)},
                     {"sample_rate_hz", model.rateHz},
                     {"unit", oneUnit ? unit : "mixed"},
                     {"gestures", model.gestures},
                     {"held_out_accuracy", accuracy ? Json(*accuracy) : Json()},
                     {"split", splitId(model.evaluation.split)},
                     {"window_ms", model.windowMs()},
                     {"step_ms", model.stepMs()},
                     {"delay_ms", delayOf(model).totalMs()},
                     {"control", settingsToJson(model.control.settings)},
                     {"memory",
                      {{"flash_bytes", footprint.flashBytes()},
                       {"ram_bytes", footprint.ramBytes()},
                       {"constant_bytes", footprint.constantBytes},
                       {"state_bytes", footprint.stateBytes}}},
                     {"warnings", exportWarnings(model)},
                     {"checksum_algorithm", "sha256"},
                     {"checksums", checksums}});
}

ExportFiles filesOf(const Model& model) {
    ExportFiles files = runtimeFilesOf(model);
    std::string sources;
    for (const auto& [path, text] : files) {
        sources += path.ends_with(".cpp") ? "\n            " + path : "";
    }
    for (const auto& path : listResources("core/export/templates")) {
        files[path.substr(path.rfind('/') + 1)] = readResource(path);
    }
    constexpr std::string_view slot = " @RUNTIME_SOURCES@";
    std::string& cmake = files.at("CMakeLists.txt");
    cmake.replace(cmake.find(slot), slot.size(), sources);
    files["flexor_model.h"] = modelHeaderOf(model);
    files["model.cpp"] = modelSourceOf(model);
    std::string manifest = manifestOf(model, files);
    files[manifestName] = std::move(manifest);
    return files;
}

/// Only such names are ever removed, whatever a manifest lists.
bool isRuntimeFile(std::string_view path) {
    constexpr std::string_view folder = "runtime/";
    return path.starts_with(folder) && (path.ends_with(".h") || path.ends_with(".cpp")) &&
           path.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_.", folder.size()) == std::string_view::npos;
}

/// Throws unless the folder is missing, empty or an export.
std::set<std::string> earlierFiles(const fs::path& folder) {
    std::error_code error;
    if (!fs::exists(folder, error) || (fs::is_directory(folder, error) && fs::is_empty(folder, error))) {
        return {};
    }
    int version = 0;
    std::set<std::string> files{manifestName};
    try {
        const Json manifest = readJsonFile(folder / manifestName);
        version = manifest.at("format") == formatName ? manifest.at("format_version").get<int>() : 0;
        for (const auto& entry : manifest.at("checksums").items()) {
            files.insert(entry.key());
        }
    } catch (const std::exception&) {
        version = version > exportFormatVersion ? version : 0;
    }
    if (version > exportFormatVersion) {
        throw Error(Text::tr("%1 is an export from a newer version of Flexor. Choose another folder.").with(folder));
    }
    if (version < 1) {
        throw Error(Text::tr("%1 exists and is not an earlier export, so it was left as it is. "
                             "Choose a new or empty folder.")
                        .with(folder));
    }
    return files;
}

void writeAll(const ExportFiles& files, const fs::path& folder) {
    std::list<PendingFile> pending;
    for (const auto& [path, text] : files) {
        // The manifest is committed first, so that a folder that was cut off is still known as an export.
        const auto place = path == manifestName ? pending.begin() : pending.end();
        std::ofstream stream(pending.emplace(place, folder / path, IfExists::replace)->path(), std::ios::binary);
        stream << text;
        stream.close();
        if (!stream) {
            throw Error(Text::tr("%1 could not be written. Check the space and the permissions.").with(folder / path));
        }
    }
    for (auto& file : pending) {
        file.commit();
    }
}

} // namespace

std::vector<std::string> exportWarnings(const Model& model) {
    std::vector<std::string> warnings;
    if (model.simulated) {
        warnings.push_back(Text::tr("This model was trained on simulated signals. It will not follow a real arm."));
    }
    const auto accuracy = heldOutAccuracy(model);
    if (!accuracy) {
        warnings.push_back(
            Text::tr("This model was never tested on held-out repetitions, so its accuracy is unknown."));
    } else if (*accuracy < weakAccuracy) {
        warnings.push_back(
            Text::tr("This model is weak: it is right %1 % of the time. Record again, or use fewer gestures.")
                .with(percent(*accuracy)));
    }
    std::vector<std::string> weak;
    const auto recalls = model.evaluation.recalls();
    for (std::size_t gesture = 0; accuracy && gesture < recalls.size(); ++gesture) {
        if (recalls[gesture].value_or(1) < weakRecall) {
            weak.push_back(Text::tr("%1 (%2 %)").with(model.evaluation.gestures[gesture], percent(*recalls[gesture])));
        }
    }
    if (!weak.empty()) {
        warnings.push_back(Text::tr("These gestures are often not recognised: %1.").with(join(weak)));
    }
    if (restGestureOf(model) == runtime::noGesture) {
        warnings.push_back(Text::tr("This model has no rest gesture. The hand stops only when the signal is weak, "
                                    "unclear or unfamiliar."));
    }
    if (const Delay delay = delayOf(model); delay.isLong()) {
        warnings.push_back(Text::tr("The hand will follow %1 ms late. Above 300 ms, control feels sluggish.")
                               .with(formatFixed(delay.totalMs(), 0)));
    }
    return warnings;
}

int kilobytes(std::size_t bytes) {
    return static_cast<int>((bytes + 1023) / 1024);
}

std::vector<std::string> budgetProblems(const Footprint& footprint, const Budget& budget) {
    std::vector<std::string> problems;
    if (const int needed = kilobytes(footprint.flashBytes()); needed > budget.flashKb) {
        problems.push_back(
            Text::tr("The model needs %1 KB of flash, but the budget is %2 KB.").with(needed, budget.flashKb));
    }
    if (const int needed = kilobytes(footprint.ramBytes()); needed > budget.ramKb) {
        problems.push_back(
            Text::tr("The model needs %1 KB of RAM, but the budget is %2 KB.").with(needed, budget.ramKb));
    }
    return problems;
}

fs::path exportFolderIn(const fs::path& chosen, const Model& model) {
    try {
        earlierFiles(chosen);
        return chosen;
    } catch (const Error&) {
        std::string name = "flexor-export" + (model.subjectCode.empty() ? "" : '-' + model.subjectCode.substr(0, 40));
        std::ranges::replace_if(
            name, [](unsigned char c) { return c > 127 || std::isalnum(c) == 0; }, '-');
        fs::path folder = chosen / name;
        for (int number = 2; fs::exists(folder); ++number) {
            folder = chosen / (name + '-' + std::to_string(number));
        }
        return folder;
    }
}

void exportModel(const Model& model, const fs::path& folder) {
    if (folder.empty()) {
        throw UsageError(Text::tr("The export needs the name of a folder."));
    }
    const std::set<std::string> earlier = earlierFiles(folder);
    const ExportFiles files = filesOf(model);
    std::error_code error;
    for (const auto& [path, text] : files) {
        if (!earlier.contains(path) && fs::exists(folder / path, error) && readFile(folder / path) != text) {
            throw Error(Text::tr("%1 is not part of the earlier export, so it was left as it is. Move it, or choose "
                                 "another folder.")
                            .with(folder / path));
        }
    }
    const bool madeFolder = !fs::exists(folder, error);
    const bool madeRuntime = fs::create_directories(folder / "runtime", error);
    if (error) {
        throw Error(Text::tr("The folder %1 could not be made: %2.").with(folder, error.message()));
    }
    try {
        writeAll(files, folder);
    } catch (...) {
        // These remove only empty folders.
        if (madeRuntime && fs::remove(folder / "runtime", error) && madeFolder) {
            fs::remove(folder, error);
        }
        throw;
    }
    for (const auto& path : earlier) {
        if (!files.contains(path) && isRuntimeFile(path)) {
            fs::remove(folder / path, error);
        }
    }
}

} // namespace flexor
