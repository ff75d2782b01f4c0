#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "base/core/input_limits.hpp"
#include "formats/sheets/draft.hpp"
#include "formats/sheets/order_loads.hpp"
#include "formats/sheets/order_row.hpp"
#include "formats/sheets/order_times.hpp"
#include "formats/sheets/place_columns.hpp"
#include "formats/sheets/priority_column.hpp"

namespace tideway::planning {
namespace {

class OrderReader {
 public:
  OrderReader(const Path& path, const TableOptions& options, Draft& draft)
      : draft_(draft), sheet_(path, "orders", options, draft) {}

  void read() && {
    while (sheet_.next_row()) {
      if (is_row_of_totals()) {
        draft_.monitor.note(sheet_.place() + ": is a row of totals, and no order");
      } else if (OrderRow* const earlier = order_continued()) {
        add_line(*earlier);
      } else {
        add_row();
      }
    }
    if (rows_.empty()) throw InputError("{}: has no orders", sheet_.name());
    add_orders(std::move(rows_), sheet_);
  }

 private:
  bool is_row_of_totals() const {
    if (sheet_.says_total(id_)) return true;
    const bool is_nameless = !sheet_.has(id_) && !sheet_.has(name_);
    for (const char* field : {"lon", "lat", "position", "address"}) {
      // "Total" is also the name of a filling station, but that has an id or a name.
      if (is_nameless && sheet_.says_total(sheet_.column(field))) return true;
    }
    return !place_.is_given() && (sheet_.says_total() || (is_nameless && holds_the_sums()));
  }

  bool holds_the_sums() const {
    Stop totals;
    loads_.read(totals);
    Amount sums(totals.delivery.size());
    for (const OrderRow& row : rows_) add_to(sums, row.task.stop.delivery);
    const auto agree = [](double a, double b) {
      return std::abs(a - b) <= 1e-3 * std::max(a, 1.0);
    };
    return rows_.size() > 1 && !sums.empty() && std::ranges::equal(sums, totals.delivery, agree);
  }

  /// A shop's export has a row for each item of an order. The later ones repeat its id, or have
  /// only its name and no place.
  OrderRow* order_continued() {
    if (rows_.empty()) return nullptr;
    if (!sheet_.has(id_)) {
      const bool has_its_name =
          sheet_.has(name_) && sheet_.text(name_) == rows_.back().task.label.description;
      return has_its_name && !place_.is_given() ? &rows_.back() : nullptr;
    }
    const auto earlier = positions_.find({std::string(sheet_.text(id_)), loads_.is_pickup()});
    return earlier == positions_.end() ? nullptr : &rows_[earlier->second];
  }

  void add_line(OrderRow& order) {
    Stop line;
    loads_.read(line);
    Stop& stop = order.task.stop;
    bool is_same_visit = !place_.is_given();
    if (!is_same_visit) {
      times_.read(line);
      is_same_visit = line.windows == stop.windows &&
                      place_.address() == order.task.label.address &&
                      (!place_.has_point() || place_.read() == stop.place);
    }
    // A row that was pasted twice must not double an order.
    if (!is_same_visit || !lines_.insert(whole_row()).second) {
      sheet_.fail(id_, fmt::format("is the id of an earlier order too, in row {}; correct it, or "
                                   "give {} to count the orders instead",
                                   order.row, sheet_.option_for("id", {})));
    }
    for (std::size_t d = 0; d < line.delivery.size(); ++d) {
      const bool is_measured = !draft_.loads[d].kind->units.empty();
      if (!is_measured || line.delivery[d] == 0 || line.delivery[d] != stop.delivery[d]) continue;
      sheet_.point_out(id_, "repeated total",
                       fmt::format(R"(repeats the "{}" of row {}, which is added again; if it is )"
                                   "the whole order's, keep it in one row, and unmerged",
                                   draft_.instance.measures[d], order.row));
    }
    add_to(stop.delivery, line.delivery);
    add_to(stop.pickup, line.pickup);
    sheet_.point_out(
        sheet_.has(id_) ? id_ : name_, "lines",
        fmt::format("continues the order of row {}; the amounts of such rows are added",
                    order.row));
  }

