#include "tools/serve/osrm/point_options.hpp"

#include <algorithm>

#include "base/core/text.hpp"

namespace tideway::serve::osrm {
namespace {

Metres radius_of(const std::string& text) {
  const auto radius = text == "unlimited" ? never : parse_number(text);
  if (!radius || *radius < 0) {
    throw Fault("InvalidValue", "radiuses: \"{:.40}\" is not metres", text);
  }
  return std::min(*radius, never);
}

Bearing bearing_of(const std::string& text) {
  const std::vector<std::string_view> parts = split(text, ',');
  const auto degrees = parts.size() == 2 ? parse_number(parts[0]) : std::nullopt;
  const auto range = parts.size() == 2 ? parse_number(parts[1]) : std::nullopt;
  if (!degrees || !range || *degrees < 0 || *degrees > 360 || *range < 0 || *range > 180) {
    throw Fault(
        "InvalidOptions",
        "bearings: \"{:.40}\" is not a bearing from 0 to 360, a comma and a range from 0 to 180",
        text);
  }
  return {*degrees, *range};
}

Side side_of(const std::string& approach) {
  if (approach == "unrestricted") return Side::any;
  if (approach == "curb") return Side::kerb;
  throw Fault("InvalidOptions", "approaches={:.40} is not supported; use unrestricted or curb",
              approach);
}

template <typename Value>
std::vector<std::optional<Value>> take_slots(Query& query, std::string_view name,
                                             Value (*parse)(const std::string&)) {
  std::vector<std::optional<Value>> values;
  for (const std::string& text : query.take_per_point(name)) {
    values.push_back(text.empty() ? std::nullopt : std::optional(parse(text)));
  }
  return values;
}

}  // namespace

std::vector<std::optional<Metres>> take_radiuses(Query& query) {
  return take_slots(query, "radiuses", radius_of);
}

std::vector<std::optional<Bearing>> take_bearings(Query& query) {
  return take_slots(query, "bearings", bearing_of);
}

std::vector<SnapRules> take_snap_rules(Query& query, const SnapRules& usual) {
  const auto radiuses = take_radiuses(query);
  const auto sides = take_slots(query, "approaches", side_of);
  const auto bearings = take_bearings(query);
  std::vector<SnapRules> rules(radiuses.size());
  for (std::size_t k = 0; k < rules.size(); ++k) {
    rules[k] = {radiuses[k].value_or(usual.radius), sides[k].value_or(usual.side), bearings[k]};
  }
  return rules;
}

}  // namespace tideway::serve::osrm
