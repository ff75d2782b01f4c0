#include "formats/common/words.hpp"

#include <cassert>
#include <utility>

namespace tideway::planning {
namespace {

bool parts_words(char letter) { return letter == ' ' || letter == '\t'; }

}  // namespace

Words::Words(std::string_view text)
    : start_(text.data()), length_(static_cast<std::uint32_t>(text.size())) {
  assert(std::in_range<std::uint32_t>(text.size()));
  std::uint32_t count = 0;
  bool follows_blank = true;
  for (const char letter : text) {
    const bool is_blank = parts_words(letter);
    count += follows_blank && !is_blank ? 1 : 0;
    follows_blank = is_blank;
  }
  count_ = count;
}

std::string_view Words::operator[](std::size_t word) const {
  assert(word < count_);
  if (word < last_word_) last_word_ = last_offset_ = 0;
  for (std::uint32_t at = last_offset_;; ++last_word_) {
    while (parts_words(start_[at])) ++at;
    last_offset_ = at;
    while (at < length_ && !parts_words(start_[at])) ++at;
    if (last_word_ == word) return text().substr(last_offset_, at - last_offset_);
  }
}

}  // namespace tideway::planning
