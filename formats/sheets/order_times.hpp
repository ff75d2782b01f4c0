#pragma once

#include "formats/sheets/duration_column.hpp"
#include "formats/sheets/range_columns.hpp"

namespace tideway::planning {

/// When the orders may be served, and how long that takes.
class OrderTimes {
 public:
  explicit OrderTimes(const Sheet& sheet);

  /// Takes the plan's date from the current row if it has none yet, and keeps other days out.
  void settle_date();

  /// Set the stop's service and windows from the current row.
  void read(Stop& stop) const;
  void read_collection(Stop& stop) const;
  /// After `read`, for a row with one place. The pickup's times are its own if it is a pickup.
  void read_without_collection(Stop& stop, bool is_pickup) const;

 private:
  void read_service(const DurationColumn& service, Stop& stop) const;
  std::optional<double> read_on_time() const;
  void soften(Stop& stop) const;

  const Sheet& sheet_;
  SheetDates dates_;
  Column date_;
  Column late_cost_;
  Column on_time_;
  DurationColumn service_;
  DurationColumn service_deviation_;
  RangeColumns windows_;
  RangeColumns second_windows_;
  RangeColumns soft_window_;
  DurationColumn pickup_service_;
  RangeColumns pickup_windows_;
  bool has_undated_rows_ = false;
};

}  // namespace tideway::planning
