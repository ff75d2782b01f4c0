#include "tools/serve/vroom_options.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "api/arguments.hpp"

namespace tideway::serve {
namespace {

/// By the rules of JavaScript, in which even the text "false" is true.
bool is_switched_on(const Json& value, std::vector<std::string>& warnings) {
  if (value.is_boolean()) return value.boolean();
  if (value.is_number()) return value.number() != 0;
  const bool is_on = !value.is_string() || !value.string().empty();
  warnings.push_back(fmt::format("{}: {} is taken as {}; write true or false", value.place(),
                                 value.excerpt(), is_on));
  return is_on;
}

std::optional<double> amount_of(const Json& value, std::vector<std::string>& warnings) {
  if (value.is_number() && value.number() >= 0) return value.number();
  warnings.push_back(fmt::format("{}: {} is ignored; write a number of 0 or more", value.place(),
                                 value.excerpt()));
  return std::nullopt;
}

std::uint64_t whole_within(double amount, double least, double most) {
  return static_cast<std::uint64_t>(std::clamp(amount, least, most));
}

/// False if there is no such option.
bool read_option(std::string_view key, const Json& value, VroomOptions& options) {
  std::vector<std::string>& warnings = options.warnings;
  if (key == "g") {
    options.geometry = is_switched_on(value, warnings);
  } else if (key == "c") {
    options.choose_eta = is_switched_on(value, warnings);
  } else if (key == "l") {
    options.time_limit = amount_of(value, warnings);
  } else if (key == "t") {
    options.threads = whole_within(amount_of(value, warnings).value_or(1), 1, available_threads());
  } else if (key == "x") {
    constexpr double highest = VroomOptions::highest_effort;
    options.effort = whole_within(amount_of(value, warnings).value_or(highest), 0, highest);
  } else {
    return false;
  }
  return true;
}

}  // namespace

VroomOptions read_vroom_options(const Json& problem) {
  VroomOptions options;
  const std::optional<Json> given = problem.find("options");
  if (!given || given->is_null()) return options;
  if (!given->is_object()) {
    options.warnings.push_back(fmt::format("{}: {} is ignored, since it is not an object",
                                           given->place(), given->excerpt()));
    return options;
  }
  std::vector<std::string_view> unknown;
  for (const auto& [key, value] : given->members()) {
    if (!value.is_null() && !read_option(key, value, options)) unknown.push_back(key);
  }
  if (!unknown.empty()) {
    options.warnings.push_back(fmt::format("{}: ignored {:.200}; the options are g, c, l, t and x",
                                           given->place(),
                                           fmt::format("\"{}\"", fmt::join(unknown, "\", \""))));
  }
  return options;
}

}  // namespace tideway::serve
