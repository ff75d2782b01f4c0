#include "engine/traffic/traffic_file.hpp"

#include <algorithm>

#include "base/core/error.hpp"
#include "base/core/input_limits.hpp"
#include "base/io/checksum.hpp"

namespace tideway {
namespace {

constexpr Date first_day(1970, 1, 1);

void for_each_array(auto& model, auto&& visit) {
  visit("edge_times", model.edges);
  visit("turn_times", model.turns);
  visit("curves", model.curves);
  visit("triples", model.triples);
  visit("road_passages", model.passages);
}

/// Checksums catch accidents. This keeps even a forged file from sending a search out of bounds.
void verify_references(const TrafficModel& model, const Container& file) {
  const auto is_amount = [](float value) { return value >= 0 && value < 1e9; };
  const auto is_sound_curve = [&](const Curve& curve) {
    return curve.first_triple.index() + curve.bucket_count() <= model.triples.size();
  };
  const auto is_sound_triple = [&](const Triple& triple) {
    return is_amount(triple.mean) && is_amount(triple.deviation);
  };
  file.require(std::ranges::all_of(model.curves, is_sound_curve), "curves");
  file.require(std::ranges::all_of(model.triples, is_sound_triple), "triples");
  file.require(std::ranges::all_of(model.passages, is_amount), "road_passages");
  const TripSpread& spread = model.spread;
  const auto is_modest = [](double share) { return share >= 0 && share <= 10; };
  file.require(is_modest(1 + spread.bias) && is_modest(spread.pace_deviation) &&
                   is_modest(spread.skewness) && is_modest(spread.deviation_share) &&
                   is_modest(spread.variance_per_second / seconds_per_hour) &&
                   spread.road_weight >= 0 && spread.road_weight <= 1,
               "spread");

  IdVector<CurveId, double> slowest;
  for (const Curve& curve : model.curves) {
    const auto triples =
        model.triples.values().subspan(curve.first_triple.index(), curve.bucket_count());
    slowest.add(std::ranges::max(triples, {}, &Triple::mean).mean);
  }
  const auto is_sound_link = [&](const Link& link) {
    return is_amount(link.seconds) && model.curves.has(link.curve) &&
           link.seconds * slowest[link.curve] <= most::link_seconds;
  };
  file.require(std::ranges::all_of(model.edges, is_sound_link), "edge_times");
  file.require(std::ranges::all_of(model.turns, is_sound_link), "turn_times");
}

}  // namespace

TrafficModel open_traffic_model(const Path& path, const RoadGraph& graph) {
  return model_for({path, traffic_format}, graph);
}

TrafficModel model_for(const Container& file, const RoadGraph& graph) {
  if (file.map_identity() != graph.identity) {
    throw InputError(
        "{}: was learnt on another map, profile or time zone; carry it over to this one with "
        "learn ⟦previous⟧",
        file.path().string());
  }
  TrafficModel model = model_in(file, graph.facts.zone);
  file.require(model.edges.size() == graph.edges.size() &&
                   model.turns.size() == graph.turns.size() &&
                   model.passages.size() == graph.roads.size(),
               "array sizes");
  return model;
}

void require_model(const Container& file) {
  if (file.has("edge_times")) return;
  throw InputError("{}: is one shard of a model; join the shards with merge", file.path().string());
}

TrafficModel model_in(const Container& file, const Zone& zone) {
  require_model(file);
  TrafficModel model{.name = file.path().string(),
                     .identity = checksum(file.bytes("holidays"), file.map_identity()),
                     .calendar = {zone, holidays_in(file)}};
  for_each_array(model, [&](const char* name, auto& array) {
    file.load(name, array);
    model.identity = checksum(file.bytes(name), model.identity);
  });
  // It changes no predicted time, so it is no part of the identity.
  if (file.has("spread")) {
    const auto spreads = file.values<TripSpread>("spread");
    file.require(spreads.size() == 1, "spread");
    model.spread = spreads.front();
  }
  verify_references(model, file);
  return model;
}

std::vector<Date> holidays_in(const Container& file) {
  const auto days = file.values<std::int32_t>("holidays");
  file.require(std::ranges::is_sorted(days), "holidays");
  std::vector<Date> holidays(days.size());
  std::ranges::transform(days, holidays.begin(), [](std::int32_t day) { return first_day + day; });
  return holidays;
}

void add_model(ContainerWriter& file, const TrafficModel& model) {
  for_each_array(model,
                 [&](const char* name, const auto& array) { file.add(name, array.values()); });
  file.add<TripSpread>("spread", {&model.spread, 1});
}

void add_holidays(ContainerWriter& file, std::span<const Date> holidays) {
  std::vector<std::int32_t> days(holidays.size());
  std::ranges::transform(holidays, days.begin(),
                         [](Date date) { return static_cast<std::int32_t>(date - first_day); });
  file.add<std::int32_t>("holidays", days);
}

}  // namespace tideway
