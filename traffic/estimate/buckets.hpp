#pragma once

#include <optional>
#include <span>

#include "traffic/estimate/sample.hpp"

namespace tideway {

/// Whether Student's two-tailed t-test finds no difference between the means at the 5 % level.
/// Nothing if either side has too few passages to be tested.
std::optional<bool> are_homogeneous(const Moments& a, const Moments& b);

/// Merges neighbouring hours and days into buckets, after Lipowezky: the pair with the highest
/// share of homogeneous edges first, for as long as that share exceeds three quarters.
///
/// On sparse traces the test of single edges passes nearly always, rush hour or not. So a bucket's
/// slots must also be alike in each of the `rhythms`, which pool the whole city.
SlotGroups merge_into_buckets(std::span<const Observation> observations,
                              std::span<const Week> rhythms);

}  // namespace tideway
