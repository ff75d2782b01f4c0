#pragma once

#include <cstddef>
#include <vector>

#include "solver/methods/annealing/near_exchange.hpp"
#include "solver/search/inserter.hpp"
#include "solver/search/remover.hpp"

namespace tideway::planning {

/// One step of slack induction by string removals (Christiaens and Vanden Berghe): cuts strings of
/// stops out of routes that pass near each other, and inserts their orders again greedily.
class RuinAndRecreate {
 public:
  struct Bounds {
    std::size_t max_routes = uncounted;
    /// The step is given up as soon as it is certain to end worse than this.
    Score worst{std::numeric_limits<std::int64_t>::max(), never};
  };

  RuinAndRecreate(const Model& model, const Proximity& proximity, Random& random);

  /// Inserts all unassigned orders that it can.
  void construct(Solution& solution, std::size_t max_routes = uncounted);

  /// False if the step was given up, and must be rolled back.
  bool step(Solution& solution, const Bounds& bounds);

 private:
  StopId pick_seed(const Solution& solution);
  void ruin(Solution& solution, StopId seed);
  void cut_string(Solution& solution, VehicleId vehicle, StopId through, double longest,
                  bool is_by_visits);
  void find_visits(const Route& route);
  void gather_pool(const Solution& solution, StopId seed, std::size_t left_out_before);
  void sort_pool(const Solution& solution);
  void sort_by(const auto& key_of);
  bool recreate(Solution& solution, const Bounds& bounds, bool is_hopeful);

  const Proximity* proximity_;
  Random* random_;
  Inserter inserter_;
  Remover remover_;
  NearExchange exchange_;
  bool has_priorities_;
  bool has_shared_places_;
  std::size_t draws_ = 0;
  std::vector<VehicleId> ruined_;
  std::vector<std::size_t> positions_;
  /// The position at which each visit of the route in hand begins, and that of its end.
  std::vector<std::size_t> visits_;
  std::vector<OrderId> pool_;
  std::vector<std::tuple<double, std::size_t, OrderId>> ranked_;
};

}  // namespace tideway::planning
