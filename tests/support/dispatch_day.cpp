#include "tests/support/dispatch_day.hpp"

#include <fmt/format.h>

namespace tideway::test {

DispatchDay::DispatchDay() {
  sketch.way("AB", "highway=primary|name=High Street").way("BC");
  scratch.write("town.osm", sketch.xml());
  scratch.write("fleet.csv", "id,name,skills\nV1,Cold van,cold\nV2,Dry van,dry\n");
  rows = {fmt::format("A-17,=1+1,Café Street 1,+351-22-555,{},2,5,08:30-08:30,cold",
                      to_string(sketch['1'])),
          fmt::format("B-2,</script><img src=x> & Co,,,{},3,5,09:30-10:00,cold",
                      to_string(sketch['2'])),
          fmt::format("C-3,Corner shop,,,{},1,5,12:00-13:00,dry", to_string(sketch['3'])),
          "D-4,Far away,,,100,-40,1,5,,"};
  write_orders();
}

void DispatchDay::write_orders() const {
  scratch.write("orders.csv",
                fmt::format("id,name,address,phone,lon,lat,demand,service_min,window,skills\n{}\n",
                            fmt::join(rows, "\n")));
}

Outcome DispatchDay::run(const std::string& command, const std::vector<std::string>& more) const {
  std::vector<std::string> words{command, scratch / "orders.csv"};
  words.insert(words.end(), more.begin(), more.end());
  words.insert(words.end(), {"--map", scratch / "town.osm", "--timezone", "Europe/Lisbon"});
  words.insert(words.end(), {"--fleet", scratch / "fleet.csv", "--depot", to_string(sketch['0'])});
  words.insert(words.end(), {"--capacity", "10", "--shift", "07:00-20:00", "--date", "2026-06-09"});
  return run_tideway(words);
}

std::string DispatchDay::solve_to(std::string_view name, std::vector<std::string> more) const {
  more.insert(more.end(), {"--iterations", "20", "-o", scratch / name});
  const Outcome outcome = run("solve", more);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return read_bytes(scratch / name);
}

}  // namespace tideway::test
