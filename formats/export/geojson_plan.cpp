#include "base/io/geojson.hpp"
#include "formats/export/formats.hpp"
#include "formats/export/itinerary.hpp"

namespace tideway::planning {
namespace {

void write_unless_empty(JsonWriter& json, std::string_view key, std::string_view text) {
  if (!text.empty()) json.field(key, text);
}

void write_time(JsonWriter& json, std::string_view key, Seconds time,
                const ProblemCalendar& calendar) {
  json.field(key, calendar.zone.iso(calendar.midnight() + time));
}

void write_chance(JsonWriter& json, const Instance& instance, const TimedStep& step) {
  write_time(json, "eta_from", step.eta_range.start, instance.calendar);
  write_time(json, "eta_to", step.eta_range.end, instance.calendar);
  json.key("on_time_chance").rounded(step.on_time_chance, 3);
  if (step.is_at_risk()) json.field("at_risk", true);
}

/// `more` writes further properties. What has no place, such as a break, has a null geometry.
void write_errand(JsonWriter& json, const Instance& instance, const Errand& errand,
                  std::invocable auto&& more) {
  json.object([&] {
    json.field("type", "Feature").key("properties").object([&] {
      more();
      write_unless_empty(json, "id", errand.id());
      write_unless_empty(json, "name", errand.name());
      if (errand.task != nullptr) write_unless_empty(json, "address", errand.task->address);
      write_unless_empty(json, "window", windows_text(instance, errand.windows));
    });
    json.key("geometry");
    if (errand.point) {
      json.object([&] { json.field("type", "Point").field("coordinates", *errand.point); });
    } else {
      json.null();
    }
  });
}

void write_route(JsonWriter& json, const Instance& instance, const Itinerary& itinerary) {
  const TimedRoute& route = *itinerary.route;
  std::vector<Coordinate> line = line_of(instance, route.legs);
  if (line.empty()) return;
  // A LineString needs two points, even where a vehicle never moves.
  if (line.size() == 1) line.push_back(line.front());
  write_line_feature(json, line, [&] {
    json.field("type", "route").field("vehicle", itinerary.vehicle->shown_id());
    write_unless_empty(json, "name", itinerary.vehicle->description);
    json.field("traffic", instance.traffic());
    write_time(json, "departure", route.steps.front().departure(), instance.calendar);
    write_time(json, "arrival", route.steps.back().arrival, instance.calendar);
    json.field("stops", route.totals.tasks).key("duration").rounded(route.totals.driving, 0);
    if (instance.has_distances) json.key("distance").rounded(route.totals.distance, 0);
  });
}

}  // namespace

std::string write_geojson_plan(const Instance& instance, const Timetable& timetable) {
  JsonWriter json;
  write_feature_collection(json, [&] {
    for (const Itinerary& itinerary : itineraries_of(instance, timetable)) {
      write_route(json, instance, itinerary);
      for (const Visit& visit : itinerary.visits) {
        write_errand(json, instance, visit, [&] {
          json.field("type", visit.type).field("vehicle", itinerary.vehicle->shown_id());
          if (visit.number) json.field("stop", *visit.number);
          write_time(json, "arrival", visit.step->arrival, instance.calendar);
          write_time(json, "departure", visit.step->departure(), instance.calendar);
          if (visit.number && instance.is_uncertain()) write_chance(json, instance, *visit.step);
        });
      }
    }
    for (const UnassignedErrand& errand : unassigned_errands(instance, timetable)) {
      write_errand(json, instance, errand,
                   [&] { json.field("type", "unassigned").field("reason", errand.reason); });
    }
  });
  return json.text();
}

}  // namespace tideway::planning
