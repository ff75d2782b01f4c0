#include "tools/serve/http/server.hpp"

#include <array>
#include <chrono>
#include <cmath>
#include <csignal>
#include <new>
#include <optional>
#include <set>
#include <utility>  // Before Asio 1.74, which uses it without including it.

#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/thread_pool.hpp>
#include <boost/beast/core.hpp>
#include <boost/beast/http.hpp>

#include "base/core/error.hpp"
#include "base/core/text.hpp"
#include "base/io/gzip.hpp"
#include "tools/serve/http/content_coding.hpp"
#include "tools/serve/http/quota.hpp"

// One thread does all the input and output, and never waits; workers compute the answers. So a slow
// client holds a socket and nothing else.

namespace tideway::serve {
namespace {

namespace asio = boost::asio;
namespace beast = boost::beast;
namespace http = beast::http;
using asio::ip::tcp;
using beast::error_code;

/// After a refusal the rest of the request is read and dropped for this long, because closing on
/// unread bytes would reset the connection and could take the refusal with it.
constexpr auto lingering_time = std::chrono::seconds(2);
/// Accepting fails when the process is out of files; trying again at once would spin.
constexpr auto accept_pause = std::chrono::milliseconds(100);
constexpr unsigned http_1_1 = 11;

/// What OSRM and vroom-express let a web page send, and the key that openrouteservice's clients do.
constexpr const char* allowed_headers =
    "Origin, X-Requested-With, Content-Type, Content-Encoding, Accept, Authorization";
constexpr const char* allowed_methods = "GET, HEAD, POST, OPTIONS";

class Connection;

/// What the connections of one server share. Only the input and output thread changes it.
struct Hub {
  const Limits& limits;
  const Application& application;
  Quota requests{limits.requests};
  std::set<Connection*> connections;
  bool is_draining = false;
  asio::io_context io{1};
  asio::thread_pool workers{limits.requests};
};

class Connection : public std::enable_shared_from_this<Connection> {
 public:
  Connection(tcp::socket socket, Hub& hub) : hub_(hub), stream_(std::move(socket)) {
    hub_.connections.insert(this);
  }
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;
  ~Connection() { hub_.connections.erase(this); }

  void start() {
    error_code ignored;
    stream_.socket().set_option(tcp::no_delay(true), ignored);
    stream_.socket().non_blocking(true, ignored);
    if (hub_.connections.size() <= Limits::connections) return read_head();
    refuse(Status::busy, fmt::format("{} connections are open; try again", Limits::connections));
  }

  void close_if_idle() {
    error_code ignored;
    const bool is_idle =
        parser_ && !parser_->got_some() && stream_.socket().available(ignored) == 0;
    if (is_idle) stream_.close();
  }

 private:
  using Next = void (Connection::*)(error_code);

  /// Keeps the connection alive until an operation ends.
  struct Then {
    std::shared_ptr<Connection> self;
    Next next;
    void operator()(error_code error, std::size_t /*bytes*/ = 0) const { (*self.*next)(error); }
  };
  Then then(Next next) { return {shared_from_this(), next}; }

  void wait_patiently() {
    stream_.expires_after(std::chrono::milliseconds(std::llround(1000 * hub_.limits.patience)));
  }

  void read_head() {
    parser_.emplace();
    parser_->header_limit(Limits::head_bytes);
    parser_->body_limit(hub_.limits.body_bytes);
    wait_patiently();
    http::async_read_header(stream_, buffer_, *parser_, then(&Connection::on_head));
  }

  void on_head(error_code error) {
    if (error) return on_unreadable(error);
    if (!beast::iequals(parser_->get()[http::field::expect], "100-continue")) return read_body({});
    constexpr std::string_view go_on = "HTTP/1.1 100 Continue\r\n\r\n";
    asio::async_write(stream_, asio::buffer(go_on), then(&Connection::read_body));
  }

  void read_body(error_code error) {
    if (!error) http::async_read(stream_, buffer_, *parser_, then(&Connection::on_request));
  }

