#include "base/io/json_census.hpp"

#include <algorithm>
#include <vector>

namespace tideway {
namespace {

class JsonCensus {
 public:
  JsonCensus(std::string_view text, std::span<const ArrayLimit> limits, std::size_t most_values)
      : text_(text), limits_(limits), most_values_(most_values) {}

  std::optional<Excess> take() && {
    for (; at_ < text_.size() && !excess_; ++at_) {
      switch (text_[at_]) {
        case ' ':
        case '\t':
        case '\n':
        case '\r':
          break;
        case ',':
        case ':':
          awaits_value_ = true;
          break;
        case '[':
        case '{':
          open();
          break;
        case ']':
        case '}':
          close();
          break;
        case '"':
          pass_string();
          break;
        case '/':
          pass_comment();
          break;
        default:
          count_value();
      }
    }
    return std::move(excess_);
  }

 private:
  struct Level {
    bool is_array = false;
    const ArrayLimit* limit = nullptr;
    std::size_t items = 0;
  };

  void count_value() {
    if (!awaits_value_) return;
    awaits_value_ = false;
    if (++values_ > most_values_) excess_ = {at_, over_limit(most_values_, "value")};
    const ArrayLimit* const limit = level_.limit;
    if (limit == nullptr || ++level_.items <= limit->most) return;
    excess_ = {at_,
               '"' + std::string(limit->key) + "\" has " + over_limit(limit->most, limit->noun)};
  }

  void open() {
    count_value();
    awaits_value_ = true;
    Level inner{.is_array = text_[at_] == '['};
    if (inner.is_array && level_.is_array) {
      inner.limit = level_.limit;
    } else if (inner.is_array) {
      const auto found = std::ranges::find(limits_, last_string_, &ArrayLimit::key);
      if (found != limits_.end()) inner.limit = &*found;
    }
    outer_.push_back(level_);
    level_ = inner;
    if (outer_.size() > most::json_depth)
      excess_ = {at_, over_limit(most::json_depth, "nested level")};
  }

  void close() {
    if (outer_.empty()) return;
    level_ = outer_.back();
    outer_.pop_back();
  }

  void pass_string() {
    count_value();
    const std::size_t start = ++at_;
    while (at_ < text_.size() && text_[at_] != '"') at_ += text_[at_] == '\\' ? 2 : 1;
    last_string_ = text_.substr(start, at_ - start);
  }

  void pass_comment() {
    const std::string_view closing = text_.substr(at_).starts_with("/*") ? "*/" : "\n";
    at_ = std::min(text_.find(closing, at_ + 2), text_.size()) + closing.size() - 1;
  }

  std::string_view text_;
  std::span<const ArrayLimit> limits_;
  std::size_t most_values_;
  std::size_t at_ = 0;
  std::size_t values_ = 0;
  bool awaits_value_ = true;
  std::string_view last_string_;
  Level level_;
  std::vector<Level> outer_;
  std::optional<Excess> excess_;
};

}  // namespace

std::optional<Excess> find_excess(std::string_view text, std::span<const ArrayLimit> limits,
                                  std::size_t most_values) {
  return JsonCensus(text, limits, most_values).take();
}

}  // namespace tideway