  std::string whole_row() const {
    std::string cells;
    for (const Column column : sheet_.header().ids()) {
      if (sheet_.has(column)) cells += fmt::format("{}:{}\n", column.index(), sheet_.text(column));
    }
    return cells;
  }

  void add_row() {
    if (!place_.is_given()) {
      throw InputError(
          "{}: has no coordinates and no address; add one of those, or remove the row "
          "if it is no order",
          sheet_.place());
    }
    times_.settle_date();
    // Without the names of the types, g++ 12 may destroy a member twice if a later cell is refused.
    OrderRow row{.row = sheet_.row(),
                 .task = SheetTask{label(), Stop{.place = place_.read()}},
                 .order = Order{.skills = draft_.skills_in(sheet_.text(skills_)),
                                .priority = priority_.read(),
                                .splitting = Splitting::when_oversize},
                 .is_pickup = loads_.is_pickup(),
                 .shipment = std::string(sheet_.text(shipment_))};
    times_.read(row.task.stop);
    loads_.read(row.task.stop);
    if (collection_.is_given()) {
      row.collection = {row.task.label, {.place = collection_.read()}};
      row.collection->label.address = collection_.address();
      times_.read_collection(row.collection->stop);
    } else {
      times_.read_without_collection(row.task.stop, row.is_pickup);
    }
    const std::string& id = row.task.label.reference;
    // A pickup and a delivery with one id are the ends of a shipment.
    if (const auto other = positions_.find({id, !row.is_pickup}); other != positions_.end()) {
      row.shipment = rows_[other->second].shipment = "order " + id;
    }
    positions_[{id, row.is_pickup}] = rows_.size();
    lines_.insert(whole_row());
    tasks_ += row.collection ? 2 : 1;
    sheet_.require_at_most(tasks_, most::tasks, "order");
    rows_.push_back(std::move(row));
  }

  TaskLabel label() const {
    TaskLabel label;
    label.reference = sheet_.sample(id_).empty() ? std::to_string(rows_.size() + 1)
                                                 : std::string(sheet_.text(id_));
    if (label.reference.empty()) {
      sheet_.fail(id_, fmt::format("is no id; write one, or give {} to count the orders instead",
                                   sheet_.option_for("id", {})));
    }
    label.description = full_name();
    label.address = place_.address();
    label.phone = sheet_.text(phone_);
    label.notes = sheet_.text(notes_);
    return label;
  }

  /// Beside a first or a last name, a plain "name" is the other part, or else the company.
  std::string full_name() const {
    std::string name;
    const bool is_last_name = first_name_.valid() && !last_name_.valid();
    for (const Column part :
         {is_last_name ? first_name_ : name_, is_last_name ? name_ : first_name_, last_name_}) {
      if (sheet_.has(part) && name.find(sheet_.text(part)) == std::string::npos) {
        name.append(name.empty() ? "" : " ").append(sheet_.text(part));
      }
    }
    return name;
  }

  Draft& draft_;
  Sheet sheet_;
  Column id_ = sheet_.column("id");
  Column name_ = sheet_.column("name");
  Column first_name_ = sheet_.column("first_name");
  Column last_name_ = sheet_.column("last_name");
  Column phone_ = sheet_.column("phone");
  Column notes_ = sheet_.column("notes");
  Column skills_ = sheet_.column("skills");
  Column shipment_ = sheet_.column("shipment");
  PlaceColumns place_{sheet_, ""};
  PlaceColumns collection_{sheet_, "pickup_"};
  PriorityColumn priority_{sheet_};
  OrderTimes times_{sheet_};
  OrderLoads loads_{sheet_};

  std::vector<OrderRow> rows_;
  /// By id, and by whether the row is a pickup.
  std::map<std::pair<std::string, bool>, std::size_t> positions_;
  std::set<std::string> lines_;
  std::size_t tasks_ = 0;
};

}  // namespace

void read_orders(const Path& path, const TableOptions& options, Draft& draft) {
  OrderReader(path, options, draft).read();
}

}  // namespace tideway::planning
