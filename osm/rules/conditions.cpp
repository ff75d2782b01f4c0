#include "osm/rules/conditions.hpp"

#include <array>
#include <string>

#include "base/core/text.hpp"
#include "osm/rules/quantities.hpp"

namespace tideway::osm {
namespace {

/// Splits at the semicolons that are outside brackets and follow a whole clause.
std::vector<std::string_view> split_clauses(std::string_view text) {
  std::vector<std::string_view> clauses;
  int depth = 0;
  std::size_t start = 0;
  for (std::size_t k = 0; k < text.size(); ++k) {
    depth += static_cast<int>(text[k] == '(') - static_cast<int>(text[k] == ')');
    if (text[k] == ';' && depth <= 0 && text.find('@', start) < k &&
        text.find('@', k) != std::string_view::npos) {
      clauses.push_back(text.substr(start, k - start));
      start = k + 1;
    }
  }
  clauses.push_back(text.substr(start));
  return clauses;
}

/// "weight>7.5". Nothing if the term is not such a comparison.
std::optional<bool> compare_size(std::string_view term, const VehicleSize& vehicle) {
  const std::size_t sign_at = term.find_first_of("<>=");
  const std::size_t limit_at = term.find_first_not_of("<>=", sign_at);
  if (limit_at == std::string_view::npos) return std::nullopt;
  std::string_view name = trim(term.substr(0, sign_at));
  if (name.starts_with("max")) name.remove_prefix(3);
  const std::string_view sign = term.substr(sign_at, limit_at - sign_at);

  std::optional<double> own;
  if (is_one_of(name, {"weight", "weightrating", "gcweight", "gcweightrating", "actualweight"}))
    own = vehicle.weight;
  if (name == "axleload") own = vehicle.axle_load;
  const auto limit = (own ? parse_weight : parse_length)(term.substr(limit_at));
  if (name == "height") own = vehicle.height;
  if (name == "width") own = vehicle.width;
  if (name == "length") own = vehicle.length;
  if (!own || !limit) return std::nullopt;
  return sign.find(own == limit ? '=' : own < limit ? '<' : '>') != std::string_view::npos;
}

/// Whether the term starts like a value of opening_hours. Which hours it names does not matter.
bool names_hours(std::string_view term) {
  constexpr auto words = std::to_array<std::string_view>(
      {"mo",  "tu",      "we",     "th",   "fr",   "sa",   "su",     "ph",     "sh",  "jan",
       "feb", "mar",     "apr",    "may",  "jun",  "jul",  "aug",    "sep",    "oct", "nov",
       "dec", "sunrise", "sunset", "dawn", "dusk", "week", "summer", "winter", "day", "night"});
  const std::string_view word =
      term.substr(0, term.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
  return (!term.empty() && term[0] >= '0' && term[0] <= '9') ||
         std::ranges::find(words, word) != words.end();
}

bool names_a_visit(std::string_view term) {
  const char separator = term.find(';') == std::string_view::npos ? ',' : ';';
  return std::ranges::any_of(split(term, separator), [](std::string_view purpose) {
    return is_one_of(purpose, {"destination", "delivery", "customers", "loading", "access"});
  });
}

/// "hgv" or "hazmat:water". Nothing if the term names neither a kind of vehicle nor a load.
std::optional<bool> compare_kind(std::string_view term, const Profile& profile) {
  if (term.starts_with("hazmat")) {
    return std::ranges::any_of(profile.dangerous_goods.keys,
                               [&](const std::string& key) { return lower_case(key) == term; });
  }
  if (term != "access" && profile.has_key(term)) return true;
  const bool is_vehicle = is_one_of(term, {"hgv", "goods", "psv", "bus", "taxi", "emergency",
                                           "agricultural", "forestry", "disabled"});
  return is_vehicle ? std::optional(false) : std::nullopt;
}

std::optional<When> settle(std::string_view spelling, const Profile& profile,
                           const VehicleSize& size, Skipped& skipped) {
  std::string condition = lower_case(spelling);
  std::erase_if(condition, [](char letter) { return letter == '(' || letter == ')'; });
  for (std::size_t at = 0; (at = condition.find(" and ")) != std::string::npos;) {
    condition.replace(at, 5, "&");
  }
  When when = When::always;
  for (const std::string_view term : split(condition, '&')) {
    auto holds = compare_size(term, size);
    if (!holds) holds = compare_kind(term, profile);
    if (holds) {
      if (!*holds) return std::nullopt;
    } else if (names_a_visit(term)) {
      when = std::max(when, When::when_visiting);
    } else if (names_hours(term)) {
      when = When::at_some_hours;
    } else {
      ++skipped["conditions ignored: not about size, purpose or time"];
      return std::nullopt;
    }
  }
  return when;
}

}  // namespace

std::vector<Clause> parse_conditional(std::string_view text, const Profile& profile,
                                      const VehicleSize& size, Skipped& skipped) {
  std::vector<Clause> clauses;
  if (text.empty()) return clauses;
  for (const std::string_view clause : split_clauses(text)) {
    const std::size_t at = clause.find('@');
    if (at == std::string_view::npos) {
      ++skipped["conditions ignored: unreadable"];
    } else if (const auto when = settle(clause.substr(at + 1), profile, size, skipped)) {
      clauses.push_back({trim(clause.substr(0, at)), *when});
    }
  }
  return clauses;
}

}  // namespace tideway::osm
