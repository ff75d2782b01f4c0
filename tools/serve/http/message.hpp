#pragma once

#include <atomic>
#include <functional>
#include <string>
#include <string_view>

namespace tideway::serve {

enum class Status : unsigned {
  ok = 200,
  no_content = 204,
  bad_request = 400,
  not_found = 404,
  method_not_allowed = 405,
  body_too_large = 413,
  url_too_long = 414,
  unknown_coding = 415,
  internal_fault = 500,
  busy = 503,
};

struct Request {
  std::string method;
  /// The path and the query, still percent-encoded.
  std::string target;
  std::string body;
  /// Set when the client has gone.
  std::atomic<bool> is_abandoned = false;
};

/// The body is JSON, or empty.
struct Reply {
  Status status = Status::ok;
  std::string body;
};

/// What an HTTP server serves. Both functions are called from several threads at once.
struct Application {
  /// May take long, and does not throw.
  std::function<Reply(const Request&)> answer;
  /// Spells a refusal in the dialect of the target, which is empty if it could not be read.
  std::function<Reply(std::string_view target, Status, std::string_view message)> refuse;
};

}  // namespace tideway::serve
