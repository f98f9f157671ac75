// What the import tests share: importing some bytes, and looking at what came of them.
#pragma once

#include "core/import/importer.h"
#include "tests/support/catch.h"
#include "tests/support/folders.h"

#include <algorithm>
#include <functional>

namespace flexor::test {

using Values = std::vector<float>;
using Names = std::vector<std::string>;
using Spans = std::vector<Span>;

inline ImportResult importBytes(std::string_view bytes, const ImportOptions& options = {}) {
    const ScratchFolder folder;
    return importFiles({folder.write("données.txt", bytes)}, options);
}

inline std::string rows(int count, const std::function<std::string(int)>& row) {
    std::string text;
    for (int i = 0; i < count; ++i) {
        text += row(i) + '\n';
    }
    return text;
}

/// Whole numbers from -100 to 100 that jump about as raw EMG does.
inline std::string noise(int i) {
    return std::to_string(std::int64_t{i} * i * 7919 % 201 - 100);
}

/// All that the import said.
inline std::string remarksIn(const ImportResult& result) {
    return join(remarksOf(result), "\n");
}

inline Values valuesOf(const ImportResult& result) {
    return result.recording.read(0, result.recording.info.sampleCount);
}

inline Names namesOf(const ImportResult& result) {
    Names names;
    for (const Channel& channel : result.recording.info.channels) {
        names.push_back(channel.name);
    }
    return names;
}

/// The question on that topic, or one without a text.
inline Question questionOn(const ImportResult& result, Topic topic) {
    const auto found = std::ranges::find(result.questions, topic, &Question::topic);
    return found == result.questions.end() ? Question{} : *found;
}

inline void checkValues(const ImportResult& result, const std::vector<double>& expected) {
    const Values values = valuesOf(result);
    REQUIRE(values.size() == expected.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        CHECK(values[i] == Approx(expected[i]).epsilon(1e-6));
    }
}

} // namespace flexor::test
