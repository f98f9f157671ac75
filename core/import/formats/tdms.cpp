// NI's TDMS, as LabVIEW and DAQmx write it: groups of channels, whose properties give the rate, the unit and the
// scales.
#include "core/base/encoding.h"
#include "core/base/limits.h"
#include "core/base/ranges.h"
#include "core/import/binary/contents.h"
#include "core/import/binary/tracks.h"
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/formats/tdms_file.h"

#include <QDateTime>

#include <array>
#include <cmath>
#include <set>
#include <utility>

namespace flexor::importing {
namespace {

constexpr int mostTdmsScales = 64;
constexpr double mostCoefficients = 32;

using TdmsObjects = std::shared_ptr<const std::vector<TdmsObject>>;

/// A channel, its group and the file. A property may stand in any of them, and the first counts.
using Lineage = std::array<const TdmsObject*, 3>;

/// Polynomials from the lowest power up, in the order in which they apply.
struct Scales {
    std::vector<std::vector<double>> polynomials{};
    std::string unknownType{};
};

std::string scalePrefix(double index) {
    return "NI_Scale[" + formatNumber(index) + "]_";
}

/// The last scale gives the value, and each names the one before it. The raw values have no type.
Scales scalesOf(const TdmsObject& owner) {
    Scales scales;
    const auto isScale = [&](double index) { return owner.texts.contains(scalePrefix(index) + "Scale_Type"); };
    double index = owner.number("NI_Number_Of_Scales").value_or(mostTdmsScales) - 1;
    while (!owner.numbers.contains("NI_Number_Of_Scales") && index > 0 && !isScale(index)) {
        --index;
    }
    for (int step = 0; step < mostTdmsScales && isScale(index); ++step) {
        const std::string type = owner.text(scalePrefix(index) + "Scale_Type");
        const std::string prefix = scalePrefix(index) + type + '_';
        std::vector<std::string> names{"Y_Intercept", "Slope"};
        if (type == "Polynomial") {
            const double size = owner.number(prefix + "Coefficients_Size").value_or(4);
            names.clear();
            for (int power = 0; power < size && size <= mostCoefficients; ++power) {
                names.push_back("Coefficients[" + std::to_string(power) + ']');
            }
        }
        const auto isStated = [&](const std::string& name) { return owner.numbers.contains(prefix + name); };
        if (!names.empty() && std::ranges::all_of(names, isStated)) {
            scales.polynomials.insert(scales.polynomials.begin(),
                                      mapped(names, [&](const auto& name) { return *owner.number(prefix + name); }));
        } else if (type != "AdvancedAPI") {
            return {.unknownType = type.empty() ? "?" : type};
        }
        index = owner.number(prefix + "Input_Source").value_or(-1);
    }
    return scales;
}

Scales scalesOf(const Lineage& lineage) {
    for (const TdmsObject* owner : lineage) {
        if (owner->text("NI_Scaling_Status") == "scaled") {
            break;
        }
        if (Scales scales = scalesOf(*owner); !scales.polynomials.empty() || !scales.unknownType.empty()) {
            return scales;
        }
    }
    return {};
}

std::optional<double> tdmsRateHz(const Lineage& lineage) {
    // A step of exactly 1 is what LabVIEW writes for values that came without timing.
    if (const auto step = lineage[0]->number("wf_increment"); step > 0 && step != 1) {
        return roundWithin(1 / (*step * secondsPerUnit(lineage[0]->text("wf_xunit_string")).value_or(1)), 1e-7);
    }
    // "Frequency" alone may be that of the mains or of a filter.
    const auto isRate = [](const std::string& name) {
        return namesRate(name) && (holdsText(name, "samp") || !hasWord(name, "freq frequency"));
    };
    for (const TdmsObject* owner : lineage) {
        for (const auto& [name, number] : owner->numbers) {
            if (number > 0 && isRate(name)) {
                return number;
            }
        }
        for (const auto& [name, text] : owner->texts) {
            if (isRate(name) && anyNumber(text) > 0 && decimalsOf(text) != 3) {
                return anyNumber(text);
            }
        }
    }
    return {};
}

std::vector<Span> spansOfTexts(const TdmsObject& channel, BinaryFile& file) {
    std::vector<Span> spans;
    std::string raw;
    std::string text;
    for (const Extent& extent : channel.textEnds) {
        for (std::uint64_t block = 0; block < extent.blocks && spans.size() <= limits::spans + 1; ++block) {
            const std::uint64_t start = extent.offset + block * extent.blockStride;
            Cursor ends{file, start, start + 4 * extent.count, extent.type.order};
            std::vector<std::uint64_t> offsets{0};
            while (ends.left() > 0) {
                offsets.push_back(ends.integer(4));
            }
            for (std::size_t i = 1; i < offsets.size(); ++i) {
                if (const auto bytes = file.bytes(ends.end + offsets[i - 1], offsets[i] - offsets[i - 1]);
                    bytes != raw) {
                    text = tidyName(raw = bytes);
                }
                addLabelledSample(spans, text);
            }
        }
    }
    return spans;
}

struct TdmsGroup {
    std::string name{};
    std::vector<Column> columns{};
    Part part{};
    std::optional<double> startS{}; ///< since 1904

