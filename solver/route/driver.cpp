#include "solver/route/driver.hpp"

namespace tideway::planning {
namespace {

double money_for(const Penalty& penalty, Seconds missed_by, Seconds worked_outside) {
  return penalty.fixed + penalty.per_second * missed_by +
         penalty.per_working_second * worked_outside;
}

}  // namespace

double Driver::penalty(const SoftWindow& soft, Seconds begin, Seconds end) const {
  const auto [opens, closes] = soft.preferred;
  double price = 0;
  if (begin < opens - rounding_slack) {
    price += rates.per_early_stop +
             rates.per_money * money_for(soft.early, opens - begin, std::min(end, opens) - begin);
  }
  if (end > closes + rounding_slack) {
    price += rates.per_late_stop +
             rates.per_money * money_for(soft.late, end - closes, end - std::max(begin, closes));
  }
  return price;
}

double Driver::tier_surcharge(Metres distance) const {
  double surcharge = 0;
  double per_metre = vehicle->costs.per_metre;
  for (const Tier& tier : vehicle->costs.tiers) {
    surcharge += (tier.per_metre - per_metre) * std::max(0.0, distance - tier.from);
    per_metre = tier.per_metre;
  }
  return surcharge;
}

}  // namespace tideway::planning
