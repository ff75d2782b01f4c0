#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "base/io/json_writer.hpp"
#include "base/time/time_text.hpp"
#include "formats/common/objective_text.hpp"
#include "formats/plan/json_plan.hpp"
#include "formats/plan/outlook.hpp"
#include "formats/plan/polyline.hpp"
#include "formats/plan/reasons.hpp"

namespace tideway::planning {
namespace {

using Kind = TimedStep::Kind;

/// The step at whose place another lies. An open end lies at the first stop or the last.
const TimedStep& site_of(const TimedRoute& route, const TimedStep& step) {
  const auto has_a_place = [](const TimedStep& other) { return other.place.valid(); };
  if (step.kind == Kind::start) return *std::ranges::find_if(route.steps, has_a_place);
  if (step.kind != Kind::end) return step;
  return *std::find_if(route.steps.rbegin(), route.steps.rend(), has_a_place);
}

class PlanWriter {
 public:
  PlanWriter(const Instance& instance, const JsonPlanOptions& options)
      : instance_(instance), options_(options), offset_(instance.calendar.offset()) {}

  std::string write(const Timetable& timetable) {
    const auto unserved = unserved_stops(timetable);
    json_.object([&] {
      json_.field("code", 0);
      write_setting();
      if (!options_.warnings.empty()) json_.key("warnings").values(options_.warnings);
      if (!instance_.notices.empty()) json_.key("notices").values(instance_.notices);
      json_.key("summary").object([&] { write_summary(timetable, unserved.size()); });
      json_.key("unassigned").array([&] {
        for (const auto& [stop, leftover] : unserved) write_leftover(stop, leftover);
      });
      json_.key("routes").array([&] {
        for (const TimedRoute& route : timetable.routes) json_.object([&] { write_route(route); });
      });
    });
    return json_.text();
  }

 private:
  double shown(double number) const { return instance_.units.rounded(number); }

  void write_setting() {
    json_.field("objective", text_of(instance_.problem.objective));
    json_.field("traffic", instance_.traffic());
    if (!instance_.problem.spreads.empty()) json_.key("spreads").object([&] { write_spreads(); });
    if (!instance_.units.are_physical) return;
    json_.field("date", to_string(instance_.calendar.date));
    if (instance_.calendar.is_date_assumed) json_.field("date_assumed", true);
    json_.field("timezone", instance_.calendar.zone.name());
  }

  void write_spreads() {
    for (std::size_t profile = 0; profile < instance_.profiles.size(); ++profile) {
      const DrivingSpread& spread = instance_.problem.spreads[profile];
      json_.key(instance_.profiles[profile]).object([&] {
        json_.field("source", source_of_spread(instance_, profile));
        json_.key("driving_spread").rounded(100 * stated_share_of(spread), 1);
        json_.key("bias").rounded(100 * spread.bias, 1);
        json_.key("pace_deviation").rounded(100 * spread.pace_deviation, 1);
      });
    }
  }

  /// In plan mode, that may be one stop of a shipment without the other.
  std::vector<std::pair<StopId, Leftover>> unserved_stops(const Timetable& timetable) const {
    IdVector<StopId, bool> is_served(instance_.tasks.size());
    for (const TimedRoute& route : timetable.routes) {
      for (const TimedStep& step : route.steps) {
        if (step.kind == Kind::task) is_served[step.planned.stop] = true;
      }
    }
    std::vector<std::pair<StopId, Leftover>> unserved;
    for (const Leftover& leftover : timetable.unassigned) {
      const Order& order = instance_.problem.orders[leftover.order];
      for (const StopId stop : IdRange(order.first, order.last.next())) {
        if (!is_served[stop]) unserved.emplace_back(stop, leftover);
      }
    }
    return unserved;
  }

  void write_summary(const Timetable& timetable, std::size_t unassigned) {
    // The sums are those of the routes' figures as they are shown.
    Totals totals{.delivery = Amount(instance_.problem.dimensions),
                  .pickup = Amount(instance_.problem.dimensions)};
    for (const TimedRoute& route : timetable.routes) totals.add(shown_totals(route));
    json_.field("routes", timetable.routes.size()).field("unassigned", unassigned);
    write_totals(totals);
    write_violations(timetable.violations);
    json_.key("computing_times").object([&] {
      const auto [loading, solving, routing] = options_.computing_times;
      json_.field("loading", std::round(1000 * loading))
          .field("solving", std::round(1000 * solving));
      json_.field("routing", std::round(1000 * routing));
    });
  }

  Totals shown_totals(const TimedRoute& route) const {
    Totals totals = route.totals;
    for (double* figure :
         {&totals.cost, &totals.distance, &totals.driving, &totals.setup, &totals.service,
          &totals.duration, &totals.expected_overtime, &totals.expected_duration}) {
      *figure = shown(*figure);
    }
    totals.waiting = 0;
    for (const TimedStep& step : route.steps) totals.waiting += shown_waiting(step);
    return totals;
  }

  Seconds shown_waiting(const TimedStep& step) const {
    return shown(step.work_begins()) - shown(step.arrival);
  }

  void write_totals(const Totals& totals) {
    json_.field("cost", totals.cost);
    if (instance_.problem.dimensions > 0) {
      json_.key("delivery").values(totals.delivery).key("amount").values(totals.delivery);
      json_.key("pickup").values(totals.pickup);
    }
    json_.field("setup", totals.setup).field("service", totals.service);
    json_.field("duration", totals.driving).field("waiting_time", totals.waiting);
    json_.field("total_duration", totals.duration).field("priority", totals.priority);
    if (instance_.has_distances) json_.field("distance", totals.distance);
    json_.field("early_stops", totals.early_stops).field("late_stops", totals.late_stops);
    if (has_chances_) {
      json_.key("expected_late_stops").rounded(totals.expected_late_stops, 3);
      json_.field("expected_overtime", totals.expected_overtime);
      json_.field("expected_total_duration", totals.expected_duration);
    }
  }

