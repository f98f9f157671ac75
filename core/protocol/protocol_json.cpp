#include "core/protocol/protocol_json.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/protocol/cues.h"
#include "core/recording/recording.h"

#include <QByteArray>
#include <nlohmann/json.hpp>

#include <cmath>

namespace flexor {
namespace {

constexpr int formatVersion = 1;
constexpr std::size_t mostHolds = 10'000;
constexpr std::size_t longestPicture = std::size_t{2} << 20U;

const std::vector<std::string> partNames{"thumb", "index", "middle", "ring", "little", "wrist", "forearm"};
const std::vector<std::string> orderNames{"rounds", "blocks", "random"};

/// One value of a file, with its place there for messages.
struct Field {
    const Json* json; ///< null if the file leaves it out
    const std::string& source;
    std::string path;

    [[noreturn]] void refuse(const std::string& rule) const {
        throw Error(path.empty() ? Message("%1 %2.").with(source, rule)
                                 : Message("%1: \"%2\" %3.").with(source, path, rule));
    }

    Field operator[](const std::string& key) const {
        const bool present = json != nullptr && json->contains(key);
        return {present ? &json->at(key) : nullptr, source, path.empty() ? key : path + '.' + key};
    }

    const Field& required() const {
        if (json == nullptr) {
            refuse(Message("is missing"));
        }
        return *this;
    }

    /// A misspelt key would otherwise change a sitting in silence.
    void allowOnly(const std::vector<std::string>& keys) const {
        if (json == nullptr) {
            return;
        }
        if (!json->is_object()) {
            refuse(Message("must be an object, in { }"));
        }
        for (auto item = json->begin(); item != json->end(); ++item) {
            if (std::ranges::find(keys, item.key()) == keys.end()) {
                (*this)[item.key()].refuse(Message("is not a known field. Known here: %1").with(join(keys)));
            }
        }
    }

    std::vector<Field> items(std::size_t most) const {
        if (json != nullptr && (!json->is_array() || json->size() > most)) {
            refuse(Message("must be a list, in [ ], of at most %1 items").with(most));
        }
        std::vector<Field> fields;
        for (std::size_t at = 0; json != nullptr && at < json->size(); ++at) {
            fields.push_back({&json->at(at), source, path + '[' + std::to_string(at) + ']'});
        }
        return fields;
    }

    /// Leaves `value` as it is if the field is absent.
    template <typename Number>
    void read(Number& value, double low, double high) const {
        if (json == nullptr) {
            return;
        }
        constexpr bool whole = std::is_integral_v<Number>;
        const double number = json->is_number() ? json->get<double>() : std::nan("");
        if (!(number >= low && number <= high) || (whole && number != std::floor(number))) {
            refuse(whole ? Message("must be a whole number from %1 to %2").with(std::llround(low), std::llround(high))
                         : Message("must be a number from %1 to %2").with(low, high));
        }
        value = static_cast<Number>(number);
    }

    std::string text(std::size_t longest = longestText) const {
        if (json != nullptr && (!json->is_string() || json->get_ref<const std::string&>().size() > longest)) {
            refuse(Message("must be text, in quotes, of at most %1 bytes").with(longest));
        }
        return json == nullptr ? "" : json->get<std::string>();
    }

    /// Wide enough for an imported label, so that any gesture can be recorded again.
    std::string id() const {
        auto value = required().text(longestId);
        const auto awkward = [](unsigned char c) { return c < ' '; };
        if (value.empty() || trimmed(value) != value || std::ranges::any_of(value, awkward)) {
            refuse(Message("must be a short name without line breaks or blanks at its ends"));
        }
        return value;
    }

    template <typename Enum>
    Enum choice(const std::vector<std::string>& names) const {
        const auto found = std::ranges::find(names, lowerAscii(text()));
        if (found == names.end()) {
            refuse(Message("must be one of: %1").with(join(names)));
        }
        return static_cast<Enum>(found - names.begin());
    }

