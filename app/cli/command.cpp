#include "app/cli/command.h"

#include "core/base/files.h"

#include <CLI/CLI.hpp>

#include <cmath>

namespace flexor::cli {
namespace {

template <typename Value>
Value parsed(const std::string& names, const std::string& word) {
    if constexpr (std::is_same_v<Value, Path>) {
        return pathFromUtf8(word);
    } else if constexpr (std::is_same_v<Value, std::string>) {
        return word;
    } else {
        Value number{};
        if (!CLI::detail::lexical_cast(word, number) || !std::isfinite(number)) {
            throw CLI::ValidationError(
                names, '"' + word + (std::is_integral_v<Value> ? "\" is not a whole number" : "\" is not a number"));
        }
        return number;
    }
}

/// The option's callback owns the storage.
template <typename Value, typename Storage>
CLI::Option* declare(CLI::App& app, const std::string& names, const std::string& help,
                     std::shared_ptr<Storage> storage) {
    const auto store = [storage, names](const CLI::results_t& words) {
        for (const auto& word : words) {
            if constexpr (std::is_same_v<Storage, std::vector<Value>>) {
                storage->push_back(parsed<Value>(names, word));
            } else {
                *storage = parsed<Value>(names, word);
            }
        }
        return true;
    };
    return app.add_option(names, CLI::callback_t(store), help)
        ->type_name(std::is_arithmetic_v<Value>   ? "NUMBER"
                    : std::is_same_v<Value, Path> ? "PATH"
                                                  : "TEXT");
}

} // namespace

template <typename Value>
const Value& Command::required(const std::string& names, const std::string& help) const {
    const auto storage = std::make_shared<Value>();
    declare<Value>(*app_, names, help, storage)->required();
    return *storage;
}

template <typename Value>
const std::optional<Value>& Command::optional(const std::string& names, const std::string& help) const {
    const auto storage = std::make_shared<std::optional<Value>>();
    declare<Value>(*app_, names, help, storage);
    return *storage;
}

template <typename Value>
const std::vector<Value>& Command::many(const std::string& names, const std::string& help, int atLeast) const {
    const auto storage = std::make_shared<std::vector<Value>>();
    auto* option = declare<Value>(*app_, names, help, storage)->required(atLeast > 0)->take_all();
    if (option->get_positional()) {
        option->expected(1, -1)->allow_extra_args();
    }
    return *storage;
}

const std::vector<std::string>& Command::commaList(const std::string& names, const std::string& help) const {
    const auto storage = std::make_shared<std::vector<std::string>>();
    declare<std::string>(*app_, names, help, storage)->take_all()->delimiter(',')->type_name("A,B");
    return *storage;
}

const bool& Command::flag(const std::string& names, const std::string& help) const {
    const auto storage = std::make_shared<bool>();
    app_->add_flag_callback(
        names, [storage] { *storage = true; }, help);
    return *storage;
}

void Command::run(std::function<void()> work) const {
    app_->callback(std::move(work));
}

Command Program::add(const std::string& name, const std::string& help) const {
    return Command(*app_->add_subcommand(name, help));
}

#define FLEXOR_OPTIONS_OF(Value)                                                                                       \
    template const Value& Command::required(const std::string&, const std::string&) const;                             \
    template const std::optional<Value>& Command::optional(const std::string&, const std::string&) const;              \
    template const std::vector<Value>& Command::many(const std::string&, const std::string&, int) const
FLEXOR_OPTIONS_OF(std::string);
FLEXOR_OPTIONS_OF(Path);
FLEXOR_OPTIONS_OF(double);
FLEXOR_OPTIONS_OF(int);

} // namespace flexor::cli
