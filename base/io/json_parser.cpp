#include "base/io/json_parser.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include <rapidjson/document.h>
#include <rapidjson/error/en.h>

#include "base/core/error.hpp"
#include "base/core/input_limits.hpp"
#include "base/io/json_comments.hpp"

namespace tideway {
namespace {

/// A tree takes up to 16 times the size of its text, so a longer text is first held to the limits.
constexpr std::size_t freely_parsed_bytes = 8 * most::megabyte;
static_assert(freely_parsed_bytes < most::values);

[[noreturn]] void refuse_json_at(std::string_view text, std::size_t offset, const std::string& name,
                                 const std::string& cause) {
  const std::string_view before = text.substr(0, offset);
  throw InputError("{}: line {}, column {}: {}", name, std::ranges::count(before, '\n') + 1,
                   before.size() - before.rfind('\n'), cause);
}

template <typename Number>
bool spells(std::string_view text, Number& number) {
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  return error == std::errc{} && stop == end;
}

/// Escapes can spell half of a UTF-16 pair, which RapidJSON passes on as bytes that are not UTF-8.
bool has_half_character(std::string_view text) {
  const auto starts_half = [](unsigned char first, unsigned char second) {
    return first == 0xED && second >= 0xA0;
  };
  return std::ranges::adjacent_find(text, starts_half) != text.end();
}

/// Stands between RapidJSON's reader and its document, to limit the nesting and to convert numbers:
/// RapidJSON 1.1 reads outside its tables on extreme exponents.
// NOLINTBEGIN(readability-identifier-naming): RapidJSON calls these names.
class Gate : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Gate> {
 public:
  using Size = rapidjson::SizeType;

  explicit Gate(JsonTree& document) : document_(document) {}

  bool Null() { return document_.Null(); }
  bool Bool(bool truth) { return document_.Bool(truth); }
  bool StartObject() { return descend() && document_.StartObject(); }
  bool StartArray() { return descend() && document_.StartArray(); }
  bool EndObject(Size count) { return ascend() && document_.EndObject(count); }
  bool EndArray(Size count) { return ascend() && document_.EndArray(count); }

  /// Keys come here too.
  bool String(const char* text, Size length, bool copy) {
    if (has_half_character({text, length})) return refuse("an escape spells half a character");
    return document_.String(text, length, copy);
  }

  bool RawNumber(const char* text, Size length, bool /*copy*/) {
    const std::string_view digits(text, length);
    if (std::uint64_t natural = 0; spells(digits, natural)) return document_.Uint64(natural);
    if (std::int64_t negative = 0; spells(digits, negative)) return document_.Int64(negative);
    if (double real = 0; spells(digits, real)) return document_.Double(real);
    return refuse(fmt::format("the number {:.40} is out of range", digits));
  }

  /// Why the gate has stopped the reader, if it has.
  const std::string& refusal() const { return refusal_; }

 private:
  bool refuse(std::string cause) {
    refusal_ = std::move(cause);
    return false;
  }

  bool descend() {
    if (++depth_ > most::json_depth) return refuse(over_limit(most::json_depth, "nested level"));
    return true;
  }

  bool ascend() { return depth_-- > 0; }

  JsonTree& document_;
  std::size_t depth_ = 0;
  std::string refusal_;
};
// NOLINTEND(readability-identifier-naming)

}  // namespace

void parse_json_into(JsonTree& document, std::string_view text, const std::string& name,
                     std::span<const ArrayLimit> limits) {
  if (text.size() > freely_parsed_bytes) {
    // Limits go by key, so a text that has them is an object.
    if (!limits.empty() && after_json_comments(text).starts_with('[')) {
      throw InputError("{}: expected an object, found an array", name);
    }
    if (const auto excess = find_excess(text, limits))
      refuse_json_at(text, excess->offset, name, excess->cause);
  }
  using Reader = rapidjson::GenericReader<rapidjson::UTF8<>, rapidjson::UTF8<>, JsonAllocator>;
  constexpr unsigned flags = rapidjson::kParseIterativeFlag | rapidjson::kParseCommentsFlag |
                             rapidjson::kParseNumbersAsStringsFlag |
                             rapidjson::kParseValidateEncodingFlag;
  rapidjson::MemoryStream bytes(text.data(), text.size());
  rapidjson::EncodedInputStream<rapidjson::UTF8<>, rapidjson::MemoryStream> stream(bytes);
  Gate gate(document);
  rapidjson::ParseResult result;
  const auto parse = [&](JsonTree&) {
    result = Reader().Parse<flags>(stream, gate);
    // The reader takes a zero byte for the end of the text.
    if (!result.IsError() && bytes.Tell() < text.size()) {
      result.Set(rapidjson::kParseErrorDocumentRootNotSingular, bytes.Tell());
    }
    return !result.IsError();
  };
  document.Populate(parse);
  if (!result.IsError()) return;

  const bool cut_short = !trim(text).empty() && trim(text.substr(result.Offset())).empty();
  const std::string flaw =
      cut_short ? "The text ends too early." : rapidjson::GetParseError_En(result.Code());
  refuse_json_at(text, result.Offset(), name,
                 gate.refusal().empty() ? "broken JSON: " + flaw : gate.refusal());
}

}  // namespace tideway