    std::string newId(std::vector<std::string>& earlier) const {
        auto value = id();
        if (contains(earlier, value)) {
            refuse(Message("repeats \"%1\"; each may be listed once").with(value));
        }
        earlier.push_back(value);
        return value;
    }
};

void checkVersion(const Field& root) {
    if (!root.json->is_object()) {
        root.refuse(Message("must be an object, in { }"));
    }
    int version = 0;
    root["format_version"].required().read(version, 1, 1e6);
    if (version > formatVersion) {
        throw Error(Message("%1 has format version %2, from a newer Flexor; this one reads version %3. Update Flexor.")
                        .with(root.source, version, formatVersion));
    }
}

HandPose readPose(const Field& field) {
    field.allowOnly({"pronation", "wrist_flexion", "wrist_deviation", "thumb", "index", "middle", "ring", "little"});
    HandPose pose;
    field["pronation"].read(pose.pronation, -120, 120);
    field["wrist_flexion"].read(pose.wristFlexion, -90, 90);
    field["wrist_deviation"].read(pose.wristDeviation, -60, 60);
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        const auto list = field[partNames[digit]];
        if (list.json == nullptr) {
            continue;
        }
        const auto angles = list.items(4);
        if (angles.size() != 4) {
            list.refuse(Message("must hold four angles: spread, base, middle, tip"));
        }
        auto& [spread, base, middle, tip] = pose.digits[digit];
        angles[0].read(spread, -45, 90);
        angles[1].read(base, -60, 120);
        angles[2].read(middle, -60, 120);
        angles[3].read(tip, -60, 120);
    }
    return pose;
}

std::string readPicture(const Field& field) {
    auto bytes = QByteArray::fromBase64(QByteArray::fromStdString(field.text(longestPicture))).toStdString();
    if (field.json != nullptr && !bytes.starts_with("\x89PNG") && !bytes.starts_with("\xFF\xD8")) {
        field.refuse(Message("must be a PNG or JPEG file in Base64"));
    }
    return bytes;
}

Gesture readGesture(const Field& field, std::vector<std::string>& earlierIds) {
    field.allowOnly({"id", "name", "instruction", "pose", "view", "arrows", "picture", "other_names"});
    Gesture gesture{.id = field["id"].newId(earlierIds),
                    .name = field["name"].text(),
                    .instruction = field["instruction"].text(),
                    .posed = field["pose"].json != nullptr,
                    .pose = readPose(field["pose"]),
                    .picture = readPicture(field["picture"])};
    if (gesture.name.empty()) {
        gesture.name = gesture.id;
    }
    const auto view = field["view"];
    view.allowOnly({"around", "tilt", "turn"});
    view["around"].read(gesture.view.around, -360, 360);
    view["tilt"].read(gesture.view.tilt, -90, 90);
    view["turn"].read(gesture.view.turn, -360, 360);
    for (const auto& part : field["arrows"].items(partNames.size())) {
        gesture.arrows.push_back(part.choice<HandPart>(partNames));
    }
    return gesture;
}

void readGestures(const Field& root, Protocol& protocol) {
    std::vector<std::string> customIds;
    for (const auto& field : root["custom_gestures"].items(limits::gestures)) {
        if (protocol.customGestures.emplace_back(readGesture(field, customIds)).id == restGesture) {
            field["id"].refuse(Message("may not be \"rest\", which always means no movement"));
        }
    }
    for (const auto& field : root["gestures"].required().items(limits::gestures)) {
        const auto id = field.newId(protocol.gestures);
        if (!isBuiltInGesture(id) && !contains(customIds, id)) {
            field.refuse(Message("names the unknown gesture \"%1\". Describe it under \"custom_gestures\", or take an "
                                 "id from \"flexor-cli protocols --gestures\"")
                             .with(id));
        }
    }
    if (protocol.gestures.empty()) {
        root["gestures"].refuse(Message("must list at least one gesture"));
    }
}

Protocol readProtocol(const Json& json, const std::string& source) {
    const Field root{&json, source, {}};
    checkVersion(root);
    root.allowOnly({"format_version", "id", "name", "description", "gestures", "custom_gestures", "repetitions",
                    "order", "seed", "ready_s", "hold_s", "relax_s", "break_every", "break_s", "effort", "conditions"});
    Protocol protocol{.id = root["id"].id(), .name = root["name"].text(), .description = root["description"].text()};
    if (protocol.name.empty()) {
        protocol.name = protocol.id;
    }
    readGestures(root, protocol);
    root["repetitions"].read(protocol.repetitions, 1, 1000);
    if (root["order"].json != nullptr) {
        protocol.order = root["order"].choice<GestureOrder>(orderNames);
    }
    root["seed"].read(protocol.seed, 0, UINT32_MAX);
    root["ready_s"].read(protocol.readyS, 0, 600);
    root["hold_s"].read(protocol.holdS, 0.2, 600);
    root["relax_s"].read(protocol.relaxS, 0, 600);
    root["break_every"].read(protocol.breakEvery, 0, mostHolds);
    root["break_s"].read(protocol.breakS, 0, 3600);
    root["effort"].read(protocol.effort, 0, 1);
    if (protocol.breakEvery > 0 && protocol.breakS == 0) {
        root["break_s"].refuse(Message("must give the length of the breaks that \"break_every\" asks for"));
    }
    std::vector<std::string> names;
    for (const auto& field : root["conditions"].items(mostConditions)) {
        field.allowOnly({"name", "instruction", "effort"});
        protocol.conditions.push_back({field["name"].newId(names), field["instruction"].text()});
        field["effort"].read(protocol.conditions.back().effort, 0, 1);
    }
    const auto holds = protocol.gestures.size() * static_cast<std::size_t>(protocol.repetitions) *
                       std::max<std::size_t>(names.size(), 1);
    if (holds > mostHolds || durationS(cuesOf(protocol)) > limits::durationS) {
        root.refuse(Message("is too long: the limits are %1 holds and %2. Ask for fewer repetitions")
                        .with(mostHolds, durationText(limits::durationS)));
    }
    return protocol;
}

Json gestureJson(const Gesture& gesture) {
    Json json{{"id", gesture.id}, {"name", gesture.name}, {"instruction", gesture.instruction}};
    if (gesture.posed) {
        auto& pose = json["pose"];
        pose["pronation"] = gesture.pose.pronation;
        pose["wrist_flexion"] = gesture.pose.wristFlexion;
        pose["wrist_deviation"] = gesture.pose.wristDeviation;
        for (std::size_t digit = 0; digit < digitCount; ++digit) {
            const auto& angles = gesture.pose.digits[digit];
            pose[partNames[digit]] = std::vector{angles.spread, angles.base, angles.middle, angles.tip};
        }
        json["view"] = {{"around", gesture.view.around}, {"tilt", gesture.view.tilt}, {"turn", gesture.view.turn}};
    }
    for (const auto part : gesture.arrows) {
        json["arrows"].push_back(partNames[static_cast<std::size_t>(part)]);
    }
    if (!gesture.picture.empty()) {
        json["picture"] = QByteArray::fromStdString(gesture.picture).toBase64().toStdString();
    }
    return json;
}

} // namespace

