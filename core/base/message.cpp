#include "core/base/message.h"

#include "core/base/files.h"
#include "core/base/language.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace flexor {

Message Message::verbatim(std::string_view text) {
    Message message{std::string(text)};
    message.verbatim_ = true;
    return message;
}

Message Message::argument(const std::filesystem::path& path) {
    return verbatim(toUtf8(path));
}

std::string Message::rendered(bool translate) const {
    if (verbatim_) {
        return id_;
    }
    std::string pattern = count_ == 1 ? singular_ : id_;
    if (translate) {
        pattern = translatedPattern(id_, count_).value_or(pattern);
    }
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        // A translation writes %L1 where the argument is a number that takes its language's decimal mark.
        const bool local = pattern.compare(at, 2, "%L") == 0;
        const std::size_t name = at + (local ? 2 : 1);
        const auto index = static_cast<std::size_t>(pattern[name] - '1');
        if (pattern[at] == '%' && count_ && pattern[name] == 'n') {
            text += std::to_string(*count_);
            at = name;
        } else if (pattern[at] == '%' && index < arguments_.size()) {
            const std::string argument = arguments_[index].rendered(translate);
            text += local && translate ? withLocalDecimalMark(argument) : argument;
            at = name;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

Json Message::toJson() const {
    if (verbatim_) {
        return id_;
    }
    Json json = count_ ? Json{{"id", id_}, {"one", singular_}, {"count", *count_}} : Json{{"id", id_}};
    for (const Message& argument : arguments_) {
        json["arguments"].push_back(argument.toJson());
    }
    return json;
}

Message Message::fromJson(const Json& json) {
    if (json.is_string()) {
        return verbatim(json.get<std::string>());
    }
    const auto id = json.at("id").get<std::string>();
    Message message = json.contains("count") ? Message(json.at("one"), id, json.at("count").get<int>()) : Message(id);
    for (const Json& argument : json.value("arguments", Json::array())) {
        message.arguments_.push_back(fromJson(argument));
    }
    return message;
}

std::vector<std::string> textsOf(std::span<const Message> messages) {
    return {messages.begin(), messages.end()};
}

Message percent(std::optional<double> share, int decimals) {
    if (!share) {
        return Message::verbatim("–");
    }
    const double highest = *share < 1 ? 100 - std::pow(10, -decimals) : 100 * *share;
    return Message("%1 %").with(formatFixed(std::min(100 * *share, highest), decimals));
}

} // namespace flexor
