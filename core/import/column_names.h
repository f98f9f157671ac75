// The names by which the user is told of a file's columns, and chooses among them. Any thread.
#pragma once

#include "core/import/source.h"

namespace flexor::importing {

/// Into Source::columns.
using Indices = std::vector<std::size_t>;
using Names = std::vector<std::string>;

/// Unnamed columns go by their number, and a name that comes twice gets one.
Names uniqueNames(const Source& source);

Names pick(const Names& names, const Indices& indices);

/// With commas between them, and a gap in the middle of a long list.
std::string listed(const Names& names, std::size_t most = 12);

Indices withRole(const Source& source, std::initializer_list<Role> roles);

/// For comparing names whatever their letter case and unit.
std::string bareName(const std::string& name);

/// A name in any letter case, with or without its unit; else a number from 1, or a range of them.
Indices lookUp(const std::string& wanted, const Names& names, const Enquiry& enquiry);

} // namespace flexor::importing
