#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/geo/coordinate.hpp"
#include "base/io/files.hpp"
#include "base/io/json_types.hpp"

namespace tideway {

class JsonDocument;
struct ArrayLimit;

/// A value inside a JsonDocument, which must outlive it. Asking for the wrong type throws an
/// InputError that names the file, the path and the value.
class Json {
 public:
  bool is_null() const;
  bool is_boolean() const;
  bool is_number() const;
  bool is_string() const;
  bool is_array() const;
  bool is_object() const;

  bool boolean() const;
  double number() const;
  double non_negative() const;
  /// A whole number from 0 to 2^64 - 1.
  std::uint64_t natural() const;
  std::string_view string() const;
  /// [lon, lat], whatever the numbers' range. An altitude may follow.
  Coordinate coordinate() const;

  std::vector<Json> items() const;
  /// An array of exactly `count` items.
  std::vector<Json> items(std::size_t count) const;
  std::vector<double> numbers() const;

  /// A key that occurs twice is an error, since either reading would be a guess.
  std::optional<Json> find(std::string_view key) const;
  /// The key is required.
  Json operator[](std::string_view key) const;
  std::vector<std::pair<std::string_view, Json>> members() const;

  /// Throws for the first key that is not among the known ones, naming the nearest.
  void refuse_unknown_keys(std::span<const std::string_view> known) const;

  /// "orders.json: jobs[3].service". Searches the document, so keep it for messages.
  std::string place() const;

  /// The value as it would be written, cut short, for messages.
  std::string excerpt() const;

  /// Throws an InputError: the place, then the cause.
  [[noreturn]] void fail(std::string_view cause) const;

 private:
  friend class JsonDocument;
  Json(const JsonDocument& document, const JsonNode& value)
      : document_(&document), value_(&value) {}

  void expect(bool condition, std::string_view what) const;

  const JsonDocument* document_;
  const JsonNode* value_;
};

class JsonDocument {
 public:
  /// `name` stands for the text in messages. Broken JSON throws, naming the line and the column.
  JsonDocument(std::string_view text, std::string name);
  /// A large text with an array beyond these limits is refused before it takes any memory. The
  /// reader must still keep them, since a small text is parsed at once.
  JsonDocument(std::string_view text, std::string name, std::span<const ArrayLimit> limits);
  JsonDocument(const JsonDocument&) = delete;
  JsonDocument& operator=(const JsonDocument&) = delete;
  ~JsonDocument();

  /// Reads a file, gzipped or not.
  static JsonDocument read(const Path& path);

  Json root() const;
  const std::string& name() const { return name_; }

 private:
  std::string name_;
  std::unique_ptr<JsonTree> document_;
};

}  // namespace tideway
