// Translatable UTF-8 messages for code that keeps Qt out of its headers. Any thread.
#pragma once

#include <concepts>
#include <filesystem>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

namespace flexor {

/// Up to seven significant digits, with a decimal point in every locale.
std::string formatNumber(double value);
std::string formatFixed(double value, int decimals);

std::string join(std::span<const std::string> parts, std::string_view separator = ", ");
std::string_view trimmed(std::string_view text);
std::string lowerAscii(std::string_view text);

/// `Text::tr("%1 has %2 channels.").with(path, count)`. Arguments are inserted once and never read as patterns.
class Text {
public:
    static Text tr(const char* source);

    template <typename... Arguments>
    std::string with(const Arguments&... arguments) const {
        return filled({shown(arguments)...});
    }

    operator std::string() const { return pattern_; }

private:
    explicit Text(std::string pattern) : pattern_(std::move(pattern)) {}
    std::string filled(std::initializer_list<std::string> arguments) const;

    static std::string shown(std::integral auto value) { return std::to_string(value); }
    static std::string shown(std::floating_point auto value) { return formatNumber(value); }
    static std::string shown(const std::convertible_to<std::string_view> auto& text) { return std::string(text); }
    static std::string shown(const Text& text) { return text; }
    static std::string shown(const std::filesystem::path& path);

    std::string pattern_;
};

} // namespace flexor
