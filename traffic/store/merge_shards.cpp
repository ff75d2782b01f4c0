#include "traffic/store/merge_shards.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "engine/graph/map_file.hpp"
#include "engine/traffic/traffic_file.hpp"
#include "traffic/model/summary.hpp"
#include "traffic/store/evidence_file.hpp"

namespace tideway {
namespace {

/// Refuses anything but each shard of one job once.
std::map<std::uint32_t, Path> by_number(std::span<const Path> paths) {
  std::map<std::uint32_t, Path> shards;
  std::optional<ShardLabel> first;
  for (const Path& path : paths) {
    const ShardLabel label = EvidenceFile::read({path, traffic_format}).label;
    if (label.shard.is_whole()) {
      throw InputError("{} is a whole model, not a shard; add to it with learn ⟦previous⟧",
                       path.string());
    }
    if (!first) first = label;
    if (label.job != first->job || label.shard.count != first->shard.count) {
      throw InputError("{} and {} are shards of different jobs: map, traces and options must agree",
                       paths.front().string(), path.string());
    }
    if (!shards.emplace(label.shard.number, path).second) {
      throw InputError("{} and {} are both shard {}", shards[label.shard.number].string(),
                       path.string(), label.shard.number);
    }
  }
  for (std::uint32_t number = 1; number <= first.value().shard.count; ++number) {
    if (shards.contains(number)) continue;
    throw InputError("shard {}/{} is missing", number, first->shard.count);
  }
  return shards;
}

}  // namespace

std::string merge_traffic_shards(std::span<const Path> shards, const Path& output,
                                 const Monitor& monitor) {
  const std::map<std::uint32_t, Path> numbered = by_number(shards);
  const RoadGraph graph = map_in({numbered.at(1), traffic_format});
  Evidence evidence;
  ObservationSum sum;
  ObservationSum held_out;
  for (const auto& [number, path] : numbered) {
    monitor.throw_if_cancelled();
    const Container file(path, traffic_format);
    EvidenceFile part = EvidenceFile::read(file);
    require_fit(part, file, graph);
    sum.add(part.evidence.observations);
    held_out.add(part.evidence.held_out_observations);
    if (number == 1) evidence = part.evidence;
    std::ranges::copy(part.evidence.trips, std::back_inserter(evidence.trips));
    keep_sample(evidence.trips);
    std::ranges::copy(part.evidence.held_out_trips, std::back_inserter(evidence.held_out_trips));
    keep_sample(evidence.held_out_trips, most_held_out_trips);
  }
  evidence.observations = std::move(sum).total();
  evidence.held_out_observations = std::move(held_out).total();
  if (evidence.empty()) {
    throw InputError("the shards hold no observations: no trace followed the map's roads");
  }
  const Estimate estimate = estimate_traffic(evidence, graph, RoadIndex(graph));
  monitor.throw_if_cancelled();
  save_traffic(output, evidence, estimate.model, graph);
  return describe_estimate(evidence, estimate, graph);
}

}  // namespace tideway
