#include "base/workbook/cell_grid.hpp"

#include <algorithm>
#include <limits>
#include <ranges>
#include <span>
#include <string_view>
#include <utility>

#include "base/core/error.hpp"
#include "base/core/input_limits.hpp"
#include "base/io/cell_text.hpp"

namespace tideway {

static_assert(most::columns <= std::numeric_limits<std::uint16_t>::max());
static_assert(most::workbook_bytes <= std::numeric_limits<std::uint32_t>::max());

CellGrid::CellGrid(const std::string& file, const std::string& tab, GridSize size)
    : name_(fmt::format("{}, tab {:.100}", file, tab)), size_(size) {}

void CellGrid::require_on_sheet(const CellRange& range) const {
  if (range.row + range.rows > most::tab_rows) {
    throw InputError("{}: {}", name_, over_limit(most::tab_rows, "row"));
  }
  if (range.column + range.columns > most::columns) {
    throw InputError("{}, row {}: {}", name_, range.row + 1, over_limit(most::columns, "column"));
  }
}

void CellGrid::count(std::size_t cells, std::size_t bytes_each) {
  size_.cells += cells;
  if (size_.cells > most::filled_cells) {
    throw InputError("{}: {}; save the tab as CSV", name_,
                     over_limit(most::filled_cells, "filled cell"));
  }
  size_.bytes += cells * bytes_each;
  if (size_.bytes > most::workbook_bytes) {
    throw InputError("{}: the text of the cells is {}; save the tab as CSV", name_,
                     over_size_limit(most::workbook_bytes));
  }
}

void CellGrid::fill(const CellRange& range, const CellValue& value) {
  const std::string_view text = trimmed_cell(value.text);
  if (text.empty()) return;
  require_on_sheet(range);
  count(range.rows * range.columns, text.size());
  const auto end_row = static_cast<std::uint32_t>(range.row + range.rows);
  blocks_.push_back({.row = static_cast<std::uint32_t>(range.row),
                     .end_row = end_row,
                     .merged_end_row = end_row,
                     .text_start = static_cast<std::uint32_t>(text_.size()),
                     .text_size = static_cast<std::uint32_t>(text.size()),
                     .column = static_cast<std::uint16_t>(range.column),
                     .end_column = static_cast<std::uint16_t>(range.column + range.columns),
                     .is_number = value.is_number});
  text_ += text;
  width_ = std::max(width_, range.column + range.columns);
}

void CellGrid::merge(const CellRange& range) {
  if (range.rows < 2) return;
  require_on_sheet(range);
  count(1, 0);
  merged_.push_back(range);
}

void CellGrid::finish() {
  using Position = std::pair<std::size_t, std::size_t>;
  const auto position = [](const Block& block) { return Position(block.row, block.column); };
  if (!std::ranges::is_sorted(blocks_, {}, position)) {
    std::ranges::stable_sort(blocks_, {}, position);
  }
  for (const CellRange& range : std::exchange(merged_, {})) {
    const Position corner(range.row, range.column);
    const auto block = std::ranges::lower_bound(blocks_, corner, {}, position);
    if (block == blocks_.end() || position(*block) != corner) continue;
    count((range.rows - 1) * (block->end_column - block->column), block->text_size);
    block->merged_end_row = std::max<std::size_t>(block->end_row, range.row + range.rows);
  }
  std::size_t filled_rows = 0;
  std::uint32_t reached = 0;
  for (const Block& block : blocks_) {
    if (block.end_row > reached) filled_rows += block.end_row - std::max(reached, block.row);
    reached = std::max(reached, block.end_row);
  }
  if (filled_rows * width_ > most::tab_cells) {
    throw InputError("{}: its {} of {} make {}; delete the columns that are not needed", name_,
                     counted(filled_rows, "row"), counted(width_, "column"),
                     over_limit(most::tab_cells, "cell"));
  }
}

/// Sweeps down a grid, and keeps the blocks that reach the current row.
class GridRows : public RowSource {
 public:
  explicit GridRows(std::shared_ptr<const CellGrid> grid)
      : grid_(std::move(grid)), cells_(grid_->width_), is_number_(grid_->width_) {}

  bool next() override {
    const std::deque<Block>& blocks = grid_->blocks_;
    const bool repeats =
        std::ranges::any_of(reaching_, [&](const Block& block) { return block.end_row > row_; });
    if (!repeats && unreached_ == blocks.size()) return false;
    row_ = repeats ? row_ + 1 : blocks[unreached_].row + 1;

    for (const Block& block : reaching_) show(block, {});
    std::erase_if(reaching_, [&](const Block& block) { return block.merged_end_row < row_; });
    while (unreached_ < blocks.size() && blocks[unreached_].row < row_) {
      reaching_.push_back(blocks[unreached_++]);
    }
    // Backwards, because a merged cell hides what lies under it.
    for (const Block& block : std::views::reverse(reaching_)) {
      show(block, std::string_view(grid_->text_).substr(block.text_start, block.text_size));
    }
    return true;
  }

  std::span<const std::string_view> cells() const override { return cells_; }
  bool is_number(std::size_t cell) const override {
    return cell < is_number_.size() && is_number_[cell];
  }
  std::size_t row() const override { return row_; }
  const std::string& name() const override { return grid_->name(); }

 private:
  using Block = CellGrid::Block;

  void show(const Block& block, std::string_view text) {
    for (std::size_t column = block.column; column < block.end_column; ++column) {
      cells_[column] = text;
      is_number_[column] = block.is_number && !text.empty();
    }
  }

  std::shared_ptr<const CellGrid> grid_;
  std::vector<std::string_view> cells_;
  std::vector<bool> is_number_;
  std::vector<Block> reaching_;
  std::size_t unreached_ = 0;  ///< The first block that starts below the current row.
  std::size_t row_ = 0;        ///< Counted from 1.
};

std::unique_ptr<RowSource> rows_of(std::shared_ptr<const CellGrid> grid) {
  return std::make_unique<GridRows>(std::move(grid));
}

}  // namespace tideway
