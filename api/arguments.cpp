#include "api/arguments.hpp"

#include <algorithm>
#include <cassert>

#include <fmt/format.h>
#include <tbb/global_control.h>

#include "base/time/time_text.hpp"
#include "traffic/read/trace_folder.hpp"

namespace tideway {
namespace {

bool is_same_file(const Path& a, const Path& b) {
  std::error_code either_is_absent;
  return std::filesystem::equivalent(a, b, either_is_absent);
}

/// A doubtful file may be the report of an earlier run.
bool is_trace_in(const Path& folder, const Path& file) {
  std::error_code is_absent;
  if (!std::filesystem::is_directory(folder, is_absent) ||
      !std::filesystem::exists(file, is_absent))
    return false;
  return std::ranges::any_of(list_trace_files({&folder, 1}, {}), [&](const TraceFile& trace) {
    return !trace.is_doubtful && is_same_file(trace.path, file);
  });
}

}  // namespace

std::string Range::fault_of(double value) const {
  if (value >= least && value <= most) return {};
  return fmt::format("{} is not between {} and {}", value, least, most);
}

void Range::require(std::string_view name, double value) const {
  if (const std::string fault = fault_of(value); !fault.empty()) {
    throw InputError("{}: {}", name, fault);
  }
}

std::size_t available_threads() {
  return tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
}

Instant time_argument(std::string_view name, std::string_view text, const Zone& zone) {
  return blaming(std::string(name) + ": ", [&] { return parse_time(text, zone); });
}

void require_point(std::string_view name, Coordinate point) {
  if (point.on_earth()) return;
  throw InputError("{}: {},{} is not a longitude and a latitude", name, point.lon, point.lat);
}

DateOrder date_order_named(std::string_view name) {
  if (name == "dmy") return DateOrder::day_first;
  if (name == "mdy") return DateOrder::month_first;
  throw InputError(R"(⟦date_order⟧: "{}" is not dmy or mdy)", name);
}

std::string require_ending(const Path& output, const std::vector<std::string_view>& endings) {
  assert(!endings.empty());
  std::string ending = ending_of(output);
  if (std::ranges::find(endings, ending) != endings.end()) return ending;
  if (output.empty() || output.string().starts_with("/dev/")) return std::string(endings.front());
  throw InputError("{}: the name must end in {}", output.string(), fmt::join(endings, " or "));
}

void require_not_an_input(const Path& output, const std::vector<Path>& inputs) {
  for (const Path& input : inputs) {
    if (is_same_file(output, input) || is_trace_in(input, output)) {
      throw InputError("{}: the result would replace its own input; pick another name",
                       output.string());
    }
  }
}

std::string write_or_return(const Path& output, std::string text) {
  if (output.empty()) return text;
  write_file(output, text);
  return {};
}

}  // namespace tideway
