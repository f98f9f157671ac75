#include "core/protocol/own_protocols.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/protocol/protocol_json.h"

#include <QString>

#include <array>

namespace flexor {
namespace {

/// Lower-case letters and digits joined by hyphens, numbered if need be until `isFree`.
template <typename IsFree>
std::string freeId(std::string_view name, const char* fallback, IsFree isFree) {
    constexpr qsizetype longest = 20;
    auto words = QString::fromUtf8(name.data(), static_cast<qsizetype>(name.size())).toLower();
    std::ranges::replace_if(
        words, [](QChar c) { return !c.isLetterOrNumber(); }, QChar(' '));
    words = words.simplified().left(longest).trimmed().replace(' ', '-');
    const std::string stem = words.isEmpty() ? fallback : words.toStdString();
    auto id = stem;
    for (int number = 2; !isFree(id); ++number) {
        id = stem + '-' + std::to_string(number);
    }
    return id;
}

/// What the editor lets through. validateProtocol() would refuse it by the keys of the file.
void requireSound(const Protocol& protocol) {
    if (protocol.breakEvery > 0 && protocol.breakS == 0) {
        throw Error(Message("Give a \"Length of a break\", or set \"Long break after\" to Never."));
    }
    if (std::max(protocol.gestures.size(), protocol.customGestures.size()) > limits::gestures) {
        throw Error(Message("A protocol can have %1 gestures at most.").with(limits::gestures));
    }
    if (protocol.conditions.size() > mostConditions) {
        throw Error(Message("\"Positions and efforts\" can have %1 rows at most.").with(mostConditions));
    }
    std::vector<std::string> names;
    for (const Condition& condition : protocol.conditions) {
        const auto refuse = [&](const Message& remedy) {
            throw Error(Message("\"Positions and efforts\", row %1: %2").with(names.size() + 1, remedy));
        };
        if (condition.name.empty() || contains(names, condition.name)) {
            refuse(Message("Give it a name of its own."));
        }
        if (condition.name.size() > longestId || condition.instruction.size() > longestText ||
            std::ranges::any_of(condition.name, [](unsigned char letter) { return letter < ' '; })) {
            refuse(Message("Shorten its name or its instruction to one line."));
        }
        if (condition.effort < 0 || condition.effort > 1) {
            refuse(Message("Its effort must be from 0 to 100 %."));
        }
        names.push_back(condition.name);
    }
    validateProtocol(protocol);
}

} // namespace

bool isResearchProtocol(std::string_view id) {
    constexpr std::array<std::string_view, 5> authors{"zhang-", "wang-", "villarejo-", "too-", "goen-"};
    return std::ranges::any_of(authors, [id](std::string_view author) { return id.starts_with(author); });
}

std::filesystem::path protocolFolder(const std::filesystem::path& library) {
    return library / "protocols";
}

std::vector<StoredProtocol> readProtocolFolder(const std::filesystem::path& folder,
                                               std::vector<std::string>& problems) {
    std::vector<StoredProtocol> found;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
        const auto name = lowerAscii(toUtf8(entry->path().filename()));
        try {
            if (name.ends_with(".json") && !name.starts_with('.')) {
                found.push_back({readProtocolFile(entry->path()), entry->path()});
            }
        } catch (const Error& problem) {
            problems.emplace_back(problem.what());
        }
    }
    if (error && error != std::errc::no_such_file_or_directory) {
        problems.push_back(Message("The protocols in %1 cannot be listed: %2.").with(folder, error.message()));
    }
    std::ranges::sort(found, {},
                      [](const auto& stored) { return std::pair(lowerAscii(stored.protocol.name), stored.file); });
    return found;
}

StoredProtocol addProtocol(const std::filesystem::path& folder, Protocol protocol) {
    const auto builtIn = builtInProtocols();
    // The prefix keeps clear of names that Windows reserves, such as "con".
    const auto fileOf = [&](const std::string& id) { return folder / pathFromUtf8("protocol-" + id + ".json"); };
    std::error_code error;
    protocol.id = freeId(protocol.name, "custom", [&](const std::string& id) {
        return !std::filesystem::exists(fileOf(id), error) && !contains(builtIn, id, &Protocol::id);
    });
    requireSound(protocol);
    if (std::filesystem::create_directories(folder, error); error) {
        throw Error(Message("The folder %1 cannot be made: %2.").with(folder, error.message()));
    }
    writeFile(fileOf(protocol.id), protocolToJson(protocol), IfExists::refuse);
    return {protocol, fileOf(protocol.id)};
}

void replaceProtocol(const StoredProtocol& stored) {
    requireSound(stored.protocol);
    writeFile(stored.file, protocolToJson(stored.protocol), IfExists::replace);
}

std::string newGestureId(std::string_view name, std::span<const Gesture> taken) {
    // gestureFor() also knows the built-in gestures by their other names.
    return freeId(name, "gesture",
                  [&](const std::string& id) { return !gestureFor(id).posed && !contains(taken, id, &Gesture::id); });
}

Protocol protocolOfGestures(const std::vector<std::string>& gestures, int repetitions, std::span<const Gesture> known) {
    Protocol protocol{.id = "chosen-gestures", .name = Message("Chosen gestures"), .repetitions = repetitions};
    for (const auto& id : gestures) {
        if (!contains(protocol.gestures, id)) {
            protocol.gestures.push_back(id);
            if (!isBuiltInGesture(id)) {
                protocol.customGestures.push_back(gestureFor(id, known));
            }
        }
    }
    return protocol;
}

} // namespace flexor
