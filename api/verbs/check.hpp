#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/front.hpp"
#include "api/solve/open_instance.hpp"
#include "instance/timetable.hpp"

namespace tideway::api {

struct CheckRequest {
  planning::InstanceSource source;
  /// In any format that can be read back.
  Path plan;
  /// Instead of a file.
  std::optional<std::string> plan_text;
};

struct CheckResult {
  /// Empty if the plan stands.
  std::vector<planning::Violation> violations;
  /// The plan as it turns out beside any times that it promises, then its totals and violations.
  std::string summary;
};

/// Drives any plan through the traffic, and lists what breaks.
CheckResult check(const CheckRequest& request, const Front& front);

}  // namespace tideway::api
