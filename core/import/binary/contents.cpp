#include "core/import/binary/contents.h"

#include "core/base/encoding.h"
#include "core/base/ranges.h"

#include <set>

namespace flexor::importing {

Likelihood likelihoodOf(std::span<const Column> columns) {
    return contains(columns, Role::emg, &Column::role)      ? Likelihood::calledEmg
           : contains(columns, Role::signal, &Column::role) ? Likelihood::possible
                                                            : Likelihood::none;
}

std::vector<std::size_t> likeliest(std::span<const Content> contents) {
    const Likelihood most = std::ranges::max(contents, {}, &Content::likelihood).likelihood;
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < contents.size(); ++index) {
        if (contents[index].likelihood == most) {
            indices.push_back(index);
        }
    }
    return indices;
}

std::size_t chooseContent(std::span<const Content> contents, Enquiry& enquiry) {
    if (contents.empty()) {
        throw Error(Message("%1 holds no samples.").with(enquiry.path));
    }
    const std::string wanted = foldCase(trimmed(enquiry.options.variable));
    std::vector<std::string> names;
    std::set<std::string> taken{""};
    for (const Content& content : contents) {
        std::string name = content.name;
        while (!taken.insert(foldCase(name)).second) {
            name += (name.empty() ? "(" : " (") + std::to_string(names.size() + 1) + ")";
        }
        if (foldCase(name) == wanted) {
            return names.size();
        }
        names.push_back(name);
    }
    const std::vector<std::size_t> likely = likeliest(contents);
    Question question{.topic = Topic::variable, .blocks = !wanted.empty() || likely.size() > 1};
    std::vector<std::string>& choices = question.choices;
    constexpr std::size_t mostChoices = 24;
    for (const Likelihood likelihood : {Likelihood::calledEmg, Likelihood::possible, Likelihood::none}) {
        for (std::size_t index = 0; index < contents.size() && choices.size() < mostChoices; ++index) {
            if (contents[index].likelihood == likelihood) {
                choices.push_back(names[index]);
            }
        }
    }
    if (question.blocks) {
        question.text = wanted.empty() ? Message("%1 holds %2. Which is the EMG?").with(enquiry.path, join(choices))
                                       : Message("%1 has no \"%2\", but holds %3. Which is the EMG?")
                                             .with(enquiry.path, enquiry.options.variable, join(choices));
        throw QuestionError({question});
    }
    if (choices.size() > 1) {
        question.text = Message("%1: \"%2\" is taken, which leaves out %3. Is one of those wanted instead?")
                            .with(enquiry.path.filename(), choices[0], join(std::span(choices).subspan(1)));
        enquiry.questions.push_back(question);
    }
    return likely[0];
}

} // namespace flexor::importing
