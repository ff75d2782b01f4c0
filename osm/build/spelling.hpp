#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "engine/graph/elements.hpp"

namespace tideway::osm {

/// Lays texts end to end, each once and with a zero after it. They must outlive it.
class Spelling {
 public:
  LetterId spell(const std::string& text) {
    const auto [entry, is_new] = starts_.try_emplace(text, letters_.next_id());
    if (is_new) letters_.insert(letters_.end(), text.c_str(), text.c_str() + text.size() + 1);
    return entry->second;
  }

  IdVector<LetterId, char> take() { return std::move(letters_); }

 private:
  IdVector<LetterId, char> letters_;
  std::unordered_map<std::string_view, LetterId> starts_;
};

}  // namespace tideway::osm
