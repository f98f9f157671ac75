// Serial logs that wrap their numbers in other text: the Serial Monitor's "12:00:53.329 -> 512,498", a terminal's
// "[12:00:53.329] 512,498", the Plotter's "left:512 right:498", also with each name on a line of its own, and Python's
// "[512, 498]" and "b'512,498\r\n'". A log of bare numbers is a plain table.
#include "core/base/encoding.h"
#include "core/base/ranges.h"
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/formats.h"
#include "core/import/table.h"

#include <utility>

namespace flexor::importing {
namespace {

using Names = std::vector<std::string>;

struct Line {
    std::string_view stamp{};
    Names names{};        ///< the words before each number
    std::string values{}; ///< with tabs between them
};

/// Takes a time of day, perhaps with a date, brackets and an arrow, off the start of the text.
std::string_view takeStamp(std::string_view& text) {
    const std::size_t colon = text.find_first_not_of("0123456789-/. [T");
    const std::string_view stamp = text.substr(0, text.find_first_not_of("0123456789:.", colon));
    if (colon == npos || !clockSeconds(stamp)) {
        return {};
    }
    text = trimmed(text.substr(stamp.size()));
    text.remove_prefix(text.starts_with("->") ? 2 : 0);
    return stamp;
}

Line parseLine(std::string_view text) {
    Line line{takeStamp(text)};
    text = trimmed(text.substr(0, text.find('\\')));
    text.remove_prefix(text.starts_with("b'") ? 2 : 0);
    std::string name;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(",;|\t :=>\"'[]"), text.size());
        const std::string_view word = text.substr(0, end);
        const std::string_view rest = trimmed(text.substr(end));
        if (!rest.starts_with(':') && !rest.starts_with('=') && anyNumber(word)) {
            line.values.append(line.names.empty() ? "" : "\t").append(word);
            line.names.emplace_back(trimmed(std::exchange(name, {})));
        } else if (!word.empty() && !(name.empty() && isUnit(word) && !rest.starts_with(':'))) {
            name.append(word) += ' ';
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return line;
}

bool isWrapped(const Row& row) {
    const std::string_view whole = trimmed(row.text);
    std::string_view text = whole;
    const bool stamped = !takeStamp(text).empty();
    if ((stamped && whole.find("->") != npos) || whole.starts_with("b'") ||
        (whole.starts_with('[') && (stamped || whole.ends_with(']')))) {
        return true;
    }
    const Names names = parseLine(whole).names;
    return text.find_first_of(":=") != npos && !names.empty() && !contains(names, std::string());
}

/// The names on each of the lines that make one sample. Rarer lines are greetings, messages or broken.
std::vector<Names> linesOfSample(const Head& head) {
    std::vector<Names> lines;
    std::map<Names, std::size_t> counts;
    std::size_t most = 0;
    for (const Row& row : head.rows) {
        if (const Names names = parseLine(row.text).names; !names.empty()) {
            most = std::max(most, ++counts[names]);
            if (counts[names] == 1) {
                lines.push_back(names);
            }
        }
    }
    std::erase_if(lines, [&](const Names& names) { return 4 * counts[names] < 3 * most; });
    return lines;
}

/// Makes a row of numbers of each sample. One that lacks a line comes out short, and is reported like any other.
class SampleFilter {
public:
    SampleFilter(std::vector<Names> lines, bool stamped) : lines_(std::move(lines)), stamped_(stamped) {}

    void operator()(std::string& text) {
        const Line line = parseLine(text);
        if (isMessage(line)) {
            text.clear();
            return;
        }
        const std::string stamp = stamped_ ? std::string(line.stamp) + '\t' : "";
        const bool inTurn = lines_.size() == 1 || line.names == lines_[next_];
        if (!inTurn && line.names == lines_[0]) {
            text = std::exchange(row_, stamp + line.values);
            next_ = 1;
        } else if (!inTurn) {
            text = next_ > 0 ? std::exchange(row_, {}) : stamp + line.values;
            next_ = 0;
        } else {
            row_ += (next_ == 0 ? stamp : "\t") + line.values;
            next_ = (next_ + 1) % lines_.size();
            text = next_ == 0 ? std::exchange(row_, {}) : "";
        }
    }

    /// "Servo at 90" among "EMG: 512". A reading that has lost the start of its name is still one.
    bool isMessage(const Line& line) const {
        return std::ranges::none_of(line.names, [&](const std::string& name) {
            return std::ranges::any_of(lines_, [&](const Names& names) {
                return std::ranges::any_of(names, [&](const std::string& known) { return known.ends_with(name); });
            });
        });
    }

private:
    std::vector<Names> lines_;
    bool stamped_;
    std::size_t next_ = 0;
    std::string row_;
};

} // namespace

std::optional<Source> arduinoLog(const Head& head, Enquiry& enquiry) {
    const auto last = std::span(head.rows).last(std::min<std::size_t>(head.rows.size(), 20));
    if (last.size() < 3 || 10 * std::ranges::count_if(last, isWrapped) < 7 * std::ssize(last)) {
        return {};
    }
    constexpr std::size_t mostLines = 64;
    const std::vector<Names> lines = linesOfSample(head);
    if (lines.empty() || lines.size() > mostLines) {
        return {};
    }
    const bool stamped = !parseLine(last[last.size() / 2].text).stamp.empty();
    Layout layout;
    if (stamped) {
        layout.columns.push_back(describeColumn("time"));
    }
    for (const Names& names : lines) {
        for (const std::string& name : names) {
            layout.columns.push_back(describeColumn(name));
        }
    }
    const SampleFilter filter(lines, stamped);
    const auto message = std::ranges::find_if(head.rows, [&](const Row& row) {
        const Line line = parseLine(row.text);
        return !line.names.empty() && filter.isMessage(line);
    });
    if (message != head.rows.end()) {
        enquiry.notes.push_back(Message("%1: lines such as line %2, \"%3\", are taken for messages and left out.")
                                    .with(enquiry.path.filename(), message->line, tidyName(message->text)));
    }
    Head numbers = readHead(enquiry, filter);
    splitRows(numbers, '\t');
    // The first line may hold half a reading.
    const auto first = std::ranges::find(numbers.rows, layout.columns.size(), &Row::width);
    layout.firstRow = static_cast<std::size_t>(first - numbers.rows.begin());
    return tableSource({.format = Message("Arduino log")}, numbers, std::move(layout), enquiry);
}

} // namespace flexor::importing