  void on_unreadable(error_code error) {
    if (error == http::error::header_limit) {
      refuse(Status::url_too_long, fmt::format("the URL and the headers exceed {} bytes",
                                               with_thousands(Limits::head_bytes)));
    } else if (error == http::error::body_limit) {
      refuse(Status::body_too_large, fmt::format("the body exceeds {} bytes (--max-body)",
                                                 with_thousands(hub_.limits.body_bytes)));
    } else if (error != http::error::end_of_stream &&
               error.category() == make_error_code(http::error::bad_method).category()) {
      refuse(Status::bad_request, "not HTTP: " + error.message());
    }
  }

  void on_request(error_code error) {
    if (error) return on_unreadable(error);
    ticket_ = hub_.requests.take();
    if (!ticket_) {
      return refuse(Status::busy, fmt::format("{} are in progress (--max-requests); try again",
                                              counted(hub_.limits.requests, "request")));
    }
    http::request<http::string_body> message = parser_->release();
    parser_.reset();
    keeps_alive_ = message.keep_alive();
    is_head_ = message.method() == http::verb::head;
    is_gzipped_ = accepts_gzip(std::string(message[http::field::accept_encoding]));
    body_coding_ = std::string(message[http::field::content_encoding]);
    request_.emplace();
    request_->method = std::string(message.method_string());
    request_->target = std::string(message.target());
    request_->body = std::move(message.body());
    stream_.expires_never();
    watch_client();
    // The worker hands the connection back whole, so that it is destroyed on this thread.
    asio::post(hub_.workers, [self = shared_from_this(),
                              work = make_work_guard(hub_.io)]() mutable {
      Reply reply = self->compute_reply();
      asio::post(work.get_executor(), [self = std::move(self), reply = std::move(reply)]() mutable {
        self->on_answer(std::move(reply));
      });
    });
  }

  /// On a worker, since packing and unpacking take time too.
  Reply compute_reply() try {
    Reply reply = unpack_body(request_->body, body_coding_, hub_.limits.body_bytes);
    reply = reply.status == Status::ok
                ? hub_.application.answer(*request_)
                : hub_.application.refuse(request_->target, reply.status, reply.body);
    if (is_gzipped_ && !reply.body.empty()) reply.body = gzipped(reply.body);
    return reply;
  } catch (const std::bad_alloc&) {
    is_gzipped_ = false;
    return hub_.application.refuse(request_->target, Status::busy, "out of memory; try again");
  }

  void watch_client() {
    stream_.socket().async_wait(tcp::socket::wait_read, then(&Connection::on_client_stirs));
  }

  /// A socket that turns readable holds either the client's next request or the end of the stream.
  void on_client_stirs(error_code error) {
    if (error || !request_) return;
    const std::size_t bytes = stream_.socket().read_some(buffer_.prepare(scrap_.size()), error);
    buffer_.commit(bytes);
    if (error && error != asio::error::would_block) {
      request_->is_abandoned = true;
    } else if (buffer_.size() < Limits::head_bytes) {
      watch_client();
    }
  }

  void on_answer(Reply reply) {
    error_code ignored;
    stream_.socket().cancel(ignored);
    request_.reset();
    ticket_.reset();
    send(std::move(reply));
  }

  void refuse(Status status, std::string_view message) {
    const std::string target = parser_ ? std::string(parser_->get().target()) : "";
    is_head_ = parser_ && parser_->get().method() == http::verb::head;
    is_gzipped_ = false;
    parser_.reset();
    keeps_alive_ = false;
    send(hub_.application.refuse(target, status, message));
  }

