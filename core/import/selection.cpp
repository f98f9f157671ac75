#include "core/import/selection.h"

#include "core/base/encoding.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/import/column_names.h"
#include "core/import/columns.h"

#include <cmath>

namespace flexor::importing {
namespace {

bool isRate(double rateHz) {
    return rateHz >= limits::lowestRateHz && rateHz <= limits::highestRateHz;
}

Indices requestedChannels(const Names& wanted, const Names& names, const Enquiry& enquiry) {
    Indices channels;
    for (const std::string& name : wanted) {
        for (const std::size_t index : lookUp(name, names, enquiry)) {
            if (contains(channels, index)) {
                throw UsageError(Message("%1 is chosen twice as a channel.").with(names[index]));
            }
            channels.push_back(index);
        }
    }
    return channels;
}

bool sameRate(const Column& a, const Column& b) {
    return !a.rateHz || !b.rateHz || std::abs(*a.rateHz - *b.rateHz) <= 1e-6 * std::abs(*a.rateHz);
}

/// A session has one rate, so of EMG at several rates the largest group is taken, and of equal groups the fastest.
void keepOneRate(Indices& channels, const Source& source, const Names& names, Enquiry& enquiry) {
    const auto rank = [&](std::size_t index) {
        const auto alike = [&](std::size_t other) { return sameRate(source.columns[index], source.columns[other]); };
        return std::pair(std::ranges::count_if(channels, alike), source.columns[index].rateHz);
    };
    const Column& leader = source.columns[std::ranges::max(channels, {}, rank)];
    const auto differs = [&](std::size_t index) { return !sameRate(leader, source.columns[index]); };
    std::map<double, Indices, std::greater<>> others;
    for (const std::size_t index : channels) {
        if (differs(index)) {
            others[*source.columns[index].rateHz].push_back(index);
        }
    }
    if (others.empty()) {
        return;
    }
    Question question{.topic = Topic::channels};
    Names groups;
    for (const auto& [rateHz, indices] : others) {
        groups.push_back(Message("%1 at %2 Hz").with(listed(pick(names, indices)), rateHz));
        Names numbers;
        std::ranges::transform(indices, std::back_inserter(numbers), [](auto i) { return std::to_string(i + 1); });
        question.choices.push_back(join(numbers, ","));
    }
    question.text = Message("%1 has signals at several rates, but a session has one and Flexor does not resample. "
                            "Those at %2 Hz are taken, which leaves out %3. Are those wanted instead?")
                        .with(enquiry.path.filename(), *leader.rateHz, join(groups, "; "));
    enquiry.questions.push_back(std::move(question));
    std::erase_if(channels, differs);
}

bool isRawEmgByName(const Column& column) {
    return column.kind == SignalKind::raw &&
           (column.role == Role::emg || namesMuscle(column.name) || hasWord(column.name, "raw"));
}

/// The columns called EMG and the muscles beside them, or else all that may be signals.
Indices likelyChannels(const Source& source, const Names& names, Indices& mentioned, Enquiry& enquiry) {
    const Indices stated = withRole(source, {Role::emg});
    Indices channels = withRole(source, {Role::emg, Role::signal});
    const auto file = enquiry.path.filename();
    if (channels.empty()) {
        const std::string text = Message("%1 has no column that looks like EMG: it has %2. Which are the channels?")
                                     .with(file, listed(names));
        enquiry.questions.push_back({Topic::channels, text, {}, true});
        return {};
    }
    const auto keepIfAny = [&](const std::function<bool(const Column&)>& wanted) {
        Indices kept = channels;
        std::erase_if(kept, [&](std::size_t index) { return !wanted(source.columns[index]); });
        channels = kept.empty() ? channels : kept;
    };
    if (!stated.empty()) {
        const Quantity quantity = quantityOf(source.columns[stated[0]].unit);
        keepIfAny([&](const Column& c) {
            return c.role == Role::emg || (namesMuscle(c.name) && quantityOf(c.unit) == quantity);
        });
    }
    // An envelope beside raw EMG was most likely computed from it.
    if (std::ranges::any_of(channels, [&](auto index) { return isRawEmgByName(source.columns[index]); })) {
        keepIfAny([](const Column& c) { return c.kind == SignalKind::raw; });
    }
    if (std::ranges::any_of(channels,
                            [&](auto index) { return voltsPerUnit(source.columns[index].unit).has_value(); })) {
        keepIfAny([](const Column& c) { return c.unit.empty() || voltsPerUnit(c.unit) || namesEmg(c.name); });
    }
    mentioned = channels;
    keepOneRate(channels, source, names, enquiry);
    if (stated.empty() && names.size() > 1) {
        const Message text = Message("%1 does not say which of its %2 columns are EMG. Taken: %3. Is that right?");
        enquiry.questions.push_back({Topic::channels, text.with(file, names.size(), listed(pick(names, channels)))});
    }
    Indices slow = channels;
    std::erase_if(slow, [&](std::size_t index) { return !source.columns[index].slow; });
    if (!slow.empty()) {
        const Message text = Message("In %1 these channels change far more slowly than the others, as force, ECG or a "
                                     "loose electrode would: %2. Are they EMG?");
        enquiry.questions.push_back({Topic::channels, text.with(file, listed(pick(names, slow)))});
    }
    return channels;
}

/// The channels of the first file, if this one has them all and no others: the same names may come in another order.
Indices channelsAsIn(const std::vector<ImportColumn>& first, const Source& source, const Names& names) {
    Indices channels;
    Names firstNames;
    for (const ImportColumn& column : first) {
        firstNames.push_back(foldCase(column.name));
        const auto found = std::ranges::find(names, firstNames.back(), foldCase);
        if (column.chosen && found == names.end()) {
            return {};
        }
        if (column.chosen) {
            channels.push_back(static_cast<std::size_t>(found - names.begin()));
        }
    }
    const Indices stated = withRole(source, {Role::emg});
    const auto isNew = [&](std::size_t index) { return !contains(firstNames, foldCase(names[index])); };
    return std::ranges::any_of(stated.empty() ? withRole(source, {Role::signal}) : stated, isNew) ? Indices()
                                                                                                  : channels;
}

/// A model's channels, where the file leaves no doubt about them although their names might not pass for EMG.
Indices channelsOfModel(const Names& expected, const Source& source, const Names& names) {
    const Names wanted = mapped(expected, bareName);
    const Names stems = mapped(expected, stemOf);
    Indices named;
    Indices all;
    bool more = false;
    for (std::size_t index = 0; index < names.size() && !expected.empty(); ++index) {
        const Role role = source.columns[index].role;
        const bool isNamed = contains(wanted, bareName(names[index]));
        if (isNamed) {
            named.push_back(index);
        }
        more |= !isNamed && contains(stems, stemOf(names[index]));
        const bool signal = role == Role::emg || role == Role::signal || voltsPerUnit(source.columns[index].unit);
        if (index > 0 && (isNamed || signal || role == Role::counter)) {
            all.push_back(index);
        }
    }
    // Flexor writes nothing but channels between the time and the labels.
    const std::size_t labels =
        names.size() > 2 && names[names.size() - 2] == "label" && names.back() == "repetition" ? 2 : 0;
    if (!all.empty() && names[0] == ownTimeColumn && all.size() == expected.size() && all.back() == all.size() &&
        all.size() + labels + 1 == names.size()) {
        return all;
    }
    if (named.size() == expected.size() && !more) {
        return named;
    }
    // A session that mixes raw EMG and envelopes gives such an EDF file, in which long names are cut.
    const Indices stated = withRole(source, {Role::emg});
    const bool mixed = contains(stated, SignalKind::envelope, [&](auto index) { return source.columns[index].kind; });
    return mixed && stated.size() == expected.size() ? stated : Indices();
}

/// Names each column that is not stored, unless a question has named it already or it is called time.
void listLeftOut(const Source& source, const Selection& selection, const Names& names, const Indices& mentioned,
                 Enquiry& enquiry) {
    constexpr std::size_t most = 64;
    const auto offer = std::ranges::find(enquiry.questions, Topic::labelColumn, &Question::topic);
    const Names offered = offer == enquiry.questions.end() ? Names() : offer->choices;
    const Column& leader = source.columns[selection.channels[0]];
    Names unknown;
    Names envelopes;
    Names others;
    for (std::size_t index = 0; index < names.size(); ++index) {
        const Column& column = source.columns[index];
        const bool signal = column.role == Role::emg || column.role == Role::signal;
        if (contains(selection.channels, index) || index == selection.label || index == selection.repetition ||
            contains(offered, names[index]) || contains(mentioned, index) ||
            (column.role == Role::time && describeColumn(column.name, column.unit).role == Role::time)) {
            continue;
        }
        const bool envelope = column.kind == SignalKind::envelope && leader.kind == SignalKind::raw;
        const bool showsUnit = column.unit.empty() || !unitInName(column.name).empty();
        (!signal || !enquiry.options.channels.empty() ? others
         : envelope                                   ? envelopes
                                                      : unknown)
            .push_back(showsUnit ? names[index] : names[index] + " (" + column.unit + ")");
    }
    const auto ask = [&](const Names& leftOut, const Message& text) {
        if (!leftOut.empty()) {
            enquiry.questions.push_back({Topic::channels, text.with(enquiry.path.filename(), listed(leftOut, most))});
        }
    };
    ask(unknown, Message("%1 also has %2, left out as not called EMG. Are any of them EMG?"));
    ask(envelopes, Message("%1 also has %2, left out as envelopes beside raw EMG. Are they wanted instead?"));
    ask(others,
        enquiry.options.channels.empty()
            ? Message(
                  "%1 also has %2, left out because name, unit or values are not those of EMG. Are any of them EMG?")
            : Message("%1 also has %2, left out as not chosen. Are any of them wanted?"));
}

std::optional<std::size_t> chooseLabels(const Source& source, const Indices& channels, const Names& names,
                                        Enquiry& enquiry) {
    const std::string& wanted = enquiry.options.labelColumn;
    if (lowerAscii(wanted) == "none") {
        return {};
    }
    if (!wanted.empty()) {
        return lookUp(wanted, names, enquiry).front();
    }
    Indices stated = withRole(source, {Role::label});
    Indices possible = withRole(source, {Role::label, Role::maybeLabel, Role::marker});
    for (Indices* indices : {&stated, &possible}) {
        std::erase_if(*indices, [&](std::size_t index) { return contains(channels, index); });
    }
    if (stated.size() == 1 || possible.empty()) {
        return stated.empty() ? std::nullopt : std::optional(stated[0]);
    }
    // NinaPro's "restimulus" is its "stimulus" corrected for the reaction time.
    const auto best =
        std::ranges::find_if(stated, [&](auto index) { return hasWord(names[index], "label restimulus regrasp"); });
    const auto file = enquiry.path.filename();
    const std::string text =
        best != stated.end()
            ? Message("%1 has several columns of labels, and %2 is used. Is another wanted?").with(file, names[*best])
            : Message("%1 may have gesture labels in %2. None are taken until a column is chosen. Which is it?")
                  .with(file, listed(pick(names, possible)));
    enquiry.questions.push_back({Topic::labelColumn, text, pick(names, possible)});
    return best != stated.end() ? std::optional(*best) : std::nullopt;
}

std::optional<double> chooseRate(const Source& source, const Indices& channels, Enquiry& enquiry) {
    const auto own = channels.empty() ? std::nullopt : source.columns[channels[0]].rateHz;
    const auto stated = own ? own : source.rateHz;
    const auto given = enquiry.options.rateHz;
    if (given && stated && std::abs(*given - *stated) > 1e-3 * *given) {
        enquiry.notes.push_back(Message("%1 indicates %2 Hz, but is read at the %3 Hz that were asked for.")
                                    .with(enquiry.path.filename(), *stated, *given));
    }
    if (given || (stated && isRate(*stated))) {
        return given ? given : stated;
    }
    if (channels.empty() && std::ranges::any_of(source.columns, [](auto& c) { return c.rateHz.has_value(); })) {
        return {}; // the channels, which are being asked for, will bring it
    }
    Question question{.topic = Topic::rate, .blocks = true};
    const std::string fact = stated ? Message("%1 indicates a sample rate of %2 Hz, outside the limits of %3 to %4 Hz.")
                                          .with(enquiry.path, *stated, limits::lowestRateHz, limits::highestRateHz)
                                    : Message("%1 does not state its sample rate.").with(enquiry.path);
    question.text = fact + (source.rateRemark.empty() ? "" : " ") + source.rateRemark + ' ' +
                    std::string(Message("How many samples a second does it have?"));
    for (const double rateHz : source.likelyRatesHz) {
        if (isRate(rateHz)) {
            question.choices.push_back(formatNumber(rateHz));
        }
    }
    enquiry.questions.push_back(question);
    return {};
}

} // namespace

void checkOptions(const ImportOptions& options) {
    if (options.rateHz && !isRate(*options.rateHz)) {
        throw UsageError(Message("A sample rate of %1 Hz is outside the limits of %2 to %3 Hz.")
                             .with(*options.rateHz, limits::lowestRateHz, limits::highestRateHz));
    }
    if (!options.encoding.empty()) {
        Decoder(options.encoding).toUtf8({});
    }
}

Selection selectColumns(const Source& source, Enquiry& enquiry, const std::vector<ImportColumn>& first) {
    const Names names = uniqueNames(source);
    Selection selection{.channels = requestedChannels(enquiry.options.channels, names, enquiry)};
    Indices& channels = selection.channels;
    channels = channels.empty() ? channelsAsIn(first, source, names) : channels;
    channels = channels.empty() ? channelsOfModel(enquiry.options.modelChannels, source, names) : channels;
    Indices mentioned;
    const bool requested = !channels.empty();
    channels = requested ? channels : likelyChannels(source, names, mentioned, enquiry);
    selection.label = chooseLabels(source, requested ? channels : Indices(), names, enquiry);
    if (selection.label) {
        if (std::erase(channels, *selection.label) > 0 && (channels.empty() || !enquiry.options.channels.empty())) {
            throw UsageError(Message("%1 cannot be both a channel and the labels.").with(names[*selection.label]));
        }
        Indices repetitions = withRole(source, {Role::repetition});
        std::erase_if(repetitions, [&](auto i) { return i == selection.label || contains(channels, i); });
        const auto isCorrected = [&](std::size_t i) {
            return hasWord(names[i], "restimulus rerepetition regrasp regrasprepetition");
        };
        const auto paired = std::ranges::find(repetitions, isCorrected(*selection.label), isCorrected);
        if (!repetitions.empty()) {
            selection.repetition = paired == repetitions.end() ? repetitions[0] : *paired;
        }
    }
    if (channels.size() > limits::channels) {
        throw Error(Message("%1 has %2 channels; the limit is %3. Choose fewer, and check that each row is a sample.")
                        .with(enquiry.path, channels.size(), limits::channels));
    }
    for (const std::size_t index : channels) {
        if (const Column& leader = source.columns[channels[0]]; !sameRate(leader, source.columns[index])) {
            throw UsageError(
                Message("%1 has %2 Hz and %3 has %4 Hz. Flexor does not resample, so choose channels of one rate.")
                    .with(names[channels[0]], *leader.rateHz, names[index], *source.columns[index].rateHz));
        }
    }
    selection.rateHz = chooseRate(source, channels, enquiry);
    if (!channels.empty()) {
        listLeftOut(source, selection, names, mentioned, enquiry);
    }
    return selection;
}

std::vector<ImportColumn> offeredColumns(const Source& source, const Selection& selection) {
    std::vector<ImportColumn> offered;
    for (std::string& name : uniqueNames(source)) {
        const Column& column = source.columns[offered.size()];
        const bool chosen = contains(selection.channels, offered.size());
        const bool labels = column.role == Role::label || column.role == Role::marker;
        offered.push_back({.name = std::move(name),
                           .unit = column.unit,
                           .chosen = chosen,
                           .mayBeChannel = chosen || !(labels || column.role == Role::repetition),
                           .mayBeLabels = labels || (source.anyColumnMayLabel && column.role != Role::emg &&
                                                     column.role != Role::time && column.role != Role::counter)});
    }
    return offered;
}

std::pair<std::vector<Channel>, std::vector<double>> storedChannels(const Source& source, const Selection& selection,
                                                                    const ImportOptions& options) {
    const Names names = uniqueNames(source);
    std::vector<Channel> channels;
    std::vector<double> scales;
    for (const std::size_t index : selection.channels) {
        const Column& column = source.columns[index];
        const std::string unit = options.unit.empty() ? column.unit : tidyName(options.unit);
        const double scale = voltsPerUnit(unit).value_or(1);
        Channel channel{.name = column.name.empty() ? "ch" + std::to_string(channels.size() + 1) : names[index],
                        .unit = voltsPerUnit(unit) ? "V" : unit,
                        .kind = options.kind.value_or(column.kind)};
        if (column.range) {
            channel.range = {static_cast<float>(column.range->low * scale),
                             static_cast<float>(column.range->high * scale)};
        }
        if (channel.range &&
            !(channel.range->low < channel.range->high && std::isfinite(channel.range->high - channel.range->low))) {
            channel.range.reset();
        }
        channels.push_back(channel);
        scales.push_back(scale);
    }
    return {channels, scales};
}

} // namespace flexor::importing
