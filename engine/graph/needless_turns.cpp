#include "engine/graph/needless_turns.hpp"

#include <algorithm>
#include <cassert>
#include <vector>

// Manoeuvres are admitted in rounds: by rising access, and within a level by rising awkwardness.
// After each round, the strong components of what has been admitted are merged. An awkward
// manoeuvre whose ends have come to lie in one component before its own round is needless, since a
// vehicle can get round without it. Only the first round is large: later ones see the components.

namespace tideway {
namespace {

/// The rounds of one level of access.
enum class Round : std::uint8_t { driving_on, turning_round, awkward, dangerous };

class Sieve {
 public:
  Sieve(const Manoeuvres& manoeuvres, const RoadGraph& graph)
      : manoeuvres_(manoeuvres),
        partition_(manoeuvres.edge_of.size()),
        is_needless_(manoeuvres.list.size(), false) {
    pending_.reserve(manoeuvres.list.size());
    for (const Manoeuvre& manoeuvre : manoeuvres.list) {
      pending_.push_back({static_cast<std::uint32_t>(pending_.size()),
                          access_needed(manoeuvre, manoeuvres, graph), round_of(manoeuvre, graph)});
    }
  }

  const Partition& admit_level(Access level) {
    admit(level, Round::driving_on);
    excuse_dead_ends(level);
    for (const Round round : {Round::turning_round, Round::awkward, Round::dangerous}) {
      admit(level, round);
    }
    return partition_;
  }

  bool is_needless(std::size_t index) const { return is_needless_[index]; }

 private:
  /// A manoeuvre that is not yet known to lie within a component.
  struct Pending {
    std::uint32_t index = 0;
    Access level = Access::open;
    Round round = Round::driving_on;

    bool is_in_by(Access last_level, Round last_round) const {
      return level < last_level || (level == last_level && round <= last_round);
    }
  };

  Round round_of(const Manoeuvre& manoeuvre, const RoadGraph& graph) const {
    const Awkwardness awkwardness = graph.turns[manoeuvre.turn].awkwardness;
    if (awkwardness == Awkwardness::dangerous) return Round::dangerous;
    // Drivers turn round freely in yards and car parks.
    const EdgeId from = manoeuvres_.edge_of[manoeuvre.from];
    const EdgeId to = manoeuvres_.edge_of[manoeuvre.to];
    if (graph.edges[from].access != Access::open || to != graph.opposite(from)) {
      return Round::driving_on;
    }
    return awkwardness == Awkwardness::awkward ? Round::awkward : Round::turning_round;
  }

  const Manoeuvre& manoeuvre_of(const Pending& each) const { return manoeuvres_.list[each.index]; }

  Partition::Arcs in_by(Access level, Round round) const {
    Partition::Arcs admitted;
    admitted.reserve(pending_.size());
    for (const Pending& each : pending_) {
      if (!each.is_in_by(level, round)) continue;
      admitted.emplace_back(manoeuvre_of(each).from.index(), manoeuvre_of(each).to.index());
    }
    return admitted;
  }

  bool has_any(Access level, Round round) const {
    return std::ranges::any_of(
        pending_, [&](const Pending& each) { return each.level == level && each.round == round; });
  }

  void admit(Access level, Round round) {
    if (!has_any(level, round)) return;
    partition_.merge(in_by(level, round));
    std::erase_if(pending_, [&](const Pending& each) {
      const Manoeuvre& manoeuvre = manoeuvre_of(each);
      if (!partition_.joins(manoeuvre.from, manoeuvre.to)) return false;
      if (each.is_in_by(level, round)) return true;
      if (manoeuvre.from == manoeuvre.to) return false;
      is_needless_[each.index] = each.round != Round::driving_on;
      return true;
    });
  }

  /// Where no way on ever leads back, turning round is as good as anywhere, even on a main road.
  /// So the end of such a road is preferred to its middle.
  void excuse_dead_ends(Access level) {
    if (!has_any(level, Round::awkward) && !has_any(level, Round::dangerous)) return;
    Partition widest = partition_;
    widest.merge(in_by(level, Round::dangerous));
    IdVector<PassageId, bool> can_drive_on(manoeuvres_.edge_of.size(), false);
    for (const Pending& each : pending_) {
      const Manoeuvre& manoeuvre = manoeuvre_of(each);
      if (each.is_in_by(level, Round::driving_on) && widest.joins(manoeuvre.from, manoeuvre.to)) {
        can_drive_on[manoeuvre.from] = true;
      }
    }
    for (Pending& each : pending_) {
      const PassageId from = manoeuvre_of(each).from;
      const bool is_dead_end = !can_drive_on[from] && partition_.size_around(from) == 1;
      if (each.level == level && is_dead_end) {
        each.round = std::min(each.round, Round::turning_round);
      }
    }
  }

  const Manoeuvres& manoeuvres_;
  Partition partition_;
  std::vector<Pending> pending_;
  std::vector<bool> is_needless_;
};

}  // namespace

Partitions drop_needless_turns(Manoeuvres& manoeuvres, const RoadGraph& graph) {
  Sieve sieve(manoeuvres, graph);
  Partitions partitions;
  for (std::size_t level = 0; level < passable.size(); ++level) {
    partitions[level] = sieve.admit_level(passable[level]);
  }
  std::vector<Manoeuvre>& list = manoeuvres.list;
  std::size_t kept = 0;
  for (std::size_t k = 0; k < list.size(); ++k) {
    assert(!sieve.is_needless(k) || partitions.back().joins(list[k].from, list[k].to));
    if (!sieve.is_needless(k)) list[kept++] = list[k];
  }
  list.resize(kept);
  return partitions;
}

}  // namespace tideway
