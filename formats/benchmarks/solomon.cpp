#include <algorithm>

#include "base/core/text.hpp"
#include "formats/benchmarks/readers.hpp"

// Solomon's format, and Li and Lim's, which grew out of it.

namespace tideway::planning {
namespace {

/// The columns that both formats share.
Benchmark::Node node_of(const TextLine& line, std::size_t index) {
  if (index == most::places) line.fail(over_limit(most::places, "node"));
  line.whole(0, index, index);
  return {.x = line.real(1),
          .y = line.real(2),
          .demand = line.real(3),
          .service = line.non_negative(6),
          .window = line.window(4)};
}

void add_fleet(Benchmark& benchmark, const TextLine& line) {
  if (benchmark.nodes.empty()) line.fail("no depot follows the fleet");
  benchmark.add_vehicles(line.whole(0, 1, most::vehicles), line.non_negative(1));
  benchmark.customary_objective = {Measure::vehicles, Measure::distance};
}

}  // namespace

bool is_solomon(const TextLines& lines) {
  static constexpr std::string_view keyword = "vehicle";
  return std::ranges::any_of(lines, [](const TextLine& line) {
    return line.words.front().size() == keyword.size() && lower_case(line.words.front()) == keyword;
  });
}

Benchmark read_solomon(const TextLines& lines) {
  Benchmark benchmark{.file = lines.file()};
  const TextLine* fleet = nullptr;
  for (const TextLine& line : lines) {
    const bool is_name = &line == &lines.front() && line.words.size() == 1;
    if (is_name || (benchmark.nodes.empty() && !line.starts_with_number())) continue;
    if (fleet == nullptr) {
      line.expect_words(2, "vehicles, capacity");
      fleet = &line;
      continue;
    }
    line.expect_words(7, "number, x, y, demand, ready time, due date, service time");
    line.non_negative(3);
    benchmark.nodes.push_back(node_of(line, benchmark.nodes.size()));
  }
  if (fleet == nullptr) lines.back().fail("the number of vehicles and their capacity are missing");
  add_fleet(benchmark, *fleet);
  return benchmark;
}

bool is_li_lim(const TextLines& lines) {
  return lines.size() > 1 && lines[0].starts_with_number() && lines[0].words.size() == 3 &&
         lines[1].words.size() == 9;
}

Benchmark read_li_lim(const TextLines& lines) {
  Benchmark benchmark{.file = lines.file()};
  const std::span<const TextLine> rows = std::span(lines).subspan(1);
  for (const TextLine& line : rows) {
    line.expect_words(9, "number, x, y, demand, open, close, service, pickup, delivery");
  }
  const auto link = [&](std::size_t index, std::size_t word) {
    return rows[index].whole(word, 0, rows.size() - 1);
  };
  for (std::size_t index = 0; index < rows.size(); ++index) {
    Benchmark::Node node = node_of(rows[index], index);
    const std::size_t pickup = link(index, 7);
    const std::size_t delivery = link(index, 8);
    const bool is_paired = delivery > 0 ? pickup == 0 && link(delivery, 7) == index
                                        : pickup > 0 && link(pickup, 8) == index;
    if (index > 0 && !is_paired) rows[index].fail("its pickup and delivery do not name each other");
    if (index > 0 && delivery > 0) {
      if (rows[index].non_negative(3) != -rows[delivery].real(3)) {
        rows[delivery].fail("does not deliver what its pickup loads");
      }
      node.delivery = delivery;
    }
    benchmark.nodes.push_back(node);
  }
  // The third number is a speed that the benchmark's authors do not use.
  add_fleet(benchmark, lines.front());
  return benchmark;
}

}  // namespace tideway::planning
