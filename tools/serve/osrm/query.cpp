#include "tools/serve/osrm/query.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>

#include <fmt/format.h>

#include "base/core/text.hpp"
#include "formats/plan/polyline.hpp"

namespace tideway::serve::osrm {
namespace {

/// A plus sign stays one: it belongs to a time's offset more often than it stands for a space.
/// No part of a valid query is beyond ASCII, and keeping it so keeps the replies that quote it
/// valid.
std::string percent_decoded(std::string_view text) {
  constexpr int hexadecimal = 16;
  std::string decoded;
  for (std::size_t k = 0; k < text.size(); ++k) {
    auto byte = static_cast<unsigned char>(text[k]);
    if (byte == '%') {
      const std::string_view digits = text.substr(k + 1, 2);
      const char* const end = digits.data() + digits.size();
      if (digits.size() < 2 || std::from_chars(digits.data(), end, byte, hexadecimal).ptr != end) {
        throw Fault("InvalidUrl", "a % must be followed by two hexadecimal digits");
      }
      k += 2;
    }
    if (byte < ' ' || byte > '~') throw Fault("InvalidUrl", "the URL must be printable ASCII");
    decoded += static_cast<char>(byte);
  }
  return decoded;
}

std::vector<Coordinate> parse_points(std::string_view text) {
  if (text.ends_with(".json")) text.remove_suffix(5);
  for (const auto& [opening, decimals] :
       {std::pair<std::string_view, int>("polyline(", 5), {"polyline6(", 6}}) {
    if (!text.starts_with(opening) || !text.ends_with(')')) continue;
    auto points =
        decode_polyline(text.substr(opening.size(), text.size() - opening.size() - 1), decimals);
    if (!points || points->empty()) throw Fault("InvalidQuery", "the polyline is broken");
    return std::move(*points);
  }
  std::vector<Coordinate> points;
  for (const std::string_view piece : split(text, ';')) {
    const auto point = parse_coordinate(piece);
    if (!point) {
      throw Fault("InvalidQuery", "coordinate {} is \"{:.40}\", not LON,LAT", points.size(), piece);
    }
    points.push_back(*point);
  }
  return points;
}

}  // namespace

Query::Query(std::string_view target) {
  // A polyline may hold a question mark, but never a bracket.
  const std::size_t polyline_end =
      target.find("/polyline") == std::string_view::npos ? 0 : target.find(')');
  const std::size_t mark =
      target.find('?', polyline_end == std::string_view::npos ? 0 : polyline_end);
  const std::string path = percent_decoded(target.substr(0, mark));
  const std::vector<std::string_view> parts = split(path, '/');
  if (parts.size() != 5) throw Fault("InvalidUrl", "expected /SERVICE/v1/PROFILE/COORDINATES");
  if (parts[2] != "v1") throw Fault("InvalidVersion", "only v1 is served, not {:.40}", parts[2]);
  service_ = parts[1];
  profile_ = parts[3];
  points_ = parse_points(parts[4]);
  for (std::size_t k = 0; k < points_.size(); ++k) {
    if (points_[k].on_earth()) continue;
    throw Fault("InvalidValue", "coordinate {} is not a longitude and a latitude", k);
  }
  if (mark == std::string_view::npos) return;
  for (const std::string_view option : split(target.substr(mark + 1), '&')) {
    if (option.empty()) continue;
    const std::size_t equals = option.find('=');
    const std::string name = percent_decoded(option.substr(0, equals));
    if (equals == std::string_view::npos) throw Fault("InvalidQuery", "{:.40} has no value", name);
    if (!options_.emplace(name, percent_decoded(option.substr(equals + 1))).second) {
      throw Fault("InvalidQuery", "{:.40} is given twice", name);
    }
  }
}

std::optional<std::string> Query::take(std::string_view name) {
  const auto found = options_.find(name);
  if (found == options_.end()) return std::nullopt;
  return std::move(options_.extract(found).mapped());
}

std::string_view Query::take_choice(std::string_view name,
                                    std::initializer_list<std::string_view> choices) {
  const std::optional<std::string> value = take(name);
  const auto* const choice = value ? std::ranges::find(choices, *value) : choices.begin();
  if (choice != choices.end()) return *choice;
  throw Fault("InvalidOptions", "{}={:.40} is not supported; use {}", name, *value,
              fmt::join(choices, " or "));
}

std::vector<std::string> Query::take_per_point(std::string_view name) {
  const std::optional<std::string> value = take(name);
  if (!value || value->empty()) return std::vector<std::string>(points_.size());
  const std::vector<std::string_view> slots = split(*value, ';');
  if (slots.size() != points_.size()) {
    throw Fault("InvalidOptions", "{} has {} for {}", name, counted(slots.size(), "value"),
                counted(points_.size(), "coordinate"));
  }
  return {slots.begin(), slots.end()};
}

std::vector<std::size_t> Query::take_indices(std::string_view name) {
  const std::size_t count = points_.size();
  const std::string text = take(name).value_or("all");
  std::vector<std::size_t> indices(text == "all" ? count : 0);
  std::iota(indices.begin(), indices.end(), 0);
  if (text == "all") return indices;
  for (const std::string_view word : split(text, ';')) {
    const auto index = parse_integer(word);
    if (!index || *index < 0 || static_cast<std::size_t>(*index) >= count) {
      throw Fault("InvalidOptions", "{}: \"{:.40}\" is not the index of a coordinate", name, word);
    }
    indices.push_back(static_cast<std::size_t>(*index));
  }
  if (indices.size() > count)
    throw Fault("TooBig", "{} has more entries than there are coordinates", name);
  return indices;
}

std::vector<std::string_view> Query::take_names(std::string_view name,
                                                std::initializer_list<std::string_view> names) {
  const std::string value = take(name).value_or("false");
  if (value == "true") return names;
  std::vector<std::string_view> chosen;
  if (value == "false") return chosen;
  for (const std::string_view word : split(value, ',')) {
    const auto* const known = std::ranges::find(names, word);
    if (known == names.end()) {
      throw Fault("InvalidOptions", "{}={:.40} is not supported; use {}", name, word,
                  fmt::join(names, ", "));
    }
    if (std::ranges::count(chosen, word) == 0) chosen.push_back(*known);
  }
  return chosen;
}

void Query::refuse_the_rest() const {
  if (options_.empty()) return;
  throw Fault("InvalidOptions", "the option {:.40} is not supported by {}", options_.begin()->first,
              service_);
}

}  // namespace tideway::serve::osrm
