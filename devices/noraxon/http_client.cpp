#include "devices/noraxon/http_client.h"

#include <QNetworkProxy>
#include <QNetworkReply>
#include <QTimer>

namespace flexor::noraxon {
namespace {

constexpr qint64 largestAnswerBytes = qint64{64} << 20U;

} // namespace

HttpClient::HttpClient(const std::string& host, int port) {
    url_.setScheme("http");
    url_.setHost(QString::fromStdString(host));
    url_.setPort(port);
    // A subject's signals go to no proxy, and requests to no address that the user did not name.
    network_.setProxy(QNetworkProxy::NoProxy);
    network_.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
}

HttpClient::~HttpClient() = default;

std::string HttpClient::address() const {
    return url_.authority().toStdString();
}

std::optional<Answer> HttpClient::poll(const std::string& path, std::chrono::milliseconds patience) {
    if (!reply_) {
        url_.setPath(QString::fromStdString(path));
        reply_.reset(network_.get(QNetworkRequest(url_)));
        QObject::connect(reply_.get(), &QNetworkReply::finished, &loop_, &QEventLoop::quit);
    }
    if (!reply_->isFinished()) {
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &loop_, &QEventLoop::quit);
        timer.start(patience);
        loop_.exec();
    }
    if (!reply_->isFinished() && reply_->bytesAvailable() < largestAnswerBytes) {
        return std::nullopt;
    }
    const auto reply = std::move(reply_);
    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const bool whole = reply->isFinished() && reply->error() == QNetworkReply::NoError;
    return Answer{whole && status == 200, reply->isOpen() ? reply->readAll() : QByteArray(),
                  whole ? "HTTP " + std::to_string(status) : reply->errorString().toStdString()};
}

} // namespace flexor::noraxon
