#include "core/import/head.h"

#include "core/base/encoding.h"
#include "core/base/ranges.h"
#include "core/import/cells.h"
#include "core/import/columns.h"
#include "core/import/lines.h"
#include "core/import/unread.h"

#include <set>

namespace flexor::importing {
namespace {

constexpr std::size_t headRows = 2048;
constexpr std::size_t headBytes = std::size_t{2} << 20U;

void refuseBinary(const Enquiry& enquiry, const std::vector<Row>& rows) {
    std::size_t bytes = 0;
    std::ptrdiff_t controls = 0;
    for (const Row& row : rows) {
        const std::string_view text = trimmedCell(row.text);
        bytes += text.size();
        controls += std::ranges::count_if(text, [](char c) { return static_cast<unsigned char>(c) < '\t'; });
    }
    if (static_cast<std::size_t>(controls) * 100 > bytes) {
        throw Error(
            Message("%1 is in a format that Flexor does not read. Export it as CSV, MAT or EDF.").with(enquiry.path));
    }
}

void decodeRows(Head& head, Enquiry& enquiry) {
    std::set<std::string> foreign;
    for (const Row& row : head.rows) {
        for (const std::string& word : isUtf8(row.text) ? std::vector<std::string>() : splitCells(row.text, ',')) {
            if (!isUtf8(word)) {
                foreign.insert(word);
            }
        }
    }
    const std::string evidence = join(std::vector(foreign.begin(), foreign.end()), " ");
    const std::string& stated = enquiry.options.encoding;
    if (!stated.empty() && !startsWithText(stated, "utf")) {
        head.codePage = stated;
    } else if (!evidence.empty()) {
        head.codePage = guessCodePage(evidence);
    } else {
        return;
    }
    Decoder decoder(head.codePage);
    for (Row& row : head.rows) {
        row.text = isUtf8(row.text) ? row.text : decoder.toUtf8(row.text);
    }
    if (head.codePage != stated && !hasOnlyUnitSigns(evidence)) {
        askAboutCodePage(enquiry, head.codePage, decoder.toUtf8(foreign.begin()->substr(0, 60)));
    }
}

/// How much of the rows is numbers when they are split at the delimiter. A title with a number in it counts for little.
double numericScore(std::span<const Row> rows, char delimiter) {
    double score = 0;
    bool splits = delimiter == ',';
    for (const Row& row : rows) {
        std::string_view rest = row.text;
        double numbers = 0;
        double all = 0;
        for (bool more = true; more;) {
            const std::string_view cell = takeCell(rest, delimiter, more);
            const double size = cell.empty() ? 0 : static_cast<double>(cell.size() + 1);
            numbers += cell.find(' ') == std::string_view::npos && looksNumeric(cell) ? size : 0;
            all += size;
            splits |= more && numbers > 0;
        }
        score += numbers > 0 ? numbers * (numbers / all) * (numbers / all) : 0;
        splits |= numbers > 0 && all > numbers;
    }
    return splits ? score : 0;
}

/// "1,5" is one number rather than two if the heading has no comma, or if no whole number is written like "05".
bool isOneColumnWithDecimalComma(std::span<const Row> rows, std::optional<DecimalMark> statedMark) {
    const Row* heading = nullptr;
    bool leadingZero = false;
    bool numbers = false;
    for (const Row& row : rows) {
        const std::string_view text = trimmedCell(row.text);
        const std::size_t comma = text.find(',');
        if (parseNumber<double>(text, ',') && text.find('.') == std::string_view::npos) {
            numbers = true;
            leadingZero |= comma != std::string_view::npos && text.size() > comma + 2 && text[comma + 1] == '0';
        } else if (!numbers) {
            heading = &row;
        } else if (&row != &rows.back()) {
            return false;
        }
    }
    if (statedMark) {
        return numbers && statedMark == DecimalMark::comma;
    }
    return heading != nullptr ? splitCells(heading->text, ',').size() == 1 && (leadingZero || heading == rows.data())
                              : leadingZero;
}

char findDelimiter(std::span<const Row> rows, std::optional<DecimalMark> statedMark) {
    // The last rows lie beyond any title, but a column may have ended before them.
    constexpr std::size_t count = 60;
    std::vector<Row> sample(rows.end() - static_cast<std::ptrdiff_t>(std::min(rows.size(), count)), rows.end());
    for (std::size_t row = count; row + count < rows.size(); row += count) {
        sample.push_back(rows[row]);
    }
    char best = ',';
    double most = 0;
    for (const char delimiter : {',', '\t', ';', '|', blanks}) {
        // Labels such as "grip 1" hold spaces, so in a table with tabs those need a clear lead.
        const double lead = delimiter == blanks && best == '\t' ? 3 : 1;
        if (const double score = numericScore(sample, delimiter); score > lead * most) {
            best = delimiter;
            most = score;
        }
    }
    return best == ',' && isOneColumnWithDecimalComma(rows, statedMark) ? ';' : best;
}

} // namespace

const std::string& Row::cell(std::size_t column) const {
    static const std::string none;
    return column < cells.size() ? cells[column] : none;
}

void splitRows(Head& head, char delimiter) {
    head.delimiter = delimiter;
    for (Row& row : head.rows) {
        row.cells = splitCells(row.text, delimiter);
        row.width = row.cells.size();
        while (row.cells.size() > 1 && row.cells.back().empty()) {
            row.cells.pop_back();
        }
    }
}

Head readHead(Enquiry& enquiry, LineFilter filter) {
    if (enquiry.unpackedText.empty()) {
        refuseUnreadFormat(enquiry.path);
    }
    Head head{.filter = filter};
    LineReader lines(enquiry.textPath());
    std::size_t bytes = 0;
    for (std::string_view line; head.rows.size() < headRows && bytes < headBytes && lines.next(line);) {
        enquiry.progress.throwIfCancelled();
        std::string text(line);
        if (filter) {
            filter(text);
        }
        if (!isBlankRow(text)) {
            bytes += text.size();
            head.rows.push_back({lines.lineNumber(), std::move(text)});
        }
    }
    if (head.rows.empty()) {
        throw Error(Message("%1 is empty.").with(enquiry.path));
    }
    refuseBinary(enquiry, head.rows);
    decodeRows(head, enquiry);
    splitRows(head, findDelimiter(head.rows, enquiry.options.decimalMark));
    for (const Row& row : head.rows) {
        if (row.cells.size() > mostColumns) {
            throw Error(Message("%1, line %2 has %3 columns; the limit is %4. A table needs one row per sample and "
                                "one column per channel.")
                            .with(enquiry.path, row.line, row.cells.size(), mostColumns));
        }
    }
    return head;
}

std::optional<std::size_t> findRow(const Head& head, std::string_view lowerPhrase, std::size_t from) {
    constexpr std::size_t openingRows = 256;
    for (std::size_t i = from; i < std::min(head.rows.size(), from + openingRows); ++i) {
        if (startsWithText(head.rows[i].cell(0), lowerPhrase)) {
            return i;
        }
    }
    return {};
}

void askAboutCodePage(Enquiry& enquiry, const std::string& codePage, const std::string& example) {
    if (contains(enquiry.questions, Topic::encoding, &Question::topic)) {
        return;
    }
    std::vector<std::string> choices{"windows-1252", "windows-1250", "windows-1251", "macintosh", "shift_jis", "gbk"};
    std::erase(choices, codePage);
    choices.insert(choices.begin(), codePage);
    enquiry.questions.push_back({Topic::encoding,
                                 Message("%1 does not say its encoding. It is read as %2, which gives \"%3\". Is "
                                         "that spelled right?")
                                     .with(enquiry.path.filename(), codePage, tidyName(example)),
                                 choices});
}

} // namespace flexor::importing