std::vector<CatalogueEntry> catalogueFromJson(std::string_view text, const std::string& source) {
    const auto json = parseJson(text, source);
    const Field root{&json, source, {}};
    checkVersion(root);
    std::vector<CatalogueEntry> entries;
    std::vector<std::string> ids;
    for (const auto& field : root["gestures"].items(limits::gestures)) {
        entries.push_back({readGesture(field, ids)});
        for (const auto& name : field["other_names"].items(limits::gestures)) {
            entries.back().otherNames.push_back(name.text());
        }
    }
    return entries;
}

Protocol protocolFromJson(std::string_view text, const std::string& source) {
    return readProtocol(parseJson(text, source), source);
}

Protocol readProtocolFile(const std::filesystem::path& path) {
    return readProtocol(readJsonFile(path), toUtf8(path));
}

std::string protocolToJson(const Protocol& protocol) {
    Json json;
    json["format_version"] = formatVersion;
    json["id"] = protocol.id;
    json["name"] = protocol.name;
    json["description"] = protocol.description;
    json["gestures"] = protocol.gestures;
    json["repetitions"] = protocol.repetitions;
    json["order"] = orderNames[static_cast<std::size_t>(protocol.order)];
    json["seed"] = protocol.seed;
    json["ready_s"] = protocol.readyS;
    json["hold_s"] = protocol.holdS;
    json["relax_s"] = protocol.relaxS;
    json["break_every"] = protocol.breakEvery;
    json["break_s"] = protocol.breakS;
    json["effort"] = protocol.effort;
    for (const auto& gesture : protocol.customGestures) {
        json["custom_gestures"].push_back(gestureJson(gesture));
    }
    for (const auto& condition : protocol.conditions) {
        json["conditions"].push_back(
            {{"name", condition.name}, {"instruction", condition.instruction}, {"effort", condition.effort}});
    }
    return jsonText(json);
}

} // namespace flexor
