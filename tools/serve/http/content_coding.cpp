#include "tools/serve/http/content_coding.hpp"

#include <array>
#include <memory>
#include <optional>
#include <utility>

#include <fmt/core.h>
#include <zlib.h>

#include "base/core/text.hpp"

namespace tideway::serve {
namespace {

/// Stops once it has more than `most_bytes`. Nothing if the bytes are not gzip or zlib, or are cut
/// off.
std::optional<std::string> inflated(std::string_view bytes, std::uint64_t most_bytes) {
  constexpr int with_either_header = 32;
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + with_either_header) != Z_OK) return std::nullopt;
  const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = bytes.size();
  std::string text;
  std::array<char, 16'384> piece{};
  while (text.size() <= most_bytes) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = piece.size();
    const int outcome = inflate(&stream, Z_NO_FLUSH);
    if (outcome != Z_OK && outcome != Z_STREAM_END) return std::nullopt;
    text.append(piece.data(), piece.size() - stream.avail_out);
    if (outcome == Z_OK) continue;
    if (stream.avail_in == 0) break;
    // A gzip file may have several members.
    inflateReset(&stream);
  }
  return text;
}

}  // namespace

bool accepts_gzip(std::string_view accepted) {
  const std::string list = lower_case(accepted);
  bool accepts_any = false;
  for (const std::string_view item : split(list, ',')) {
    const std::vector<std::string_view> parts = split(item, ';');
    if (parts.empty()) continue;
    const bool is_refused = parts.size() > 1 && parts[1].starts_with("q=") &&
                            parse_number(parts[1].substr(2)).value_or(0) <= 0;
    if (parts[0] == "gzip" || parts[0] == "x-gzip") return !is_refused;
    if (parts[0] == "*") accepts_any = !is_refused;
  }
  return accepts_any;
}

Reply unpack_body(std::string& body, std::string_view coding, std::uint64_t most_bytes) {
  const std::string name = lower_case(trim(coding));
  if (body.empty() || name.empty() || name == "identity") return {};
  if (name != "gzip" && name != "x-gzip" && name != "deflate") {
    return {Status::unknown_coding, "the Content-Encoding is not supported; use gzip or deflate"};
  }
  std::optional<std::string> text = inflated(body, most_bytes);
  if (!text) {
    return {Status::bad_request, fmt::format("the body is not whole {} data, as its "
                                             "Content-Encoding says it is",
                                             name)};
  }
  if (text->size() > most_bytes) {
    return {Status::body_too_large,
            fmt::format("the body unpacks to more than {} bytes (--max-body)",
                        with_thousands(most_bytes))};
  }
  body = std::move(*text);
  return {};
}

}  // namespace tideway::serve