    std::size_t length() const { return std::ranges::max(mapped(part.tracks, &Track::length)); }
};

void addChannel(TdmsGroup& group, const Lineage& lineage, const TdmsObjects& objects,
                const std::shared_ptr<BinaryFile>& file, const Enquiry& enquiry) {
    using Kind = TdmsObject::Holds;
    const TdmsObject* channel = lineage[0];
    const Scales scales = scalesOf(lineage);
    std::string unit = channel->text("unit_string");
    unit = unit.empty() ? channel->text("NI_UnitDescription") : unit;
    unit = channel->holds == Kind::times                                     ? "s"
           : channel->holds == Kind::rawCounts && scales.polynomials.empty() ? "ADC counts"
                                                                             : unit;
    const std::string description = channel->text("description");
    Column column =
        describeColumn(channel->path[1], unit, description.empty() && namesEmg(group.name) ? "EMG" : description);
    column.rateHz = tdmsRateHz(lineage);
    Track track{channel->values.length()};
    if (channel->holds == Kind::texts) {
        for (const Extent& extent : channel->textEnds) {
            track.length += extent.count * extent.blocks;
        }
        track.spans = [objects, channel, file] { return spansOfTexts(*channel, *file); };
        column.role = column.role == Role::label ? Role::label : Role::maybeLabel;
    } else if (channel->holds == Kind::somethingElse || !scales.unknownType.empty()) {
        track.fault =
            scales.unknownType.empty()
                ? Message("%1: \"%2\" holds no plain real numbers. Choose other channels.")
                      .with(enquiry.path, column.name)
                : Message("%1: \"%2\" has a scale of the type %3, which Flexor does not apply. Save the scaled "
                          "values, or choose other channels.")
                      .with(enquiry.path, column.name, scales.unknownType);
    } else {
        track.read = [objects, channel, file, scales](std::size_t first, std::span<double> values) {
            channel->values.read(*file, first, values);
            for (double& value : values) {
                value = channel->bit ? std::fmod(std::floor(value / (1U << *channel->bit)), 2) : value;
                for (const std::vector<double>& coefficients : scales.polynomials) {
                    const double input = std::exchange(value, 0);
                    for (auto factor = coefficients.rbegin(); factor != coefficients.rend(); ++factor) {
                        value = value * input + *factor;
                    }
                }
            }
        };
        column.role = channel->bit ? Role::other : channel->holds == Kind::times ? Role::time : column.role;
    }
    group.columns.push_back(column);
    group.part.tracks.push_back(track);
    if (const auto startS = channel->number("wf_start_time"); !group.startS && startS > 1e9 && startS < 1e10) {
        group.startS = startS;
    }
}

std::vector<TdmsGroup> tdmsGroups(Enquiry& enquiry) {
    const auto file = std::make_shared<BinaryFile>(enquiry.path, "TDMS");
    const auto objects = std::make_shared<const std::vector<TdmsObject>>(readTdmsObjects(*file, enquiry));
    const TdmsObject absent;
    const auto objectAt = [&](const std::vector<std::string>& path) {
        const auto found = std::ranges::find(*objects, path, &TdmsObject::path);
        return found == objects->end() ? &absent : &*found;
    };
    std::vector<TdmsGroup> groups;
    for (const TdmsObject& channel : *objects) {
        if (channel.path.size() == 2 && channel.holds != TdmsObject::Holds::nothing) {
            const auto known = std::ranges::find(groups, channel.path[0], &TdmsGroup::name);
            TdmsGroup& group = known != groups.end() ? *known : groups.emplace_back(TdmsGroup{channel.path[0]});
            addChannel(group, {&channel, objectAt({group.name}), objectAt({})}, objects, file, enquiry);
        }
    }
    return groups;
}

/// Channels of different names and of one length were recorded together, whatever their groups.
bool wereRecordedTogether(std::span<const TdmsGroup> groups) {
    std::set<std::string> names;
    return std::ranges::all_of(groups, [&](const TdmsGroup& group) {
        return group.length() == groups[0].length() &&
               std::abs(group.startS.value_or(0) - groups[0].startS.value_or(0)) < 1e-3 &&
               std::ranges::all_of(group.columns, [&](const Column& c) { return names.insert(c.name).second; });
    });
}

/// LabVIEW can start a group for each write, and numbers them: "Untitled", "Untitled 1".
bool followOneAnother(std::span<const TdmsGroup> groups) {
    const auto unnumberedName = [](std::string name) {
        std::erase_if(name, [](char c) { return isDigit(c) || c == ' '; });
        return name;
    };
    const auto alike = [](const Column& a, const Column& b) {
        return a.name == b.name && a.unit == b.unit && a.rateHz == b.rateHz;
    };
    const auto breaks = [&](const TdmsGroup& a, const TdmsGroup& b) {
        return unnumberedName(a.name) != unnumberedName(b.name) || !std::ranges::equal(a.columns, b.columns, alike) ||
               !(a.startS ? b.startS > a.startS : a.name.starts_with("Untitled"));
    };
    return std::ranges::adjacent_find(groups, breaks) == groups.end();
}

std::vector<TdmsGroup> chooseGroups(const std::vector<TdmsGroup>& groups, Enquiry& enquiry) {
    constexpr std::size_t fewestValues = 10;
    const std::vector<Content> contents = mapped(groups, [](const TdmsGroup& group) {
        return Content{group.name, group.length() < fewestValues ? Likelihood::none : likelihoodOf(group.columns)};
    });
    if (enquiry.options.variable.empty() && groups.size() > 1) {
        std::vector<TdmsGroup> likely = mapped(likeliest(contents), [&](std::size_t index) { return groups[index]; });
        const bool together = wereRecordedTogether(likely);
        if (likely.size() > 1 && (together || followOneAnother(likely))) {
            enquiry.notes.push_back(Message("%1: %2 of its %3 groups are joined, from \"%4\" on.")
                                        .with(enquiry.path.filename(), likely.size(), groups.size(), likely[0].name));
            for (std::size_t i = 1; together && i < likely.size(); ++i) {
                std::ranges::copy(likely[i].columns, std::back_inserter(likely[0].columns));
                std::ranges::copy(likely[i].part.tracks, std::back_inserter(likely[0].part.tracks));
            }
            likely.resize(together ? 1 : likely.size());
            return likely;
        }
    }
    return {groups[chooseContent(contents, enquiry)]};
}

} // namespace

std::optional<Source> tdmsFile(std::string_view firstBytes, Enquiry& enquiry) {
    if (firstBytes.starts_with("TDSh")) {
        throw Error(
            Message("%1 is only the index of a TDMS file. Choose the file that ends in .tdms.").with(enquiry.path));
    }
    if (!firstBytes.starts_with("TDSm")) {
        return {};
    }
    const std::vector<TdmsGroup> groups = chooseGroups(tdmsGroups(enquiry), enquiry);
    Source source{.format = "TDMS", .columns = groups[0].columns};
    if (const auto startS = groups[0].startS) {
        constexpr qint64 from1904To1970S = 2'082'844'800;
        const auto start = QDateTime::fromSecsSinceEpoch(static_cast<qint64>(*startS) - from1904To1970S);
        source.startTime = start.toUTC().toString(Qt::ISODate).toStdString();
    }
    return trackSource(std::move(source), mapped(groups, &TdmsGroup::part), Listing::anything, enquiry);
}

} // namespace flexor::importing
