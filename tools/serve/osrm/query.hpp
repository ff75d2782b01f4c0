#pragma once

#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/error.hpp"
#include "base/geo/coordinate.hpp"

namespace tideway::serve::osrm {

/// A refusal with one of OSRM's codes.
struct Fault : InputError {
  template <typename... Args>
  Fault(std::string_view osrm_code, fmt::format_string<Args...> format, Args&&... args)
      : InputError(format, std::forward<Args>(args)...), code(osrm_code) {}

  std::string_view code;
};

/// `/service/v1/profile/points?options`. A service takes the options that it knows; any that are
/// left are then refused by name, so none is ever ignored.
class Query {
 public:
  explicit Query(std::string_view target);

  const std::string& service() const { return service_; }
  const std::string& profile() const { return profile_; }
  const std::vector<Coordinate>& points() const { return points_; }

  std::optional<std::string> take(std::string_view name);

  /// One of the supported values; the first is the default.
  std::string_view take_choice(std::string_view name,
                               std::initializer_list<std::string_view> choices);

  /// One text for each point; all are empty if the option is absent.
  std::vector<std::string> take_per_point(std::string_view name);

  /// Indices of points, joined by semicolons. `all` is the default.
  std::vector<std::size_t> take_indices(std::string_view name);

  /// `true`, `false`, or a list of these names.
  std::vector<std::string_view> take_names(std::string_view name,
                                           std::initializer_list<std::string_view> names);

  void refuse_the_rest() const;

 private:
  std::string service_;
  std::string profile_;
  std::vector<Coordinate> points_;
  std::map<std::string, std::string, std::less<>> options_;
};

}  // namespace tideway::serve::osrm
