#include "ui/common/task.h"

#include "core/base/error.h"
#include "core/base/explain.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

#include <mutex>
#include <thread>

namespace flexor {

struct Task::Job {
    std::mutex mutex;
    double fraction = 0;
    std::string stage;
    bool over = false;
    Finish finish;
    std::exception_ptr failure;
    QTimer poll;         // progress is polled, so that eager reporting cannot flood the event queue
    std::jthread thread; // last, so that it is joined before the rest goes
};

Task::Task(QObject* parent) : QObject(parent) {}

Task::~Task() {
    for (const auto& job : jobs_) {
        job->thread.request_stop();
    }
}

Task* Task::outliving(QObject* owner) {
    auto* task = new Task(QCoreApplication::instance());
    connect(owner, &QObject::destroyed, task, [task] {
        task->blockSignals(true); // their receivers are half destroyed
        task->abandon();
        task->orphaned_ = true;
        if (task->jobs_.empty()) {
            task->deleteLater();
        }
    });
    return task;
}

void Task::launch(std::function<Finish(const Progress&)> work) {
    cancel();
    const bool wasRunning = running();
    Job* job = current_ = jobs_.emplace_back(std::make_unique<Job>()).get();
    connect(&job->poll, &QTimer::timeout, this, [this, job] {
        std::unique_lock lock(job->mutex);
        const double fraction = job->fraction;
        const QString stage = QString::fromStdString(job->stage);
        const bool over = job->over;
        lock.unlock();
        if (over) {
            job->poll.blockSignals(true); // stopped, it might yet be started by the work's last call
            QTimer::singleShot(0, this, [this, job] { complete(job); }); // which deletes this timer
        } else if (job == current_) {
            emit progressed(fraction, job->thread.get_stop_token().stop_requested() ? tr("Cancelling…") : stage);
        }
    });
    job->poll.start(50);
    job->thread = std::jthread([job, work = std::move(work)](const std::stop_token& stop) mutable {
        const auto listener = [job](double fraction, const std::string& stage) {
            const std::scoped_lock lock(job->mutex);
            job->fraction = fraction;
            job->stage = stage;
        };
        try {
            job->finish = work(Progress(listener, stop));
        } catch (...) {
            job->failure = std::current_exception();
        }
        work = {}; // what it captured may be slow to free, and the UI thread joins this one
        const std::scoped_lock lock(job->mutex);
        job->over = true;
        // Only hastens the next poll. No data passes through Qt's queue, where the thread sanitizer cannot follow it.
        QMetaObject::invokeMethod(&job->poll, "start", Qt::QueuedConnection, Q_ARG(int, 0));
    });
    if (!wasRunning) {
        emit runningChanged(true);
    }
}

void Task::complete(Job* job) {
    job->thread.join();
    const Finish finish = std::move(job->finish);
    const std::exception_ptr failure = job->failure;
    const bool wanted = job == current_;
    jobs_.remove_if([job](const auto& other) { return other.get() == job; });
    if (orphaned_ && jobs_.empty()) {
        deleteLater();
    }
    if (!wanted) {
        return;
    }
    current_ = nullptr;
    emit runningChanged(false);
    try {
        if (failure) {
            std::rethrow_exception(failure);
        }
        finish();
    } catch (const Cancelled&) {
        emit cancelled();
    } catch (const std::bad_alloc&) {
        emit failed(tr("The computer ran out of memory. Close other programs, or use fewer recordings."));
    } catch (const std::exception& error) {
        emit failed(QString::fromStdString(explain(error)));
    }
}

void Task::cancel() {
    if (running()) {
        current_->thread.request_stop();
    }
}

void Task::abandon() {
    if (running()) {
        cancel();
        current_ = nullptr;
        emit runningChanged(false);
    }
}

TaskBar::TaskBar(Task* task, QWidget* parent) : QWidget(parent) {
    constexpr int steps = 1000;
    auto* stage = makeLabel({}, TextRole::caption, "taskStage");
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setAccessibleName(tr("Progress"));
    auto* cancel = makeButton(tr("Cancel"), "cancelTask");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(stage);
    layout->addWidget(bar, 1);
    layout->addWidget(cancel);

    const auto showProgress = [stage, bar](double fraction, const QString& name) {
        stage->setText(name.isEmpty() ? tr("Working…") : name);
        bar->setRange(0, fraction > 0 ? steps : 0);
        bar->setValue(fraction > 0 ? qRound(std::min(fraction, 1.0) * steps) : 0);
    };
    connect(task, &Task::progressed, this, showProgress);
    connect(task, &Task::runningChanged, this, [this, showProgress](bool running) {
        showProgress(0, {});
        setVisible(running);
    });
    connect(cancel, &QPushButton::clicked, task, &Task::cancel);
    if (!task->running()) {
        hide();
    }
}

} // namespace flexor
