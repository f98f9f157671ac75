#include "devices/host/plugin_files.h"

#include "core/base/files.h"
#include "core/base/message.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonObject>
#include <QLibrary>
#include <QPluginLoader>

#include <set>

namespace flexor {
namespace {

void load(const QString& file, const QString& iid, PluginScan& scan) {
    const auto path = pathFromUtf8(file.toStdString());
    const auto skip = [&](const std::string& reason) { scan.problems.push_back(skippedPlugin(path, reason)); };
    QPluginLoader loader(file);
    const QString found = loader.metaData().value("IID").toString();
    if (found == iid) {
        if (QObject* instance = loader.instance()) {
            scan.plugins.push_back({path, instance});
        } else {
            skip(loader.errorString().toStdString());
        }
    } else if (found.section('/', 0, 0) == iid.section('/', 0, 0)) {
        skip(Message("it was built for version %1 of the plugin interface, and this Flexor has version %2. Ask its "
                     "maker for a matching build.")
                 .with(found.section('/', 1).toStdString(), iid.section('/', 1).toStdString()));
    } else if (!found.startsWith("org.flexor.")) {
        skip(Message("it is damaged, or not a Flexor plugin. Remove it or install it again."));
    }
}

} // namespace

std::string skippedPlugin(const std::filesystem::path& file, const std::string& reason) {
    return Message("The plugin %1 was skipped: %2").with(file, reason);
}

std::vector<std::filesystem::path> pluginFolders(std::string_view kind) {
    const auto program = pathFromUtf8(QCoreApplication::applicationDirPath().toStdString());
    std::vector folders{program.parent_path() / "lib" / "flexor" / kind};
    for (const QString& folder :
         qEnvironmentVariable("FLEXOR_PLUGIN_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts)) {
        folders.push_back(pathFromUtf8(folder.toStdString()));
    }
    return folders;
}

PluginScan scanPlugins(std::span<const std::filesystem::path> folders, std::string_view iid) {
    PluginScan scan;
    std::set<QString> seen;
    for (const auto& folder : folders) {
        for (const auto& file : QDir(QString::fromStdString(toUtf8(folder))).entryInfoList(QDir::Files, QDir::Name)) {
            if (QLibrary::isLibrary(file.fileName()) && seen.insert(file.canonicalFilePath()).second) {
                load(file.absoluteFilePath(), QString::fromStdString(std::string(iid)), scan);
            }
        }
    }
    return scan;
}

} // namespace flexor
