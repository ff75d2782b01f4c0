#include <chrono>
#include <csignal>
#include <future>
#include <semaphore>
#include <thread>

#include <arpa/inet.h>
#include <gmock/gmock.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/core/error.hpp"
#include "base/io/gzip.hpp"
#include "tools/serve/http/content_coding.hpp"
#include "tools/serve/http/server.hpp"

namespace tideway::serve {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

/// Only so that a broken server fails its test instead of hanging it.
constexpr auto ages = std::chrono::seconds(60);

/// A bare socket to this test's own server, so that it can send anything.
class Client {
 public:
  explicit Client(std::uint16_t port, std::string_view bytes = "") {
    const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
    is_connected =
        connect(socket_, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
    const timeval timeout{ages.count(), 0};
    setsockopt(socket_, SOL_SOCKET, SO_RCVTIMEO, &timeout, sizeof timeout);
    say(bytes);
  }
  Client(const Client&) = delete;
  Client& operator=(const Client&) = delete;
  ~Client() { close(socket_); }

  void say(std::string_view bytes) const {
    send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
  }

  /// Reads until the text has come, or else until the server closes.
  std::string hear(std::string_view until = "the end") const {
    std::string heard;
    for (char byte = 0; !heard.ends_with(until) && recv(socket_, &byte, 1, 0) == 1;) heard += byte;
    return heard;
  }

  bool is_connected = false;

 private:
  int socket_ = socket(AF_INET, SOCK_STREAM, 0);
};

std::string get(std::string_view target) {
  return fmt::format("GET {} HTTP/1.1\r\nConnection: close\r\n\r\n", target);
}

/// Serves an echo. "/wait" answers when the test lets it, or when its client has gone.
class HttpServer : public testing::Test {
 protected:
  void start(Limits chosen) {
    limits = chosen;
    std::promise<std::string> url;
    server = std::async(std::launch::async, [&] {
      run_server(
          "127.0.0.1", 0, limits,
          {[&](const Request& request) { return answer(request); },
           [](std::string_view, Status status, std::string_view why) {
             return Reply{status, std::string(why)};
           }},
          {[&](const std::string& ready) { url.set_value(ready); }, [&] { reloaded.release(); }});
    });
    const std::string address = url.get_future().get();
    port = static_cast<std::uint16_t>(std::stoi(address.substr(address.rfind(':') + 1)));
  }

  Reply answer(const Request& request) {
    if (request.target == "/wait") {
      waiting.release();
      while (!may_answer && !request.is_abandoned)
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
      if (request.is_abandoned) abandoned.release();
    }
    return {.body = request.target + request.body};
  }

  void TearDown() override {
    may_answer = true;
    if (!is_stopping) std::raise(SIGTERM);
    server.get();
  }

