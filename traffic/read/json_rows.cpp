#include "traffic/read/json_rows.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "base/core/input_limits.hpp"
#include "base/io/json_comments.hpp"
#include "base/io/line_input.hpp"
#include "traffic/read/json_records.hpp"

namespace tideway {
namespace {

/// The header has the keys of so many records.
constexpr std::size_t records_behind_header = 1000;

/// RFC 8142 puts a record separator before each text.
std::string_view without_separator(std::string_view line) {
  return trim(line.substr(line.starts_with('\x1e') ? 1 : 0));
}

bool has_a_text_on_each_line(const Path& path) {
  LineInput lines(path, Monitor::deaf(), most::text_bytes);
  const std::string_view first = lines.next().value_or("");
  if (first.starts_with('\x1e')) return true;
  return first.starts_with('{') && first.ends_with('}') &&
         lines.next().value_or("").starts_with('{');
}

/// Trackers' services wrap their list in an object, under a name of their own.
std::vector<Json> objects_in(const Json& root, bool may_be_wrapped) {
  if (root.is_array()) return root.items();
  if (!root.is_object()) return {root};
  if (const std::optional<Json> features = root.find("features")) return features->items();
  std::vector<Json> longest{root};
  for (const auto& [key, value] : root.members()) {
    if (!may_be_wrapped || !value.is_array()) continue;
    std::vector<Json> items = value.items();
    if (items.size() >= longest.size() && items.front().is_object()) longest = std::move(items);
  }
  return longest;
}

/// The records of a file, in memory that does not grow with it if each has its own line.
class JsonRecords {
 public:
  JsonRecords(const Path& path, const Monitor& monitor) {
    if (has_a_text_on_each_line(path)) {
      lines_.emplace(path, monitor, most::text_bytes);
    } else {
      document_.emplace(read_text(path, monitor), path.string());
      objects_ = objects_in(document_->root(), true);
    }
  }

  std::optional<JsonRecord> next() {
    while (taken_ == objects_.size()) {
      const std::optional<std::string_view> line = lines_ ? lines_->next() : std::nullopt;
      if (!line) return std::nullopt;
      objects_.clear();
      taken_ = 0;
      try {
        objects_ =
            objects_in(document_.emplace(without_separator(*line), lines_->place()).root(), false);
      } catch (const InputError&) {
        return JsonRecord{.flaw = "this line is broken JSON"};
      }
    }
    return JsonRecord::of(objects_[taken_++]);
  }

 private:
  std::optional<LineInput> lines_;
  std::optional<JsonDocument> document_;
  std::vector<Json> objects_;
  std::size_t taken_ = 0;
};

class JsonRows final : public RowSource {
 public:
  JsonRows(const Path& path, const Monitor& monitor)
      : name_(path.string()), records_(path, monitor) {
    while (ahead_.size() < records_behind_header) {
      std::optional<JsonRecord> record = records_.next();
      if (!record) break;
      ahead_.push_back(std::move(*record));
    }
    make_header(monitor);
  }

  bool next() override {
    if (std::exchange(is_at_start_, false)) return true;
    if (++vertex_ >= record_.vertices.size() && !next_record()) return false;
    if (!record_.vertices.empty()) {
      const JsonRecord::Vertex& vertex = record_.vertices[vertex_];
      put("timestamp", vertex.time);
      put("lon", vertex.lon);
      put("lat", vertex.lat);
      put(segment_start_column, vertex.starts_segment ? "true" : "");
    }
    return true;
  }

  std::span<const std::string_view> cells() const override { return cells_; }
  std::string_view flaw() const override { return record_.flaw; }
  std::size_t row() const override { return number_; }
  const std::string& name() const override { return name_; }

 private:
  static bool is_line(const JsonRecord& record) { return !record.vertices.empty(); }
  static bool is_point(const JsonRecord& record) { return !is_line(record) && record.flaw.empty(); }

  void make_header(const Monitor& monitor) {
    if (std::ranges::all_of(ahead_,
                            [](const JsonRecord& record) { return !record.flaw.empty(); })) {
      throw InputError("{}: {}", name_, ahead_.empty() ? "holds no features" : ahead_.front().flaw);
    }
    has_lines_ = std::ranges::any_of(ahead_, is_line);
    if (has_lines_) {
      for (const char* name : {"timestamp", "lon", "lat", "trip_id"}) add_column(name);
      add_column(segment_start_column);
      if (std::ranges::any_of(ahead_, is_point)) {
        monitor.note(name_ + ": the lines are the tracks, and the single points are left out");
      }
    }
    for (const JsonRecord& record : ahead_) {
      if (has_lines_ && !is_line(record)) continue;
      for (const auto& [name, cell] : record.cells) add_column(name);
    }
  }

  void add_column(std::string_view name) {
    if (columns_.size() >= most::columns) return;
    const auto [column, is_new] = columns_.try_emplace(std::string(name), columns_.size());
    if (is_new) cells_.push_back(column->first);
  }

  bool next_record() {
    do {
      std::optional<JsonRecord> record =
          ahead_.empty() ? records_.next() : std::move(ahead_.front());
      if (!record) return false;
      if (!ahead_.empty()) ahead_.pop_front();
      record_ = std::move(*record);
      ++number_;
    } while (has_lines_ && is_point(record_));
    if (!has_lines_ && is_line(record_))
      record_ = {.flaw = "a line among points; give it a file of its own"};
    vertex_ = 0;
    std::ranges::fill(cells_, "");
    for (const auto& [name, cell] : record_.cells) put(name, cell);
    if (is_line(record_)) name_trip();
    return true;
  }

  /// As in GPX, by the line's name or else its number.
  void name_trip() {
    if (!cells_[columns_.at("trip_id")].empty()) return;
    const auto column = columns_.find("name");
    const std::string name(column == columns_.end() ? "" : cells_[column->second]);
    trip_ = name.empty()                      ? std::to_string(number_)
            : trip_names_.insert(name).second ? name
                                              : fmt::format("{} ({})", name, number_);
    put("trip_id", trip_);
  }

  /// The cell must last until the next record.
  void put(std::string_view name, std::string_view cell) {
    const auto column = columns_.find(name);
    if (column == columns_.end()) return;
    cells_[column->second] = cell;
  }

  std::string name_;
  JsonRecords records_;
  std::deque<JsonRecord> ahead_;
  std::map<std::string, std::size_t, std::less<>> columns_;
  bool has_lines_ = false;
  bool is_at_start_ = true;

  JsonRecord record_;
  std::size_t number_ = 0;
  std::size_t vertex_ = 0;
  std::string trip_;
  std::set<std::string> trip_names_;
  std::vector<std::string_view> cells_;
};

}  // namespace

bool looks_like_json(std::string_view head) {
  const std::string_view text = without_separator(after_json_comments(head));
  // Some tables put each name of their header in square brackets.
  return text.starts_with('{') || (text.starts_with('[') && trim(text.substr(1)).starts_with('{'));
}

std::unique_ptr<RowSource> json_rows(const Path& path, const Monitor& monitor) {
  return std::make_unique<JsonRows>(path, monitor);
}

}  // namespace tideway
