// Exits with 0 although a device's thread never returns. If it hangs instead, CTest's time limit fails it.
#include "devices/host/join_later.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    flexor::joinLater(std::thread([] { std::this_thread::sleep_for(std::chrono::hours(1)); }));
    flexor::limitTimeToExit(0);
    return 1;
}
