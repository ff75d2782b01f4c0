#include "base/io/json.hpp"

#include <algorithm>
#include <cmath>

#include <rapidjson/document.h>

#include "base/core/error.hpp"
#include "base/core/text.hpp"
#include "base/io/json_parser.hpp"
#include "base/io/text_input.hpp"

namespace tideway {
namespace {

using Value = JsonNode;

constexpr std::size_t longest_excerpt = 40;

std::string_view view(const Value& text) { return {text.GetString(), text.GetStringLength()}; }

std::optional<std::string> path_to(const Value& wanted, const Value& within, int depth) {
  if (&wanted == &within) return "";
  if (within.IsArray()) {
    for (rapidjson::SizeType k = 0; k < within.Size(); ++k) {
      if (auto rest = path_to(wanted, within[k], depth + 1)) return fmt::format("[{}]{}", k, *rest);
    }
  } else if (within.IsObject()) {
    for (const auto& member : within.GetObject()) {
      if (auto rest = path_to(wanted, member.value, depth + 1)) {
        return fmt::format("{}{:.{}}{}", depth == 0 ? "" : ".", view(member.name), longest_excerpt,
                           *rest);
      }
    }
  }
  return std::nullopt;
}

}  // namespace

bool Json::is_null() const { return value_->IsNull(); }
bool Json::is_boolean() const { return value_->IsBool(); }
bool Json::is_number() const { return value_->IsNumber(); }
bool Json::is_string() const { return value_->IsString(); }
bool Json::is_array() const { return value_->IsArray(); }
bool Json::is_object() const { return value_->IsObject(); }

bool Json::boolean() const {
  expect(is_boolean(), "true or false");
  return value_->GetBool();
}

double Json::number() const {
  expect(is_number(), "a number");
  return value_->GetDouble();
}

double Json::non_negative() const {
  expect(number() >= 0, "zero or more");
  return number();
}

std::uint64_t Json::natural() const {
  if (value_->IsUint64()) return value_->GetUint64();
  // Spreadsheets and data frames write 7 as 7.0.
  const double real = is_number() ? value_->GetDouble() : -1;
  expect(real >= 0 && real < 0x1p53 && real == std::floor(real), "a whole number, zero or more");
  return static_cast<std::uint64_t>(real);
}

std::string_view Json::string() const {
  expect(is_string(), "text");
  return view(*value_);
}

Coordinate Json::coordinate() const {
  expect(is_array() && (value_->Size() == 2 || value_->Size() == 3), "[longitude, latitude]");
  const std::vector<double> parts = numbers();
  return {parts[0], parts[1]};
}

std::vector<Json> Json::items() const {
  expect(is_array(), "an array");
  std::vector<Json> items;
  items.reserve(value_->Size());
  for (const Value& item : value_->GetArray()) items.push_back({*document_, item});
  return items;
}

std::vector<Json> Json::items(std::size_t count) const {
  if (!is_array() || value_->Size() != count) {
    expect(false, "an array of " + counted(count, "item"));
  }
  return items();
}

std::vector<double> Json::numbers() const {
  const std::vector<Json> all = items();
  std::vector<double> numbers(all.size());
  std::ranges::transform(all, numbers.begin(), &Json::number);
  return numbers;
}

std::optional<Json> Json::find(std::string_view key) const {
  expect(is_object(), "an object");
  std::optional<Json> found;
  for (const auto& member : value_->GetObject()) {
    if (view(member.name) != key) continue;
    if (found) fail(fmt::format("the key \"{}\" occurs twice", key));
    found = Json(*document_, member.value);
  }
  return found;
}

Json Json::operator[](std::string_view key) const {
  const auto found = find(key);
  if (!found) fail(fmt::format("the key \"{}\" is missing", key));
  return *found;
}

std::vector<std::pair<std::string_view, Json>> Json::members() const {
  expect(is_object(), "an object");
  std::vector<std::pair<std::string_view, Json>> members;
  for (const auto& member : value_->GetObject()) {
    members.emplace_back(view(member.name), Json(*document_, member.value));
  }
  return members;
}

void Json::refuse_unknown_keys(std::span<const std::string_view> known) const {
  for (const auto& [key, value] : members()) {
    if (std::ranges::find(known, key) == known.end()) {
      value.fail(fmt::format("unknown key; did you mean \"{}\"?", nearest_name(key, known)));
    }
  }
}

std::string Json::place() const {
  const std::string path = path_to(*value_, *document_->root().value_, 0).value_or("");
  return path.empty() ? document_->name() : fmt::format("{}: {}", document_->name(), path);
}

std::string Json::excerpt() const {
  if (is_object()) return "an object";
  if (is_array()) return "an array of " + counted(value_->Size(), "item");
  if (is_number()) return fmt::format("{}", value_->GetDouble());
  if (is_boolean()) return boolean() ? "true" : "false";
  if (is_null()) return "null";
  return fmt::format("\"{:.{}}\"", string(), longest_excerpt);
}

void Json::fail(std::string_view cause) const { throw InputError("{}: {}", place(), cause); }

void Json::expect(bool condition, std::string_view what) const {
  if (!condition) fail(fmt::format("expected {}, found {}", what, excerpt()));
}

JsonDocument::JsonDocument(std::string_view text, std::string name)
    : JsonDocument(text, std::move(name), {}) {}

JsonDocument::JsonDocument(std::string_view text, std::string name,
                           std::span<const ArrayLimit> limits)
    : name_(std::move(name)), document_(std::make_unique<JsonTree>()) {
  require_text_within_limit(name_, text.size());
  parse_json_into(*document_, text, name_, limits);
}

JsonDocument::~JsonDocument() = default;

JsonDocument JsonDocument::read(const Path& path) { return {read_text(path), path.string()}; }

Json JsonDocument::root() const { return {*this, *document_}; }

}  // namespace tideway
