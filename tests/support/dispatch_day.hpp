#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tests/support/files.hpp"
#include "tests/support/sketch.hpp"

namespace tideway::test {

/// A main street in Lisbon's summer time, two vans, and a sheet of four orders: A-17 and B-2 need
/// the cold van, C-3 the other, and D-4 is off the map. Their texts look like formulas and markup.
class DispatchDay : public testing::Test {
 protected:
  DispatchDay();

  /// Runs solve or check on the two sheets.
  Outcome run(const std::string& command, const std::vector<std::string>& more) const;

  /// Solves, and returns the contents of the file with that name.
  std::string solve_to(std::string_view name, std::vector<std::string> more = {}) const;

  void write_orders() const;

  Sketch sketch{"A-0-1---2-B\n          3\n          C", 500};
  Scratch scratch;
  std::vector<std::string> rows;
};

}  // namespace tideway::test
