#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "tools/serve/http/message.hpp"

namespace tideway::serve {

/// Whether the value of an Accept-Encoding header allows gzip.
bool accepts_gzip(std::string_view accepted);

/// Undoes the Content-Encoding of a request's body. On failure the reply's body is the reason, and
/// otherwise it is empty.
Reply unpack_body(std::string& body, std::string_view coding, std::uint64_t most_bytes);

}  // namespace tideway::serve
