#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/error.hpp"
#include "base/geo/coordinate.hpp"
#include "base/io/files.hpp"
#include "base/table/table_options.hpp"
#include "base/time/zone.hpp"

// What the services ask of their arguments, whichever front gives them.

namespace tideway {

/// Both ends included.
struct Range {
  double least = 0;
  double most = 0;

  /// Empty if the value is within the range.
  std::string fault_of(double value) const;
  void require(std::string_view name, double value) const;
};

inline constexpr Range thread_range{1, 1024};
inline constexpr Range snap_radius_range{0, 1e6};
inline constexpr Range tolerance_range{0, 20};
inline constexpr Range half_life_range{0.1, 36500};
inline constexpr Range share_range{0, 1};
inline constexpr Range driving_spread_range{0, 100};
inline constexpr Range time_limit_range{0, 30 * seconds_per_day};

/// All cores, unless the process has been limited to fewer.
std::size_t available_threads();

/// Puts the place before the message of an InputError that gives only the cause.
decltype(auto) blaming(std::string_view place, const auto& action) {
  try {
    return action();
  } catch (const InputError& error) {
    throw InputError("{}{}", place, error.what());
  }
}

/// Parses a time, naming the argument if it is none.
Instant time_argument(std::string_view name, std::string_view text, const Zone& zone);

/// Throws unless the point is on Earth, naming the argument.
void require_point(std::string_view name, Coordinate point);

/// "dmy" or "mdy".
DateOrder date_order_named(std::string_view name);

/// The ending of an output's name, which picks the format. Throws unless it is one of these; the
/// first of them stands for standard output and other devices.
std::string require_ending(const Path& output, const std::vector<std::string_view>& endings);

/// Throws if the output is one of the inputs, under whatever name.
/// A folder stands for the traces in it.
void require_not_an_input(const Path& output, const std::vector<Path>& inputs);

/// Writes the text to the output and returns nothing, or returns it if there is no output.
std::string write_or_return(const Path& output, std::string text);

}  // namespace tideway
