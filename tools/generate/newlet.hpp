#pragma once

#include <cstdint>
#include <string>

namespace tideway {

inline constexpr std::uint64_t most_newlet_nodes = 1000;

struct NewletCategory {
  std::uint64_t nodes = 50;
  std::uint64_t customers = 16;
  /// How much of a road's time follows from its length; the rest is random.
  double length_share = 0.5;
  bool has_wide_windows = false;
};

/// Both in MAMUT's JSON.
struct NewletFiles {
  std::string problem;
  std::string roads;
};

/// An instance of the kind that Gmira et al. test on, with their sizes, capacity and service times.
/// The original files are not public, so the rest is a reconstruction and costs are not comparable.
NewletFiles generate_newlet(const NewletCategory& category, std::uint64_t seed,
                            const std::string& roads_name);

}  // namespace tideway
