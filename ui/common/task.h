// Long work off the UI thread, with progress and cancel. Call from the UI thread; all signals arrive on it.
#pragma once

#include "core/base/progress.h"

#include <QWidget>

#include <functional>
#include <list>
#include <memory>
#include <type_traits>

namespace flexor {

class Task : public QObject {
    Q_OBJECT
public:
    explicit Task(QObject* parent = nullptr);
    /// Cancels the work and waits for it. No result or signal follows.
    ~Task() override;

    /// For work that may not stop when asked, as when it waits on a device. The task ends with `owner`, which never
    /// waits for it: the work runs out unheard, at the latest when the application object goes.
    static Task* outliving(QObject* owner);

    /// Runs `work(const Progress&)` on a thread of its own, then `done(result)`, or `done()`, on the UI thread.
    /// The work may outlive the page, so it captures values, never `this`. What either throws comes as failed().
    /// Work that is still running is cancelled and its result dropped, without waiting for it.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        using Result = std::invoke_result_t<Work&, const Progress&>;
        launch([work = std::move(work), done = std::move(done)](const Progress& progress) mutable -> Finish {
            if constexpr (std::is_void_v<Result>) {
                work(progress);
                return std::move(done);
            } else {
                auto result = std::make_shared<Result>(work(progress));
                return [done = std::move(done), result]() mutable { done(std::move(*result)); };
            }
        });
    }

    /// Asks the work to stop. If it completes all the same, its result is delivered.
    void cancel();
    /// Cancels, and drops the result: for when the question has changed, such as with another subject.
    void abandon();
    bool running() const { return current_ != nullptr; }

signals:
    void runningChanged(bool running);
    void progressed(double fraction, const QString& stage);
    void failed(const QString& message);
    void cancelled();

private:
    struct Job;
    using Finish = std::function<void()>;
    void launch(std::function<Finish(const Progress&)> work);
    void complete(Job* job);

    std::list<std::unique_ptr<Job>> jobs_;
    Job* current_ = nullptr;
    bool orphaned_ = false;
};

/// A task's stage, progress and Cancel button (named "cancelTask"). Hidden while the task is idle.
class TaskBar : public QWidget {
    Q_OBJECT
public:
    explicit TaskBar(Task* task, QWidget* parent = nullptr);
};

} // namespace flexor
