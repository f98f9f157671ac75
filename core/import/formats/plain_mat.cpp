// Any other MAT file: one matrix, or vectors of one length, with the rate, names, units and labels that lie near it.
#include "core/base/ranges.h"
#include "core/import/binary/tracks.h"
#include "core/import/column_names.h"
#include "core/import/columns.h"
#include "core/import/head.h"
#include "core/import/mat/matrices.h"
#include "core/import/values.h"

#include <cmath>

namespace flexor::importing {
namespace {

using Variables = std::vector<const MatVariable*>;
using Kind = MatVariable::Kind;

constexpr std::size_t fewestSamples = 10;

bool isMatrix(const MatVariable& variable) {
    return variable.kind == Kind::numbers && variable.width() > 0 && variable.pages == 1;
}

/// "data" says nothing, but the structure that holds it may: "emg.data", "force.values".
Role roleOf(const MatVariable& variable) {
    const Role role = describeColumn(variable.name).role;
    if (role == Role::counter ||
        (role == Role::repetition && (variable.width() > 1 || hasWord(variable.name, "trial")))) {
        return hasWord(variable.name, "samples trial") ? Role::signal : role;
    }
    const Role outer = describeColumn(variable.parent->name).role;
    return role == Role::signal && (outer == Role::emg || outer == Role::other) ? outer : role;
}

/// "block1.data" and "block2.data" are parts of one recording, where "emg1" and "emg2" may be two of anything.
bool areParts(const Variables& variables) {
    const auto unnumbered = [](std::string path) {
        std::erase_if(path, [](char c) { return c >= '0' && c <= '9'; });
        return path;
    };
    return std::ranges::all_of(variables, [&](const MatVariable* variable) {
        return variable->width() == variables[0]->width() && variable->width() > 1 &&
               variable->name == variables[0]->name && unnumbered(variable->path) == unnumbered(variables[0]->path);
    });
}

bool areChannels(const Variables& variables) {
    return std::ranges::all_of(variables,
                               [&](auto* v) { return v->width() == 1 && v->length() == variables[0]->length(); });
}

Variables chooseVariables(const MatFile& file, const Enquiry& enquiry) {
    Variables matrices;
    std::map<Role, Variables> byRole;
    for (const MatVariable& variable : file.all()) {
        if (isMatrix(variable) && lowerAscii(variable.path) == lowerAscii(enquiry.options.variable)) {
            return {&variable};
        }
        if (isMatrix(variable) && variable.length() >= fewestSamples && variable.width() <= mostColumns) {
            matrices.push_back(&variable);
            byRole[roleOf(variable)].push_back(&variable);
        }
    }
    if (matrices.empty()) {
        throw Error(Message("%1 holds no matrix of samples by channels. Flexor does not read MATLAB's tables, objects "
                            "or arrays of three dimensions: save the EMG as a plain matrix.")
                        .with(enquiry.path));
    }
    Variables likely = byRole[Role::emg].empty() ? byRole[Role::signal] : byRole[Role::emg];
    const auto size = [](const MatVariable* variable) { return variable->rows * variable->columns; };
    // Gains, limits and the like are tiny beside the samples.
    const std::size_t longest = likely.empty() ? 0 : std::ranges::max(likely, {}, &MatVariable::length)->length();
    std::erase_if(likely, [&](auto* variable) { return variable->width() == 1 && variable->length() < longest / 50; });
    if (enquiry.options.variable.empty() && !likely.empty() && likely.size() <= mostColumns &&
        (likely.size() == 1 || areParts(likely) || areChannels(likely))) {
        return likely;
    }
    std::ranges::stable_sort(matrices, std::greater(), size);
    Question question{.topic = Topic::variable, .blocks = true};
    std::vector<std::string> sizes;
    for (const MatVariable* matrix : std::span(matrices).first(std::min<std::size_t>(matrices.size(), 12))) {
        question.choices.push_back(matrix->path);
        sizes.push_back(Message("%1 (%2 by %3)").with(matrix->path, matrix->rows, matrix->columns));
    }
    question.text = enquiry.options.variable.empty()
                        ? Message("%1 holds %2. Which is the EMG?").with(enquiry.path, join(sizes))
                        : Message("%1 has no matrix \"%2\", but holds %3. Which is the EMG?")
                              .with(enquiry.path, enquiry.options.variable, join(sizes));
    throw QuestionError({question});
}

/// The variables beside one, then those beside its parent and so on, each followed by its own fields.
Variables neighboursOf(const MatVariable& variable) {
    Variables neighbours;
    for (const MatVariable* inner = &variable; inner->parent != nullptr; inner = inner->parent) {
        const Variables& level = inner->parent->children;
        neighbours.insert(neighbours.end(), level.begin(), level.end());
        for (const MatVariable* sibling : level) {
            if (sibling != inner &&
                hasWord(sibling->name, "info hdr header meta metadata params parameters settings")) {
                neighbours.insert(neighbours.end(), sibling->children.begin(), sibling->children.end());
            }
        }
    }
    return neighbours;
}

/// The nearest texts of such a name: one for each channel, or one for all.
std::vector<std::string> textsNear(const MatFile& file, const Variables& neighbours, std::string_view words,
                                   std::size_t count, bool oneForAll) {
    for (const MatVariable* variable : neighbours) {
        const bool fits =
            hasWord(variable->name, words) && !hasWord(variable->name, oneForAll ? "isi time x" : "unit units");
        const std::vector<std::string> texts = fits ? file.texts(variable) : std::vector<std::string>();
        if (texts.size() == count || (oneForAll && texts.size() == 1)) {
            return texts.size() == count ? texts : std::vector(count, texts[0]);
        }
    }
    return std::vector<std::string>(count);
}

/// The nearest rate, unless another beside it disagrees.
void findRate(Source& source, const MatFile& file, const Variables& neighbours) {
    const MatVariable* nearest = nullptr;
    for (const MatVariable* variable : neighbours) {
        std::optional<double> rateHz = namesRate(variable->name) ? file.scalar(variable) : std::nullopt;
        // BIOPAC gives the interval between samples, with its unit.
        if (const auto unit = file.texts(variable->name == "isi" ? variable->parent->field("isi_units") : nullptr);
            !unit.empty() && secondsPerUnit(unit[0]) && file.scalar(variable) > 0) {
            rateHz = 1 / (*file.scalar(variable) * *secondsPerUnit(unit[0]));
        }
        if (rateHz && (nearest == nullptr || nearest->parent == variable->parent) &&
            !contains(source.likelyRatesHz, *rateHz)) {
            nearest = variable;
            source.likelyRatesHz.push_back(*rateHz);
        }
    }
    if (source.likelyRatesHz.size() == 1) {
        source.rateHz = source.likelyRatesHz[0];
    }
}

/// Delsys lists a rate for each channel, and pads the slower ones with zeros.
void findRateOfEach(Source& source, MatPart& part, const MatFile& file, const Variables& neighbours) {
    for (const MatVariable* variable : neighbours) {
        const std::vector<double> ratesHz = namesRate(variable->name) ? file.list(variable) : std::vector<double>();
        if (ratesHz.size() > 1 && ratesHz.size() == part.tracks.size() &&
            std::ranges::all_of(ratesHz, [](double rateHz) { return rateHz > 0 && std::isfinite(rateHz); })) {
            const double fastestHz = std::ranges::max(ratesHz);
            for (std::size_t i = 0; i < ratesHz.size(); ++i) {
                source.columns[i].rateHz = ratesHz[i];
                const double samples = static_cast<double>(part.tracks[i].length()) * ratesHz[i] / fastestHz;
                part.tracks[i].count = static_cast<std::size_t>(std::llround(samples));
            }
            return;
        }
    }
}

/// Vectors of time, labels or repetitions that are as long as the samples.
void addCompanions(Source& source, MatPart& part, const Variables& chosen, const Variables& neighbours,
                   const Enquiry& enquiry) {
    for (const MatVariable* variable : neighbours) {
        if (isMatrix(*variable) && variable->width() == 1 && variable->length() == chosen[0]->length() &&
            !contains(chosen, variable) && source.columns.size() < mostColumns) {
            Column column = describeColumn(variable->name);
            column.role = column.role == Role::signal || column.role == Role::emg ? Role::other : column.role;
            source.columns.push_back(column);
            part.tracks.push_back(tracksOf(*variable, enquiry)[0]);
        }
    }
}

/// NumPy can hold a text for each sample.
void addTextLabels(Source& source, MatPart& part, const MatFile& file, const Variables& neighbours) {
    for (const MatVariable* variable : neighbours) {
        if (variable->kind == Kind::text && variable->rows == part.tracks[0].length() && part.spans.empty()) {
            for (const std::string& text : file.texts(variable)) {
                addLabelledSample(part.spans, text);
            }
            const bool stated = describeColumn(variable->name).role == Role::label;
            source.columns.push_back({.name = variable->name, .role = stated ? Role::label : Role::maybeLabel});
            part.tracks.emplace_back();
        }
    }
}

/// Other matrices of samples, which are no columns and so would not be listed with them.
void listOtherMatrices(const MatFile& file, const Variables& chosen, const Source& source, Enquiry& enquiry) {
    Names others;
    for (const MatVariable& variable : file.all()) {
        if (isMatrix(variable) && variable.length() >= std::max(fewestSamples, chosen[0]->length() / 50) &&
            !contains(chosen, &variable) && !contains(source.columns, variable.name, &Column::name)) {
            others.push_back(variable.path);
        }
    }
    if (!others.empty() && enquiry.options.variable.empty()) {
        enquiry.questions.push_back(
            {Topic::variable,
             Message("%1 also holds %2, left out for %3. Is one of those the EMG?")
                 .with(enquiry.path.filename(), listed(others), chosen[0]->path),
             Names(others.begin(), others.begin() + std::min<std::ptrdiff_t>(std::ssize(others), 12))});
    }
}

void readValues(Source& source, MatPart& part, const MatFile& file, std::size_t signals, Enquiry& enquiry) {
    const auto values = firstValues(file, part.tracks);
    for (std::size_t index = 0; index < values.size(); ++index) {
        Column& column = source.columns[index];
        if (signals > 1 && index < signals && (column.role == Role::signal || column.name.empty())) {
            const Role role = roleOfNumbers(values[index], index == 0, index + 1 == signals);
            column.role = role == Role::signal ? column.role : role;
        }
        if (column.role == Role::time && !part.pacedColumn) {
            followTime(source, part, index, file, enquiry);
        }
    }
    weighValues(source.columns, values);
}

} // namespace

Source plainMat(const MatFilePointer& file, Enquiry& enquiry) {
    const Variables chosen = chooseVariables(*file, enquiry);
    const Variables neighbours = neighboursOf(*chosen[0]);
    const bool severalParts = chosen.size() > 1 && areParts(chosen);
    std::vector<MatPart> parts(severalParts ? chosen.size() : 1);
    for (std::size_t i = 0; i < chosen.size(); ++i) {
        std::ranges::copy(tracksOf(*chosen[i], enquiry), std::back_inserter(parts[severalParts ? i : 0].tracks));
    }

    Source source{.format = "MATLAB", .anyColumnMayLabel = true};
    const std::size_t count = parts[0].tracks.size();
    const auto names = textsNear(*file, neighbours,
                                 "label labels names channel channels chan chans sources muscle muscles "
                                 "description titles columns",
                                 count, false);
    const auto units = textsNear(*file, neighbours, "unit units", count, true);
    for (std::size_t i = 0; i < count; ++i) {
        const MatVariable& variable = *parts[0].tracks[i].variable;
        Column column = describeColumn(names[i].empty() && variable.width() == 1 ? variable.path : names[i], units[i]);
        if (count == 1 || (names[i].empty() && variable.width() == 1) || column.role == Role::signal) {
            column.role = count == 1 || roleOf(variable) == Role::emg ? Role::emg : Role::signal;
        }
        source.columns.push_back(column);
    }
    offerAllIfNoneIsEmg(source.columns);
    findRate(source, *file, neighbours);
    if (severalParts) {
        enquiry.notes.push_back(Message("%1: the %2 matrices from %3 on are joined.")
                                    .with(enquiry.path.filename(), chosen.size(), chosen[0]->path));
    } else {
        findRateOfEach(source, parts[0], *file, neighbours);
        addCompanions(source, parts[0], chosen, neighbours, enquiry);
    }
    readValues(source, parts[0], *file, count, enquiry);
    if (!severalParts) {
        addTextLabels(source, parts[0], *file, neighbours);
    }
    listOtherMatrices(*file, chosen, source, enquiry);
    return matSource(std::move(source), file, std::move(parts), enquiry);
}

} // namespace flexor::importing
