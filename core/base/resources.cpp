#include "core/base/resources.h"

#include "core/base/error.h"

#include <QDirIterator>
#include <QFile>

#include <algorithm>

namespace flexor {
namespace {

QString resourceName(std::string_view path) {
    return QString::fromStdString(":/" + std::string(path));
}

} // namespace

std::string_view programVersion() {
    return FLEXOR_VERSION;
}

std::string readResource(std::string_view path) {
    QFile file(resourceName(path));
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(Message("This build of Flexor lacks its file %1. Install Flexor again.").with(path));
    }
    return file.readAll().toStdString();
}

std::vector<std::string> listResources(std::string_view folder) {
    std::vector<std::string> paths;
    for (QDirIterator files(resourceName(folder), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        paths.push_back(files.next().mid(2).toStdString());
    }
    std::ranges::sort(paths);
    return paths;
}

} // namespace flexor
