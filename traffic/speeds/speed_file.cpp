#include "traffic/speeds/speed_file.hpp"

#include <algorithm>

#include "base/core/text.hpp"

namespace tideway {
namespace {

std::string_view reason_to_reject(const SpeedRow& row, const NodeWalker& walker) {
  if (!walker.knows(row.from) || !walker.knows(row.to)) return "with a node on no road of the map";
  if (!walker.walk(row.from, row.to).empty())
    return "with no speed (use ⟦closures⟧ to close a road)";
  return walker.walk(row.to, row.from).empty() ? "whose nodes share no way" : "against a one-way";
}

}  // namespace

std::string SpeedFile::describe() const {
  std::uint64_t rows = rows_applied;
  std::string rejections;
  for (const auto& [reason, count] : rows_rejected) {
    rows += count;
    rejections += fmt::format("{} {} {}", rejections.empty() ? "; rejected" : ",",
                              with_thousands(count), reason);
  }
  return fmt::format("applied {} of {}{}", with_thousands(rows_applied), counted(rows, "row"),
                     rejections);
}

void SpeedFiles::RowSum::add(const SpeedRow& row, Metres metres) {
  is_news = true;
  length += metres;
  seconds += metres / row.speed;
  variation += metres * row.deviation / row.speed;
  if (std::ranges::count(pairs, std::pair(row.from, row.to)) > 0) return;
  pairs.emplace_back(row.from, row.to);
  covered += metres;
}

void SpeedFiles::RowSum::replace(StatedPart part) {
  is_news = true;
  std::vector<StatedPart> kept{part};
  for (const StatedPart& old : parts) {
    if (old.start < part.start)
      kept.push_back({old.start, std::min(old.end, part.start), old.speed});
    if (old.end > part.end) kept.push_back({std::max(old.start, part.end), old.end, old.speed});
  }
  parts = std::move(kept);
}

Statement SpeedFiles::RowSum::statement(EdgeId edge, Hours hours, Metres edge_length) const {
  Metres stated = 0;
  Seconds all_seconds = seconds;
  for (const StatedPart& part : parts) {
    stated += part.end - part.start;
    all_seconds += (part.end - part.start) / part.speed;
  }
  return {edge, hours, static_cast<float>(std::min(1.0, (covered + stated) / edge_length)),
          static_cast<float>(all_seconds / (length + stated)),
          static_cast<float>(variation / (length + stated))};
}

SpeedFile SpeedFiles::read(const Path& path, const Monitor& monitor, const TableOptions& options) {
  constexpr double standstill = metres_per_second(0.1);
  SpeedFile file;
  const auto receive = [&](const SpeedRow& row) {
    const std::vector<EdgePart> parts = walker_.walk(row.from, row.to);
    if (parts.empty() || row.speed < standstill) {
      ++file.rows_rejected[reason_to_reject(row, walker_)];
      return;
    }
    ++file.rows_applied;
    Metres next_start = walker_.offset_of(row.from, parts.front().edge);
    for (const EdgePart& part : parts) {
      const Metres start = std::exchange(next_start, 0);
      if (part.length <= 0) continue;
      RowSum& sum = sums_[{part.edge, row.hours}];
      if (row.replaces) {
        sum.replace({start, start + part.length, row.speed});
      } else {
        sum.add(row, part.length);
      }
    }
  };
  read_speed_rows(path, hours_, calendar_, receive, options, monitor);
  if (file.rows_applied == 0) {
    throw InputError("{}: {}; are these the node ids of this map?", path.string(), file.describe());
  }
  for (auto& [key, sum] : sums_) {
    if (!std::exchange(sum.is_news, false)) continue;
    file.statements.push_back(sum.statement(key.first, key.second, graph_.length(key.first)));
  }
  return file;
}

void add_statements(std::vector<Statement>& statements, std::span<const Statement> newer) {
  std::erase_if(statements, [&](const Statement& old) {
    return std::ranges::any_of(
        std::ranges::equal_range(newer, old.edge, {}, &Statement::edge),
        [&](const Statement& said) { return said.hours.contains(old.hours); });
  });
  const auto first_new = statements.insert(statements.end(), newer.begin(), newer.end());
  std::ranges::inplace_merge(statements, first_new, {}, &Statement::edge);
}

}  // namespace tideway
