#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tideway/common.hpp"

namespace tideway::v1 {

struct LearnOptions {
  /// A .traffic file to add to, which may be of an older map.
  std::optional<std::filesystem::path> previous{};
  /// In days. Without it old observations never fade.
  std::optional<double> half_life{};
  /// A file of dates with a traffic of their own.
  std::optional<std::filesystem::path> holidays{};
  /// A part of the vehicles, for `merge`.
  Shard shard{};
};

/// Learns the traffic of a .map from CSV or GPX files, or folders of them, and writes it as a
/// .traffic. Returns a summary for a person.
TIDEWAY_API std::string learn(const std::filesystem::path& map,
                              const std::vector<std::filesystem::path>& traces,
                              const std::filesystem::path& output, const LearnOptions& options = {},
                              const Control& control = {});

}  // namespace tideway::v1
