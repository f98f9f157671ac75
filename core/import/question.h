// What a file leaves open, as data: the window shows it beside a control, the command line names an option. Any thread.
#pragma once

#include "core/base/error.h"

#include <string>
#include <vector>

namespace flexor {

/// Each topic is answered by one member of ImportOptions.
enum class Topic { rate, channels, labelColumn, unit, gestureNames, encoding, decimalMark, variable, names, badRows };

struct Question {
    Topic topic = Topic::rate;
    std::string text{};
    std::vector<std::string> choices{}; ///< answers to offer, the likeliest first
    bool blocks = false;                ///< otherwise `text` says what is done until it is answered
    bool operator==(const Question&) const = default;
};

/// The question, the option that answers it and the choices.
std::string withOption(const Question& question);

/// The import cannot go on without answers.
class QuestionError : public UsageError {
public:
    explicit QuestionError(std::vector<Question> questions);
    const std::vector<Question>& questions() const { return questions_; }

private:
    std::vector<Question> questions_;
};

/// A row or a sample cannot be used: a failure rather than wrong usage, though leaving it out is on offer.
class BadRow : public Error {
public:
    /// The message names the option only where it is advised.
    enum class Skipping { advised, harmful };
    BadRow(const std::string& text, Skipping skipping);
    const Question& question() const { return question_; }

private:
    Question question_;
};

} // namespace flexor
