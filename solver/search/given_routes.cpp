#include "solver/search/given_routes.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "solver/route/route.hpp"
#include "solver/search/parameters.hpp"

namespace tideway::planning {
namespace {

/// Packs parts into visits by backtracking. A further part never makes room, so a vehicle that is
/// overloaded ends the branch.
class Dealer {
 public:
  explicit Dealer(const Model& model) : model_(model), trial_(model, VehicleId(0)) {
    const Sequences& given = model.problem().warm_start;
    for (const VehicleId vehicle : given.ids()) {
      contents_.emplace_back(given[vehicle].size());
      for (std::size_t position = 0; position < given[vehicle].size(); ++position) {
        const StopId stop = given[vehicle][position];
        if (stop != reload_stop && model.problem().order_of(stop).first_part.valid()) {
          slots_[model.order_of(stop)].push_back({vehicle, position});
        } else {
          contents_[vehicle][position] = {stop};
        }
      }
    }
  }

  Sequences run() && {
    for (const auto& [job, slots] : slots_) {
      for (const OrderId part : model_.parts_of(job)) {
        if (slots.size() == 1) {
          content_of(slots.front()).push_back(model_.order(part).first);
        } else {
          parts_.push_back(part);
        }
      }
    }
    if (!deal(0)) {
      if (first_that_loads_) {
        contents_ = std::move(*first_that_loads_);
      } else {
        deal_in_turn();
      }
    }
    Sequences sequences;
    for (const VehicleId vehicle : contents_.ids()) sequences.add(stops_of(vehicle));
    return sequences;
  }

 private:
  /// The stops of each step of each route.
  using Contents = IdVector<VehicleId, std::vector<std::vector<StopId>>>;

  struct Slot {
    VehicleId vehicle;
    std::size_t position;
  };

  std::vector<StopId>& content_of(Slot slot) { return contents_[slot.vehicle][slot.position]; }

  std::vector<StopId> stops_of(VehicleId vehicle) const {
    std::vector<StopId> stops;
    for (const std::vector<StopId>& content : contents_[vehicle]) {
      stops.insert(stops.end(), content.begin(), content.end());
    }
    return stops;
  }

  /// The shares matter to more than the capacity: a break may have a limit on the load, for one.
  bool is_feasible() {
    if (!first_that_loads_) first_that_loads_ = contents_;
    return std::ranges::all_of(slots_, [&](const auto& job) {
      return job.second.size() == 1 || std::ranges::all_of(job.second, [&](Slot slot) {
               ++tries_;
               return trial_.assign(slot.vehicle, stops_of(slot.vehicle)) == Obstacle::none;
             });
    });
  }

  bool deal(std::size_t next) {
    if (next == parts_.size()) return is_feasible();
    const OrderId part = parts_[next];
    std::vector<Slot> slots = slots_.at(model_.order(part).first_part);
    const auto filled =
        std::ranges::stable_partition(slots, [&](Slot slot) { return content_of(slot).empty(); });
    // Every visit is to have a part.
    const std::size_t parts_left = (*model_.parts_of(part).end()).index() - part.index();
    if (parts_left + filled.size() <= slots.size()) slots.erase(filled.begin(), filled.end());
    for (const Slot slot : slots) {
      if (++tries_ > search_parameters.tries_for_dealing_parts) break;
      content_of(slot).push_back(model_.order(part).first);
      if (trial_.assign(slot.vehicle, stops_of(slot.vehicle)) != Obstacle::capacity &&
          deal(next + 1)) {
        return true;
      }
      content_of(slot).pop_back();
    }
    return false;
  }

  void deal_in_turn() {
    for (const OrderId part : parts_) {
      const OrderId job = model_.order(part).first_part;
      const std::vector<Slot>& slots = slots_.at(job);
      content_of(slots[(part.index() - job.index()) % slots.size()])
          .push_back(model_.order(part).first);
    }
  }

  const Model& model_;
  Route trial_;
  Contents contents_;
  std::optional<Contents> first_that_loads_;
  /// The visits of each split job, by its first part.
  std::map<OrderId, std::vector<Slot>> slots_;
  /// Of the jobs that have several visits.
  std::vector<OrderId> parts_;
  std::size_t tries_ = 0;
};

}  // namespace

Sequences given_routes(const Model& model) { return Dealer(model).run(); }

}  // namespace tideway::planning
