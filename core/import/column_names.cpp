#include "core/import/column_names.h"

#include "core/base/encoding.h"
#include "core/base/ranges.h"
#include "core/signal/units.h"

#include <charconv>
#include <set>

namespace flexor::importing {

Names uniqueNames(const Source& source) {
    Names names;
    std::set<std::string> taken;
    for (const Column& column : source.columns) {
        const std::string number = std::to_string(names.size() + 1);
        std::string name = column.name.empty() ? "column " + number : column.name;
        while (!taken.insert(foldCase(name)).second) {
            name += " (" + number + ")";
        }
        names.push_back(name);
    }
    return names;
}

Names pick(const Names& names, const Indices& indices) {
    Names picked;
    for (const std::size_t index : indices) {
        picked.push_back(names[index]);
    }
    return picked;
}

std::string listed(const Names& names, std::size_t most) {
    return names.size() <= most ? join(names) : join(std::span(names).first(most - 2)) + ", … " + names.back();
}

Indices withRole(const Source& source, std::initializer_list<Role> roles) {
    Indices indices;
    for (std::size_t index = 0; index < source.columns.size(); ++index) {
        if (contains(roles, source.columns[index].role)) {
            indices.push_back(index);
        }
    }
    return indices;
}

std::string bareName(const std::string& name) {
    return foldCase(nameWithoutUnit(name));
}

Indices lookUp(const std::string& wanted, const Names& names, const Enquiry& enquiry) {
    const std::string folded = foldCase(tidyName(wanted));
    if (const auto found = std::ranges::find(names, folded, foldCase); found != names.end()) {
        return {static_cast<std::size_t>(found - names.begin())};
    }
    if (const auto found = std::ranges::find(names, bareName(tidyName(wanted)), bareName); found != names.end()) {
        return {static_cast<std::size_t>(found - names.begin())};
    }
    const char* const end = folded.data() + folded.size();
    std::size_t first = 0;
    const char* next = std::from_chars(folded.data(), end, first).ptr;
    std::size_t last = first;
    if (next != end && *next == '-') {
        last = 0;
        next = std::from_chars(next + 1, end, last).ptr;
    }
    if (next != end || first < 1 || last < first || last > names.size()) {
        throw UsageError(Message("%1 has no column \"%2\". Its %3 columns are: %4.")
                             .with(enquiry.path, wanted, names.size(), listed(names)));
    }
    Indices indices;
    while (first <= last) {
        indices.push_back(first++ - 1);
    }
    return indices;
}

} // namespace flexor::importing
