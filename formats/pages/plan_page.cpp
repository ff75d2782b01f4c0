#include "formats/pages/plan_page.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "engine/network.hpp"
#include "formats/common/markup.hpp"
#include "formats/export/itinerary.hpp"
#include "formats/pages/base_map.hpp"
#include "formats/pages/page.hpp"
#include "formats/plan/outlook.hpp"
#include "formats/plan/polyline.hpp"

namespace tideway::pages {
namespace {

using namespace planning;

constexpr PageKind plan_kind{
#include "embedded/plan_body.inc"
    ,
#include "embedded/plan_style.inc"
    ,
#include "embedded/plan_script.inc"
};

/// A plan of more than a week is shown in steps of several hours.
constexpr double most_hours = 7 * 24;

/// The whole hours that cover all routes, and the end of the last.
std::vector<Instant> hours_of(const Instance& instance, const Timetable& timetable) {
  TimeRange span{never, -never};
  for (const TimedRoute& route : timetable.routes) {
    span = span.joined({route.steps.front().arrival, route.steps.back().arrival});
  }
  if (timetable.routes.empty()) span = {0, seconds_per_day};
  const Instant midnight = instance.calendar.midnight();
  const double step = std::max(1.0, std::ceil(span.length() / seconds_per_hour / most_hours));
  std::vector<Instant> hours{instance.calendar.zone.hour_at(midnight + span.start).instants.start};
  do {
    hours.push_back(hours.back() + step * seconds_per_hour);
  } while (hours.back() < midnight + span.end);
  return hours;
}

/// Writes what web/plan/plan.js reads. Times are seconds on the problem's clock.
class PlanData {
 public:
  PlanData(const Instance& instance, const Timetable& timetable)
      : instance_(instance), timetable_(timetable), hours_(hours_of(instance, timetable)) {}

  std::string write(const std::optional<Comparison>& comparison) {
    json_.object([&] {
      write_setting();
      write_totals(timetable_.totals);
      json_.key("vehicles").array([&] {
        for (const Itinerary& itinerary : itineraries_of(instance_, timetable_)) {
          json_.object([&] { write_vehicle(itinerary); });
        }
      });
      json_.key("unassigned").array([&] {
        for (const UnassignedErrand& errand : unassigned_errands(instance_, timetable_)) {
          json_.object([&] { write_errand(errand).field("reason", errand.reason); });
        }
      });
      if (comparison) write_comparison(*comparison);
      write_roads();
    });
    return json_.text();
  }

 private:
  void write_setting() {
    const planning::ProblemCalendar& calendar = instance_.calendar;
    json_.field("source", Path(instance_.name).filename().string());
    json_.field("date", calendar.zone.format("%A %e %B %Y", calendar.midnight()));
    json_.field("isDateAssumed", calendar.is_date_assumed).field("zone", calendar.zone.name());
    json_.field("traffic", instance_.traffic());
    json_.field("orders", instance_.problem.orders.size())
        .field("fleet", instance_.vehicles.size());
    json_.field("served", instance_.problem.orders.size() - timetable_.unassigned.size());
    if (instance_.measures.size() > 1)
      json_.field("measures", fmt::to_string(fmt::join(instance_.measures, " | ")));
    json_.key("hours").array([&] {
      for (const Instant instant : hours_) {
        const LocalHour hour = calendar.zone.hour_at(instant);
        json_.object([&] {
          json_.field("at", instant - calendar.midnight());
          json_.field("clock",
                      (hour.date - calendar.date) * seconds_per_day + hour.hour * seconds_per_hour);
        });
      }
    });
  }

  void write_totals(const Totals& totals) {
    json_.field("stops", totals.tasks).field("duration", totals.duration);
    json_.field("driving", totals.driving).field("waiting", totals.waiting);
    if (instance_.has_distances) json_.field("distance", totals.distance);
  }

  void write_vehicle(const Itinerary& itinerary) {
    json_.field("id", itinerary.vehicle->shown_id()).field("name", itinerary.vehicle->description);
    write_totals(itinerary.route->totals);
    auto leg = itinerary.route->legs.begin();
    json_.key("visits").array([&] {
      for (const Visit& visit : itinerary.visits) {
        const TimedStep::Kind kind = visit.step->kind;
        const bool ends_a_leg = kind != TimedStep::Kind::start && kind != TimedStep::Kind::rest;
        json_.object([&] {
          write_visit(visit);
          if (ends_a_leg) write_line(*leg++);
        });
      }
    });
  }

