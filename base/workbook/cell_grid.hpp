#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "base/io/row_source.hpp"
#include "base/workbook/cell_value.hpp"

namespace tideway {

/// A rectangle of cells, counted from 0.
struct CellRange {
  std::size_t row = 0;
  std::size_t column = 0;
  std::size_t rows = 1;
  std::size_t columns = 1;
};

/// What the cells would take if each repeated or merged one were written out.
struct GridSize {
  std::size_t cells = 0;
  std::size_t bytes = 0;
};

/// The filled cells of one tab. Empty ones take no room, and repeated ones are held once.
class CellGrid {
 public:
  /// `size` is what the tabs that are held along with this one have used of the limits.
  CellGrid(const std::string& file, const std::string& tab, GridSize size = {});

  /// Gives each cell of the range this value.
  void fill(const CellRange& range, const CellValue& value);
  /// Lets the value of the range's first cell hold for all its rows.
  void merge(const CellRange& range);
  /// Call it after the last `fill` and `merge`.
  void finish();

  const std::string& name() const { return name_; }
  GridSize size() const { return size_; }

 private:
  friend class GridRows;

  struct Block {
    std::uint32_t row;
    std::uint32_t end_row;
    std::uint32_t merged_end_row;
    std::uint32_t text_start;
    std::uint32_t text_size;
    std::uint16_t column;
    std::uint16_t end_column;
    bool is_number;
  };

  void require_on_sheet(const CellRange& range) const;
  void count(std::size_t cells, std::size_t bytes_each);

  std::string name_;
  std::deque<Block> blocks_;  ///< By row and column, once finished.
  std::vector<CellRange> merged_;
  std::string text_;
  std::size_t width_ = 0;
  GridSize size_;
};

std::unique_ptr<RowSource> rows_of(std::shared_ptr<const CellGrid> grid);

}  // namespace tideway
