// Importing with everything that the user should be asked and told, for the command and the dialog. Any thread.
#pragma once

#include "core/import/import.h"
#include "core/import/question.h"

namespace flexor {

/// A column of the first file, as it is offered to the user.
struct ImportColumn {
    std::string name{}; ///< unique, and fit for ImportOptions::channels and labelColumn
    std::string unit{};
    bool chosen = false; ///< as a channel
    bool mayBeChannel = false;
    bool mayBeLabels = false;
};

struct ImportResult {
    Recording recording{};
    std::string format{};
    std::vector<ImportColumn> columns{};
    std::string labelColumn{};                     ///< the one in use, or empty
    std::map<std::string, std::string> gestures{}; ///< each label as the files have it, and what it became
    std::vector<Question> questions{};
    std::vector<std::string> notes{};
    std::size_t fileCount = 0;
    bool hasSession = false; ///< one of the files is a Flexor session, whose channels and labels cannot be chosen
    bool complete = true;    ///< false if a preview stopped early
};

/// Joins files and folders in order, with a gap between them and each gesture's repetitions numbered on.
/// Throws a QuestionError for the questions that block, and returns the others.
ImportResult importFiles(const std::vector<std::filesystem::path>& paths, const ImportOptions& options,
                         const Progress& progress = {});

/// The same, straight into a new session, which exists only if all went well. The result has no samples.
ImportResult importSession(const std::vector<std::filesystem::path>& paths, const ImportOptions& options,
                           const std::filesystem::path& session, const std::string& subjectCode = {},
                           const Progress& progress = {});

/// Like importFiles(), but it stops after some million values and returns the blocking questions too.
/// The recording's rate is 0 until it is known, and it has no samples if none can be read yet.
ImportResult previewImport(const std::vector<std::filesystem::path>& paths, const ImportOptions& options,
                           const Progress& progress = {});

/// openRecording(), with what it assumed and left out on the way.
ImportResult openWithRemarks(const std::filesystem::path& path, const ImportOptions& options,
                             const Progress& progress = {});

/// Each gesture, and how many spans it has.
std::map<std::string, int> repetitionCounts(const RecordingInfo& info);

/// The notes and the open questions, for a command that lacks the options of `import`.
std::vector<std::string> remarksOf(const ImportResult& result);

/// Also true of a damaged one, and of whatever else is called one, so that the session's reader says what is wrong.
bool looksLikeSession(const std::filesystem::path& path);

/// Endings of the files that are taken from a folder and offered in a file dialog, such as "csv".
std::vector<std::string> importableExtensions();

} // namespace flexor
