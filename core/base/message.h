// Words for the user: an id with arguments, which is translated when it is shown and never before. Any thread.
#pragma once

#include "core/base/json.h"
#include "core/base/text.h"

#include <optional>
#include <vector>

namespace flexor {

/// `Message("%1 has no channel %2.").with(path, 3)`. The id is the English text. Arguments are never read as patterns.
class Message {
public:
    Message() = default;
    explicit Message(std::string id) : id_(std::move(id)) {}

    /// For a count, which stands as %n. A translation has as many forms as its language needs.
    Message(std::string one, std::string many, std::integral auto count)
        : id_(std::move(many)), singular_(std::move(one)), count_(static_cast<int>(count)) {}

    /// Text that no translation may touch, such as what a user typed.
    static Message verbatim(std::string_view text);

    template <typename... Arguments>
    Message with(const Arguments&... arguments) const {
        Message filled = *this;
        filled.arguments_ = {argument(arguments)...};
        return filled;
    }

    /// In the user's language.
    operator std::string() const { return rendered(true); }
    /// For a file that can hold only text.
    std::string english() const { return rendered(false); }

    Json toJson() const;
    /// Throws if it is not what toJson() gives.
    static Message fromJson(const Json& json);

    bool operator==(const Message&) const = default;

private:
    std::string rendered(bool translate) const;

    static Message argument(std::integral auto value) { return verbatim(std::to_string(value)); }
    static Message argument(std::floating_point auto value) { return verbatim(formatNumber(value)); }
    static Message argument(const std::convertible_to<std::string_view> auto& text) { return verbatim(text); }
    static Message argument(const Message& message) { return message; }
    static Message argument(const std::filesystem::path& path);

    std::string id_;
    std::string singular_;
    std::optional<int> count_;
    std::vector<Message> arguments_;
    bool verbatim_ = false;
};

/// Sentences about what was adapted or left out.
using Notes = std::vector<Message>;

/// In the user's language.
std::vector<std::string> textsOf(std::span<const Message> messages);

/// "93 %" for 0.93, or a dash for no value. Nothing short of 1 is rounded up to 100.
Message percent(std::optional<double> share, int decimals = 0);

} // namespace flexor