  Limits limits;
  std::uint16_t port = 0;
  std::atomic<bool> may_answer = false;
  bool is_stopping = false;
  std::counting_semaphore<> waiting{0};
  std::counting_semaphore<> abandoned{0};
  std::counting_semaphore<> reloaded{0};
  std::future<void> server;
};

TEST_F(HttpServer, KeepsAConnectionAliveAndAnswersInOrder) {
  start({});
  const Client client(port,
                      "POST /a HTTP/1.1\r\nContent-Length: 2\r\nExpect: 100-continue\r\n\r\n");
  EXPECT_THAT(client.hear("\r\n\r\n"), StartsWith("HTTP/1.1 100"));
  client.say("bc" + get("/next"));
  EXPECT_THAT(client.hear(), AllOf(HasSubstr("\r\n\r\n/abcHTTP/1.1 200"), EndsWith("/next")));
}

TEST_F(HttpServer, RefusesWhatIsTooLargeOrNotHttpBeforeItHasArrived) {
  start({.body_bytes = 100});
  EXPECT_THAT(Client(port, "POST / HTTP/1.1\r\nContent-Length: 101\r\n\r\n").hear(),
              AllOf(StartsWith("HTTP/1.1 413"), HasSubstr("--max-body")));
  EXPECT_THAT(Client(port, "POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\nfff\r\n").hear(),
              StartsWith("HTTP/1.1 413"));
  EXPECT_THAT(Client(port, "GET /" + std::string(70'000, 'x')).hear(), StartsWith("HTTP/1.1 414"));
  EXPECT_THAT(Client(port, get("/" + std::string(60'000, 'x'))).hear("OK"),
              StartsWith("HTTP/1.1 200"));
  EXPECT_THAT(Client(port, "hello\r\n\r\n").hear(), StartsWith("HTTP/1.1 400"));
}

TEST_F(HttpServer, HeadHasTheHeadersOfGetAndAllowsWebPages) {
  start({});
  const Client client(port, "HEAD /abc HTTP/1.1\r\n\r\n" + get("/next"));
  EXPECT_THAT(client.hear("\r\n\r\n"),
              AllOf(HasSubstr("Content-Length: 4\r\n"), HasSubstr("Allow-Origin: *"),
                    HasSubstr("X-Requested-With"), HasSubstr("Allow-Methods: GET, HEAD, POST")));
  EXPECT_THAT(client.hear(), StartsWith("HTTP/1.1 200"));
}

TEST_F(HttpServer, PacksAReplyAndUnpacksABodyWithinTheLimit) {
  start({.body_bytes = 100});
  const auto post = [&](std::string_view coding, const std::string& body) {
    return Client(port,
                  fmt::format("POST /a HTTP/1.1\r\nConnection: close\r\nAccept-Encoding: gzip\r\n"
                              "Content-Encoding: {}\r\nContent-Length: {}\r\n\r\n{}",
                              coding, body.size(), body))
        .hear();
  };
  EXPECT_THAT(post("gzip", gzipped("b") + gzipped("c")),
              AllOf(HasSubstr("Content-Encoding: gzip"), EndsWith(gzipped("/abc"))));
  EXPECT_THAT(post("gzip", gzipped(std::string(101, 'x'))), StartsWith("HTTP/1.1 413"));
  EXPECT_THAT(post("gzip", gzipped("bc").substr(0, 15)), StartsWith("HTTP/1.1 400"));
  EXPECT_THAT(post("br", "bc"), StartsWith("HTTP/1.1 415"));
}

TEST(ContentCoding, GzipIsUsedOnlyWhereItIsAccepted) {
  for (const char* yes : {"gzip", "deflate, GZIP;q=0.5", "br, *"}) EXPECT_TRUE(accepts_gzip(yes));
  for (const char* no : {"", "identity", "*, gzip; q=0", "*;q=0.0"}) EXPECT_FALSE(accepts_gzip(no));
}

TEST_F(HttpServer, ASlowClientTakesNobodysPlace) {
  start({.requests = 1});
  const Client slow(port, "POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\nhalf");
  EXPECT_THAT(Client(port, get("/quick")).hear(), EndsWith("/quick"));
}

TEST_F(HttpServer, AClientThatStallsIsDropped) {
  start({.patience = 0.05});
  const Client stalled(port, "GET /");
  EXPECT_EQ(stalled.hear(), "");
  stalled.say(" HTTP/1.1\r\nConnection: close\r\n\r\n");
  EXPECT_EQ(stalled.hear(), "");
}

TEST_F(HttpServer, TurnsAwayWhatItCannotStartAndCancelsWhatNobodyAwaits) {
  start({.requests = 1});
  {
    const Client patient(port, get("/wait"));
    ASSERT_TRUE(waiting.try_acquire_for(ages));
    EXPECT_THAT(Client(port, get("/more")).hear(),
                AllOf(StartsWith("HTTP/1.1 503"), HasSubstr("--max-requests")));
  }
  EXPECT_TRUE(abandoned.try_acquire_for(ages));
}

TEST_F(HttpServer, ReloadsAndDrainsWithoutDroppingARequest) {
  start({});
  const Client idle(port, "GET /first HTTP/1.1\r\n\r\n");
  idle.hear("/first");
  const Client patient(port, get("/wait"));
  ASSERT_TRUE(waiting.try_acquire_for(ages));
  std::raise(SIGHUP);
  EXPECT_TRUE(reloaded.try_acquire_for(ages));
  std::raise(SIGTERM);
  is_stopping = true;
  EXPECT_EQ(idle.hear(), "");
  EXPECT_FALSE(Client(port).is_connected);
  may_answer = true;
  EXPECT_THAT(patient.hear(), EndsWith("/wait"));
}

}  // namespace
}  // namespace tideway::serve
