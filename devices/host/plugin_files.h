// Finds and loads plugins of one kind, and says why any was skipped. Any thread. Plugins are never unloaded.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

class QObject;

namespace flexor {

struct PluginFile {
    std::filesystem::path path{};
    QObject* instance = nullptr; ///< for qobject_cast to the interface
};

struct PluginScan {
    std::vector<PluginFile> plugins{};
    std::vector<std::string> problems{}; ///< a sentence for each skipped file, which names it
};

/// `../lib/flexor/<kind>` from the program's folder, then the folders in FLEXOR_PLUGIN_PATH.
std::vector<std::filesystem::path> pluginFolders(std::string_view kind);

/// `iid` is "org.flexor.<Kind>/<version>". A plugin of another version is skipped before any of its code runs;
/// Flexor's plugins of other kinds are passed over without a word.
PluginScan scanPlugins(std::span<const std::filesystem::path> folders, std::string_view iid);

/// The sentence for `problems`.
std::string skippedPlugin(const std::filesystem::path& file, const std::string& reason);

} // namespace flexor