  void send(Reply reply) {
    response_ = {static_cast<http::status>(reply.status), http_1_1, std::move(reply.body)};
    if (!response_.body().empty()) {
      response_.set(http::field::content_type, "application/json; charset=UTF-8");
      response_.set(http::field::vary, "Accept-Encoding");
      if (is_gzipped_) response_.set(http::field::content_encoding, "gzip");
    }
    if (reply.status == Status::busy) response_.set(http::field::retry_after, "1");
    response_.set(http::field::access_control_allow_origin, "*");
    response_.set(http::field::access_control_allow_headers, allowed_headers);
    response_.set(http::field::access_control_allow_methods, allowed_methods);
    response_.keep_alive(keeps_alive_ && !hub_.is_draining);
    response_.prepare_payload();
    // The headers are those of GET, with the length of the body that is left out.
    if (is_head_) response_.body().clear();
    wait_patiently();
    http::async_write(stream_, response_, then(&Connection::on_sent));
  }

  void on_sent(error_code error) {
    std::string().swap(response_.body());
    if (error) return;
    if (keeps_alive_ && !hub_.is_draining) return read_head();
    stream_.socket().shutdown(tcp::socket::shutdown_send, error);
    stream_.expires_after(lingering_time);
    linger(error);
  }

  void linger(error_code error) {
    if (!error) stream_.async_read_some(asio::buffer(scrap_), then(&Connection::linger));
  }

  Hub& hub_;
  beast::tcp_stream stream_;
  beast::flat_buffer buffer_;
  /// Set while a request is being read; `request_` and `ticket_` while it is being answered.
  std::optional<http::request_parser<http::string_body>> parser_;
  std::optional<Request> request_;
  Quota::Ticket ticket_;
  std::string body_coding_;
  bool keeps_alive_ = false;
  bool is_head_ = false;
  bool is_gzipped_ = false;
  http::response<http::string_body> response_;
  std::array<char, 4096> scrap_{};
};

class Listener {
 public:
  Listener(Hub& hub, const ServerEvents& events)
      : hub_(hub),
        events_(events),
        acceptor_(hub.io),
        pause_(hub.io),
        signals_(hub.io, SIGTERM, SIGINT, SIGHUP) {}

  void listen(const std::string& host, std::uint16_t port) {
    try {
      const auto address = asio::ip::make_address(host == "localhost" ? "127.0.0.1" : host);
      acceptor_ = tcp::acceptor(hub_.io, {address, port});
      accept();
      await_signal();
      events_.on_ready(fmt::format("http://{}:{}", address.is_v6() ? "[" + host + "]" : host,
                                   acceptor_.local_endpoint().port()));
    } catch (const boost::system::system_error& error) {
      throw InputError("cannot listen on the IP address {}, port {}: {}", host, port,
                       lower_case(error.code().message()));
    }
  }

 private:
  void accept() {
    acceptor_.async_accept([this](error_code error, tcp::socket socket) {
      try {
        if (!error) std::make_shared<Connection>(std::move(socket), hub_)->start();
      } catch (const std::bad_alloc&) {
        error = asio::error::no_memory;
      }
      if (hub_.is_draining) return;
      if (!error) return accept();
      pause_.expires_after(accept_pause);
      pause_.async_wait([this](error_code) { accept(); });
    });
  }

  void await_signal() {
    signals_.async_wait([this](error_code, int signal) {
      if (signal != SIGHUP) return drain();
      asio::post(reloader_, events_.on_reload);
      await_signal();
    });
  }

  /// A second SIGTERM or SIGINT ends the process at once.
  void drain() {
    hub_.is_draining = true;
    signals_.remove(SIGTERM);
    signals_.remove(SIGINT);
    acceptor_.close();
    for (Connection* const connection : hub_.connections) connection->close_if_idle();
  }

  Hub& hub_;
  const ServerEvents& events_;
  tcp::acceptor acceptor_;
  asio::steady_timer pause_;
  asio::signal_set signals_;
  asio::thread_pool reloader_{1};
};

}  // namespace

void run_server(const std::string& host, std::uint16_t port, const Limits& limits,
                const Application& application, const ServerEvents& events) {
  Hub hub{limits, application};
  Listener listener(hub, events);
  listener.listen(host, port);
  while (!hub.io.stopped()) {
    try {
      hub.io.run();
    } catch (const std::bad_alloc&) {
      // The handler held its connection, which has closed and given its memory back.
    }
  }
}

}  // namespace tideway::serve
