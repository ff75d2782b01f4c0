#pragma once

#include <list>
#include <optional>
#include <string>
#include <vector>

#include "api/compare/comparison.hpp"

namespace tideway::cli {

/// The files that `solve` writes, each in the format of its ending.
class PlanFiles {
 public:
  /// Opens them, so that a wrong name costs no search. None may be one of the `inputs`.
  PlanFiles(const std::vector<std::string>& names, const std::vector<Path>& inputs);

  /// Throws if a format cannot hold a plan of this problem.
  void require_fit(const planning::Instance& instance) const;

  /// `json` is the plan as JSON, which goes to standard output if there are no files.
  void write(const planning::Instance& instance, const planning::Timetable& timetable,
             const std::string& json, const std::optional<planning::Comparison>& comparison);

 private:
  struct File {
    explicit File(const std::string& name);

    std::string ending;
    OutputFile output;
  };

  std::list<File> files_;
};

}  // namespace tideway::cli
