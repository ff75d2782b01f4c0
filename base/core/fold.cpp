#include "base/core/fold.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>
#include <utility>

#include <boost/algorithm/string/replace.hpp>
#include <utf8proc.h>

#include "base/core/text.hpp"

namespace tideway {
namespace {

/// Unicode does not take these apart into a letter and an accent.
constexpr auto whole_letters = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"ł", "l"}, {"ø", "o"}, {"đ", "d"}, {"ħ", "h"}, {"ı", "i"}, {"æ", "ae"}, {"œ", "oe"}});

}  // namespace

std::string fold(std::string_view text) {
  if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; })) {
    return lower_case(text);
  }
  constexpr int options = UTF8PROC_CASEFOLD | UTF8PROC_COMPAT | UTF8PROC_COMPOSE | UTF8PROC_IGNORE |
                          UTF8PROC_LUMP | UTF8PROC_STRIPMARK;
  utf8proc_uint8_t* bytes = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &bytes,
                   static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(bytes, &std::free);
  if (size == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  if (size < 0) return lower_case(text);
  std::string folded(reinterpret_cast<const char*>(bytes), size);
  for (const auto& [letter, plain] : whole_letters) boost::replace_all(folded, letter, plain);
  return folded;
}

}  // namespace tideway
