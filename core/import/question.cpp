#include "core/import/question.h"

#include "core/base/ranges.h"

#include <array>

namespace flexor {
namespace {

std::string messageOf(const std::vector<Question>& questions) {
    auto lines = mapped(questions, [&](const Question& question) { return withOption(question); });
    return join(lines, "\n");
}

} // namespace

std::string withOption(const Question& question) {
    constexpr std::array options{"--rate HZ",      "--channels A,B",   "--label-column NAME",
                                 "--unit UNIT",    "--rename OLD=NEW", "--encoding NAME",
                                 "--decimal MARK", "--variable NAME",  "--name-pattern PATTERN",
                                 "--skip-bad-rows"};
    static_assert(options.size() == static_cast<std::size_t>(Topic::badRows) + 1);
    const char* option = options.at(static_cast<std::size_t>(question.topic));
    if (question.choices.empty()) {
        return Message("%1 Use %2.").with(question.text, option);
    }
    const auto typed = mapped(question.choices, [](const std::string& choice) {
        return choice.find_first_of(" *{(&;|<>'") == npos ? choice : '"' + choice + '"';
    });
    return Message("%1 Use %2 (for example: %3).").with(question.text, option, join(typed, "; "));
}

QuestionError::QuestionError(std::vector<Question> questions)
    : UsageError(messageOf(questions)), questions_(std::move(questions)) {}

BadRow::BadRow(const std::string& text, Skipping skipping)
    : Error(skipping == Skipping::advised ? withOption({Topic::badRows, text}) : text), question_{Topic::badRows,
                                                                                                  text,
                                                                                                  {},
                                                                                                  true} {}

} // namespace flexor
