// Imports a map, learns its traffic, plans a day's orders and checks the plan.

#include <fstream>
#include <iostream>
#include <sstream>

#include <tideway/tideway.hpp>

int main(int argc, char** argv) try {
  if (argc != 5) {
    std::cerr << "usage: plan_day OSM TIMEZONE TRACES ORDERS.json\n";
    return 2;
  }
  const tideway::Control control{
      .on_warning = [](std::string_view message) { std::cerr << message << '\n'; }};
  tideway::import_map(argv[1], "day.map", {.timezone = argv[2]}, control);
  tideway::learn("day.map", {argv[3]}, "day.traffic", {}, control);

  std::ostringstream orders;
  orders << std::ifstream(argv[4]).rdbuf();
  const tideway::Problem problem{.json = orders.str(),
                                 .network = tideway::Network("day.map", {.traffic = "day.traffic"}),
                                 .objective = "duration"};
  const std::string plan = tideway::solve(problem, {.time_limit = 1}, control);
  std::ofstream("plan.json") << plan;

  const tideway::Verdict verdict = tideway::check(problem, plan);
  std::cout << verdict.summary;
  return verdict.violations.empty() ? 0 : 4;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
