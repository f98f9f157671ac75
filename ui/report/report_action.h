// Saving the report from the window. UI thread.
#pragma once

namespace flexor {

class Banner;
class Sitting;
class Task;

/// Asks for the clinician's name and comments and for a file, and writes the report on the sitting's model there in
/// `task`. Success is shown in `banner`; failure comes as the task's failed().
void saveReportAs(Sitting& sitting, Task* task, Banner* banner);

} // namespace flexor
