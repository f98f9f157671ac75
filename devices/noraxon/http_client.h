// One HTTP GET at a time, waited for in short spells, on a thread without a running event loop.
#pragma once

#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QUrl>

#include <chrono>
#include <memory>
#include <optional>
#include <string>

namespace flexor::noraxon {

struct Answer {
    bool ok = false; ///< status 200, and whole
    QByteArray body{};
    std::string problem{};
};

class HttpClient {
public:
    HttpClient(const std::string& host, int port);
    ~HttpClient();

    /// Sends the request unless one is still under way, and waits up to `patience` for its answer. A request is never
    /// abandoned for being slow, because its answer may hold samples that the server has already let go of.
    std::optional<Answer> poll(const std::string& path, std::chrono::milliseconds patience);

    std::string address() const;

private:
    QUrl url_;
    QEventLoop loop_;
    QNetworkAccessManager network_;
    std::unique_ptr<QNetworkReply> reply_;
};

} // namespace flexor::noraxon