  void write_visit(const Visit& visit) {
    const TimedStep& step = *visit.step;
    write_errand(visit);
    if (visit.number) json_.field("number", *visit.number);
    json_.key("arrival").rounded(step.arrival, 0).key("start").rounded(step.work_begins(), 0);
    json_.key("departure").rounded(step.departure(), 0).key("driven").rounded(step.driving, 0);
    if (instance_.is_uncertain() && visit.number) write_chance(step);
    write_unless_empty("load", amount_text(step.load));
  }

  void write_chance(const TimedStep& step) {
    if (shows_chance(instance_, step)) {
      json_.field("chance", whole_percent(step.on_time_chance) / 100);
    }
    const TimeRange promise = promise_at(step);
    json_.field("promise", windows_text(instance_, {&promise, 1}));
    if (is_risky(step)) json_.field("isRisky", true);
    if (step.is_at_risk()) json_.field("risk", "At risk");
  }

  JsonWriter& write_errand(const Errand& errand) {
    json_.field("type", errand.type);
    write_unless_empty("id", errand.id());
    write_unless_empty("name", errand.name());
    if (errand.task != nullptr) {
      write_unless_empty("address", errand.task->address);
      write_unless_empty("phone", errand.task->phone);
      write_unless_empty("notes", errand.task->notes);
    }
    write_unless_empty("delivery", amount_text(errand.delivery));
    write_unless_empty("pickup", amount_text(errand.pickup));
    write_unless_empty("window", windows_text(instance_, errand.windows));
    json_.key("windows").array([&] {
      for (const auto [start, end] : errand.windows) json_.values(std::array{start, end});
    });
    if (errand.point && errand.point->on_earth()) json_.field("point", *errand.point);
    return json_;
  }

  void write_line(const DrivenLeg& leg) {
    const std::vector<Coordinate> line = line_of(instance_, {&leg, 1});
    for (const Coordinate point : line) focus_.extend(point);
    json_.field("line", encode_polyline(line));
  }

  void write_comparison(const Comparison& comparison) {
    json_.key("comparison").object([&] {
      json_.field("caption", comparison.caption).key("rows").array([&] {
        for (const auto& row : comparison.rows) json_.values(row);
      });
    });
  }

  /// Those of the first profile that has a map.
  void write_roads() {
    for (const auto& roads : instance_.roads) {
      const Network* const network = roads ? roads->network() : nullptr;
      if (network == nullptr) continue;
      std::vector<Slot> slots;
      slots.reserve(hours_.size());
      for (const Instant hour : hours_)
        slots.push_back(network->traffic.calendar.period_at(hour).slot);
      if (timetable_.routes.empty()) focus_ = network->graph.facts.bounds;
      write_base_map(json_.key("map"), {network->graph, network->traffic, slots, focus_});
      return;
    }
  }

  void write_unless_empty(std::string_view key, std::string_view text) {
    if (!text.empty()) json_.field(key, text);
  }

  const Instance& instance_;
  const Timetable& timetable_;
  std::vector<Instant> hours_;
  Bounds focus_;
  JsonWriter json_;
};

std::string outlook_paragraph(const Instance& instance, const Timetable& timetable) {
  const auto markup_of = [](const std::vector<std::string>& sentences) {
    return escape_markup(fmt::to_string(fmt::join(sentences, " ")));
  };
  const std::vector<std::string> outlook = outlook_of(instance, timetable);
  if (outlook.empty()) return {};
  return fmt::format(R"(<p class="outlook"><b>{}</b> {}</p>)", markup_of(outlook),
                     markup_of(spread_statement(instance)));
}

std::string notice_list(const Instance& instance) {
  if (instance.notices.empty()) return {};
  std::string list = R"(<ul class="notices" aria-label="Please check" tabindex="0">)";
  for (const std::string& notice : instance.notices) {
    list += fmt::format("<li>{}</li>", escape_markup(notice));
  }
  return list + "</ul>";
}

}  // namespace

std::string plan_page(const Instance& instance, const Timetable& timetable,
                      const std::optional<Comparison>& comparison) {
  const std::string body = fmt::format(fmt::runtime(plan_kind.body),
                                       fmt::arg("outlook", outlook_paragraph(instance, timetable)),
                                       fmt::arg("notices", notice_list(instance)));
  return assemble_page({body, plan_kind.style, plan_kind.script},
                       PlanData(instance, timetable).write(comparison));
}

}  // namespace tideway::pages
