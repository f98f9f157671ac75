#include "core/sites/placement.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace flexor {
namespace {

constexpr int placementVersion = 1;
constexpr auto placementFileName = "placement.json";
constexpr auto photoFileName = "placement.png";

std::optional<PlacedElectrode> electrodeFromJson(const Json& json) {
    const auto face = json.at("face").get<std::string>();
    const ForearmSpot spot{face == "palm" ? ForearmFace::palm : ForearmFace::back, json.at("along").get<double>(),
                           json.at("across").get<double>()};
    if ((face != "palm" && face != "back") || spot.along < 0 || spot.along > 1 || std::abs(spot.across) > 1) {
        return std::nullopt;
    }
    return PlacedElectrode{json.at("name").get<std::string>(), spot, json.at("note").get<std::string>()};
}

} // namespace

void Placement::put(PlacedElectrode electrode) {
    const auto same = std::ranges::find(electrodes, electrode.name, &PlacedElectrode::name);
    (same == electrodes.end() ? electrodes.emplace_back() : *same) = std::move(electrode);
}

void Placement::putRing(std::span<const std::string> names) {
    for (std::size_t index = 0; index < names.size(); ++index) {
        const double turn = (static_cast<double>(index) + 0.5) / static_cast<double>(names.size());
        // Each face is drawn unrolled, so that electrodes near its edges do not hide each other.
        put({names[index], turn <= 0.5 ? ForearmSpot{ForearmFace::palm, 0.25, 1 - 4 * turn}
                                       : ForearmSpot{ForearmFace::back, 0.25, 4 * turn - 3}});
    }
}

Placement loadPlacement(const SubjectLibrary& library, const std::string& code) {
    const auto path = library.folderOf(code) / placementFileName;
    if (!std::filesystem::exists(path)) {
        return {};
    }
    const Json json = readJsonFile(path);
    const Error damaged(
        Message("The placement %1 is damaged. Restore that file from a backup, or delete it.").with(path));
    try {
        if (const auto version = json.at("format_version").get<double>(); version > placementVersion) {
            throw Error(Message("%1 is from a newer version of Flexor (format %2). Update Flexor to open it.")
                            .with(path, version));
        }
        Placement placement{json.at("time").get<std::string>()};
        for (const Json& entry : json.at("electrodes").get<std::vector<Json>>()) {
            const auto electrode = electrodeFromJson(entry);
            if (!electrode) {
                throw Error(damaged);
            }
            placement.electrodes.push_back(*electrode);
        }
        return placement;
    } catch (const Json::exception&) {
        throw Error(damaged);
    }
}

void savePlacement(const Placement& placement, const SubjectLibrary& library, const std::string& code) {
    Json json{{"format_version", placementVersion}, {"time", placement.time}, {"electrodes", Json::array()}};
    for (const PlacedElectrode& electrode : placement.electrodes) {
        json["electrodes"].push_back({{"name", electrode.name},
                                      {"face", electrode.spot.face == ForearmFace::palm ? "palm" : "back"},
                                      {"along", electrode.spot.along},
                                      {"across", electrode.spot.across},
                                      {"note", electrode.note}});
    }
    writeFile(library.folderOf(code) / placementFileName, jsonText(json), IfExists::replace);
}

std::string loadPlacementPhoto(const SubjectLibrary& library, const std::string& code) {
    const auto path = library.folderOf(code) / photoFileName;
    return std::filesystem::exists(path) ? readFile(path) : std::string();
}

void savePlacementPhoto(std::string_view png, const SubjectLibrary& library, const std::string& code) {
    const auto path = library.folderOf(code) / photoFileName;
    std::error_code error;
    if (!png.empty()) {
        writeFile(path, png, IfExists::replace);
    } else if (std::filesystem::remove(path, error); error) {
        throw Error(Message("%1 cannot be deleted: %2.").with(path, error.message()));
    }
}

} // namespace flexor
