#include "formats/sheets/read_sheets.hpp"

#include <algorithm>
#include <ctime>

#include <fmt/core.h>

#include "base/io/json_comments.hpp"
#include "base/io/text_input.hpp"
#include "base/table/table_kind.hpp"
#include "base/workbook/workbook.hpp"
#include "formats/common/on_time.hpp"
#include "formats/sheets/draft.hpp"

namespace tideway::planning {
namespace {

void require_usable(const Path& orders, const ProblemOptions& options) {
  if (!options.zone) throw InputError("{}: a sheet needs a map; give ⟦map⟧", orders.string());
  if (options.rounding != Rounding::none || !options.speeds.empty() || options.soft_windows > 0) {
    throw InputError("{}: ⟦rounding⟧, ⟦speeds⟧ and ⟦soft_windows⟧ are for benchmarks",
                     orders.string());
  }
}

/// A further measure turns each amount in the plan's files into a list. Programs that read one
/// number there must not meet that only because a header was understood, with no effect on the
/// plan.
void drop_idle_guesses(Draft& draft) {
  Instance& instance = draft.instance;
  Problem& problem = instance.problem;
  for (std::size_t d = draft.loads.size(); d-- > 1;) {
    const auto is_limited = [&](const Vehicle& vehicle) { return vehicle.capacity[d] < unlimited; };
    if (!draft.loads[d].is_guessed || std::ranges::any_of(problem.vehicles, is_limited)) continue;
    instance.notices.push_back(fmt::format(
        R"({}: the column "{}" is not used, since nothing limits it; give a ⟦fleet⟧ with {})",
        instance.name, instance.measures[d], draft.loads[d].kind->limit));
    const auto drop = [d](auto& list) { list.erase(list.begin() + d); };
    for (Stop& stop : problem.stops) {
      drop(stop.delivery);
      drop(stop.pickup);
    }
    for (Vehicle& vehicle : problem.vehicles) drop(vehicle.capacity);
    drop(instance.measures);
    drop(draft.loads);
    --problem.dimensions;
  }
}

/// A limit that is missing is more often forgotten than meant.
void warn_of_missing_limits(const Draft& draft) {
  const auto& vehicles = draft.instance.problem.vehicles;
  for (std::size_t d = 0; d < draft.loads.size(); ++d) {
    if (vehicles.front().capacity[d] < unlimited) continue;
    const std::string_view column = draft.loads[d].kind->limit;
    draft.monitor.warn(fmt::format(R"(nothing limits the orders' "{}"; give {})",
                                   draft.instance.measures[d],
                                   d == 0 ? "⟦capacity⟧, or a ⟦fleet⟧ with capacity"
                                          : fmt::format("a ⟦fleet⟧ with {}", column)));
  }
  if (std::ranges::count(vehicles, Vehicle().shift, &Vehicle::shift) > 0) {
    draft.monitor.warn("without a shift, a vehicle may drive at any hour; give ⟦shift⟧");
  }
}

/// With any price the plan is the cheapest, and without one the quickest.
void settle_objective(Draft& draft) {
  Problem& problem = draft.instance.problem;
  const bool is_priced =
      draft.has_prices || std::ranges::any_of(problem.stops, [](const Stop& stop) {
        return stop.soft_window.has_value();
      });
  problem.objective =
      draft.options.objective.value_or(Objective{is_priced ? Measure::cost : Measure::duration});
  if (!is_priced) {
    // What a vehicle of a JSON problem costs by default.
    for (Vehicle& vehicle : problem.vehicles) vehicle.costs = {.per_driving_second = 1};
  } else if (draft.assumes_hour_cost) {
    draft.monitor.note(
        fmt::format("An hour on the road is taken to cost {}; give ⟦hour_cost⟧ to "
                    "weigh it against the other prices",
                    default_hour_cost));
  }
}

bool begins_like_json(const Path& path) {
  std::string head;
  // The reader proper will warn of the encoding.
  TextInput(path, Monitor::deaf()).append_to(head);
  return after_json_comments(head).starts_with('{');
}

}  // namespace

bool is_sheet(const Path& path, const SheetOptions& options) {
  // A pipe can be read only once, so the options alone tell.
  std::error_code left_to_the_reader;
  if (!std::filesystem::is_regular_file(path, left_to_the_reader)) return options.any();
  if (is_workbook(path)) return true;
  if (!begins_like_json(path)) {
    // Not by its headers, since a benchmark's "XCOORD" would pass for one.
    return options.any() || options.table.any() || ending_of(path) == ".csv";
  }
  if (!options.any() && !options.table.any()) return false;
  throw InputError(
      "{}: a JSON problem names its own fleet, prices and date; ⟦fleet⟧, ⟦depot⟧, ⟦column⟧ and the "
      "like are for a sheet of orders",
      path.string());
}

Instance read_sheets(const Path& orders, const ProblemOptions& options, const Monitor& monitor) {
  require_usable(orders, options);
  const Date today = options.zone->hour_at(std::time(nullptr)).date;
  Draft draft{options, monitor, parse_sheet_options(options.sheet, today)};
  Instance& instance = draft.instance;
  instance.name = orders.string();
  instance.calendar.zone = *options.zone;
  instance.calendar.date = draft.defaults.date.value_or(instance.calendar.date);
  instance.calendar.is_date_assumed = !draft.defaults.date;
  instance.problem.prefers_whole_seconds = true;
  instance.problem.on_time = options.on_time.value_or(default_on_time_of_sheets) / 100;
  instance.profiles = {"car"};
  instance.matrices.resize(1);
  instance.roads.resize(1);

  const std::vector<TableOptions> tables =
      options.sheet.fleet.empty() ? share_out(options.sheet.table, {"orders"})
                                  : share_out(options.sheet.table, {"orders", "fleet"});
  read_orders(orders, tables.front(), draft);
  read_fleet(tables.back(), draft);
  draft.places.report();
  drop_idle_guesses(draft);
  settle_objective(draft);
  for (Vehicle& vehicle : instance.problem.vehicles) vehicle.may_wait = !options.no_waiting;
  warn_of_missing_limits(draft);
  return std::move(instance);
}

}  // namespace tideway::planning