  /// One for each cause, of all the violations or of those at one step.
  void write_violations(const std::vector<Violation>& violations,
                        std::optional<std::size_t> step = std::nullopt) {
    std::map<Cause, Seconds> causes;
    for (const Violation& violation : violations) {
      if (!step || violation.step == step) causes[violation.cause] += shown(violation.duration);
    }
    json_.key("violations").array([&] {
      for (const auto& cause : causes) {
        json_.object([&] {
          json_.field("cause", name_of(cause.first));
          if (cause.second > 0) json_.field("duration", cause.second);
        });
      }
    });
  }

  void write_label(const Label& label) {
    json_.field("id", label.id);
    write_names(label);
  }

  void write_names(const Label& label) {
    if (!label.reference.empty()) json_.field("reference", label.reference);
    if (!label.description.empty()) json_.field("description", label.description);
  }

  void write_place(PlaceId place, const std::optional<Coordinate>& point) {
    if (!place.valid()) return;
    if (point) json_.field("location", *point);
    if (instance_.has_location_indices) json_.field("location_index", place.index());
  }

  void write_leftover(StopId stop, const Leftover& leftover) {
    const Reason reason = reason_for(instance_, leftover);
    json_.object([&] {
      write_label(instance_.tasks[stop]);
      json_.field("type", name_of(instance_.tasks[stop].kind));
      write_place(instance_.problem.stops[stop].place, instance_.point_of(stop));
      json_.field("reason", reason.code).field("explanation", reason.explanation);
    });
  }

  void write_route(const TimedRoute& route) {
    const VehicleLabel& label = instance_.vehicles[route.vehicle];
    json_.field("vehicle", label.id);
    if (std::ranges::count(instance_.vehicles, label.id, &Label::id) > 1) {
      json_.field("vehicle_index", route.vehicle.index());
    }
    write_names(label);
    write_totals(shown_totals(route));
    write_violations(route.violations);
    json_.key("steps").array([&] {
      for (const TimedStep& step : route.steps) json_.object([&] { write_step(route, step); });
    });
    if (!route.legs.front().journey.vertices.empty()) {
      json_.key("paths").array([&] {
        for (const DrivenLeg& leg : route.legs) json_.values(leg.journey.vertices);
      });
    }
    std::vector<Coordinate> line;
    for (const DrivenLeg& leg : route.legs) {
      line.insert(line.end(), leg.journey.geometry.begin(), leg.journey.geometry.end());
    }
    if (options_.geometry && !line.empty()) json_.field("geometry", encode_polyline(line));
  }

  void write_step(const TimedRoute& route, const TimedStep& step) {
    if (step.kind == Kind::task) {
      write_task(step);
    } else if (step.kind == Kind::rest) {
      json_.field("type", "break");
      write_label(instance_.vehicles[route.vehicle].breaks[step.planned.rest]);
    } else if (step.kind == Kind::reload) {
      json_.field("type", "reload");
    } else {
      json_.field("type", step.kind == Kind::start ? "start" : "end");
    }
    const TimedStep& site = site_of(route, step);
    write_place(site.place, point_of(instance_, route.vehicle, site));
    // `check` must read the start back exactly. It is a whole second wherever that is feasible.
    json_.field("arrival",
                offset_ + (step.kind == Kind::start ? step.arrival : shown(step.arrival)));
    json_.field("waiting_time", shown_waiting(step));
    json_.field("start", offset_ + shown(step.work_begins()));
    json_.field("setup", shown(step.setup)).field("service", shown(step.service));
    json_.field("departure", offset_ + shown(step.departure()));
    json_.field("duration", shown(step.driving));
    if (instance_.has_distances) json_.field("distance", shown(step.distance));
    if (instance_.problem.dimensions > 0) json_.key("load").values(step.load);
    if (has_chances_) write_chance(step);
    write_violations(route.violations, &step - route.steps.data());
  }

  void write_chance(const TimedStep& step) {
    json_.field("arrival_deviation", shown(step.deviation));
    json_.key("on_time_chance").rounded(step.on_time_chance, 3);
    json_.key("eta_range")
        .values(
            std::array{offset_ + shown(step.eta_range.start), offset_ + shown(step.eta_range.end)});
    if (step.is_at_risk()) json_.field("at_risk", true);
  }

  void write_task(const TimedStep& step) {
    const TaskLabel& label = instance_.tasks[step.planned.stop];
    json_.field("type", name_of(label.kind));
    write_label(label);
    json_.field("job", label.id);
    if (const auto& share = step.planned.share) {
      json_.key("delivery").values(share->delivery).key("pickup").values(share->pickup);
    }
    if (step.planned.wait_until) json_.field("wait_until", offset_ + *step.planned.wait_until);
  }

  const Instance& instance_;
  const JsonPlanOptions& options_;
  Seconds offset_;
  bool has_chances_ =
      instance_.is_uncertain() || std::ranges::any_of(instance_.roads, [](const auto& roads) {
        return roads && roads->network() != nullptr;
      });
  JsonWriter json_;
};

}  // namespace

std::string write_json_plan(const Instance& instance, const Timetable& timetable,
                            const JsonPlanOptions& options) {
  return PlanWriter(instance, options).write(timetable);
}

}  // namespace tideway::planning
