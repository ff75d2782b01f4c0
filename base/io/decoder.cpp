#include "base/io/decoder.hpp"

#include <algorithm>
#include <cassert>
#include <cerrno>
#include <cstdint>
#include <new>
#include <utility>

#include <iconv.h>

namespace tideway {

Decoder::Decoder(std::string encoding) : encoding_(std::move(encoding)) {
  iconv_t converter = iconv_open("UTF-8", encoding_.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) != -1) {
    converter_.reset(converter, iconv_close);
  } else if (errno == ENOMEM) {
    throw std::bad_alloc();
  }
}

bool Decoder::decode(std::string_view& bytes, std::string& text, bool are_last) {
  assert(exists());
  char buffer[4096];
  int stop = E2BIG;
  while (stop == E2BIG) {
    // Only so much is offered as can fit, since iconv would convert the rest in vain.
    const std::size_t offered = std::min(bytes.size(), sizeof buffer / 4);
    const bool is_all = offered == bytes.size();
    char* from = const_cast<char*>(bytes.data());
    char* to = buffer;
    std::size_t unread = offered;
    std::size_t room = sizeof buffer;
    stop = iconv(converter_.get(), &from, &unread, &to, &room) == SIZE_MAX ? errno : 0;
    if (!is_all && stop != EILSEQ && unread < offered) stop = E2BIG;
    // A Hebrew letter is held back, in case an accent follows.
    if (are_last && stop != E2BIG) iconv(converter_.get(), nullptr, nullptr, &to, &room);
    text.append(buffer, to);
    bytes.remove_prefix(offered - unread);
  }
  return stop != EILSEQ && (!are_last || bytes.empty());
}

}  // namespace tideway
