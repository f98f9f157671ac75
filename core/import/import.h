// Opens users' files as recordings: Flexor's sessions, vendors' exports, plain tables and folders. Any thread.
#pragma once

#include "core/base/progress.h"
#include "core/recording/recording.h"

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace flexor {

enum class DecimalMark : char { point = '.', comma = ',' };

/// What a file may leave open. Whatever is empty is taken from the file, or asked for (see question.h).
struct ImportOptions {
    std::optional<double> rateHz{};
    std::vector<std::string> channels{}; ///< columns by name, or by number from 1, or "2-5"; empty for the EMG
    std::string labelColumn{};           ///< by name or number; "none" for no labels
    std::string unit{};                  ///< of the numbers in the file, such as "uV"
    std::optional<SignalKind> kind{};
    std::map<std::string, std::string> gestureNames{}; ///< a label's new name; an empty one leaves it unlabelled
    std::string encoding{};                            ///< such as "windows-1250"
    std::optional<DecimalMark> decimalMark{};
    std::string variable{};                   ///< the matrix to take from a MAT file
    std::string namePattern{};                ///< such as "{gesture}_{repetition}", to label whole files
    bool skipBadRows = false;                 ///< mark a gap where a value is missing, rather than refuse
    bool keepNonFinite = false;               ///< NaN and infinity pass, to be classified; no session can hold them
    std::vector<std::string> modelChannels{}; ///< the names of those that a model expects, to look for first
    bool operator==(const ImportOptions&) const = default;
};

/// Opens a session, an importable file or a folder. Long imports are kept in a temporary file, not in memory.
/// Throws a UsageError that names the option if something must be asked first, such as the rate.
Recording openRecording(const std::filesystem::path& path, const ImportOptions& options = {},
                        const Progress& progress = {});

} // namespace flexor
